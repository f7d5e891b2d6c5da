// Helpers that know nothing of code.

export * from "./budget";
export * from "./disk";
export * from "./memory";
export * from "./names";
export * from "./package";
