// TypeScript 5 to 7 behind one interface, and what can be asked of their types.

export * from "./classic-program";
export * from "./installed";
export * from "./kinds";
export * from "./members";
export * from "./pack";
export * from "./positions";
export * from "./printed";
export * from "./program";
export * from "./sameness";
