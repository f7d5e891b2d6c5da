// What code refers to, and what it changes.

export * from "./aliases";
export * from "./callers";
export * from "./changes";
export * from "./derived";
export * from "./functions";
export * from "./naming";
export * from "./runs";
export * from "./sharing";
export * from "./threats";
