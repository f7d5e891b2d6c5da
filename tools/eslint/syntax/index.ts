// What the text alone says.

export * from "./annotations";
export * from "./kinds";
export * from "./methods";
export * from "./nodes";
export * from "./patterns";
export * from "./references";
export * from "./tree";
export * from "./variables";
