// The questions that the rules ask about the linter's nodes.

export * from "./answers";
export * from "./checked-file";
export * from "./glance";
export * from "./node-types";
export * from "./types";
