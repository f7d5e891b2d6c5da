// Whether a fact holds on every path.

export * from "./conditions";
export * from "./graph";
export * from "./holds";
export * from "./presence";
export * from "./search";
