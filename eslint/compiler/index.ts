// The compilers, and the questions that they answer.

export * from "./answers";
export * from "./checker";
export * from "./classic";
export * from "./glance";
export * from "./installed";
export * from "./members";
export * from "./node-types";
export * from "./pack";
export * from "./sameness";
export * from "./types";
