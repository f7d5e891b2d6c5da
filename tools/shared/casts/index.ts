// Decides which casts can go by deleting them in memory and asking the compiler. docs/tools.md describes the steps.

export { candidatesIn, isOnVariableGet, keyedMethods } from "./candidates";
export type { Component, Deletion, Project } from "./deletion";
export { Edits, type Edit } from "./edits";
export { errorsIn } from "./faults";
export { isSafeForTemplates } from "./finder";
export { helperCallsIn } from "./helpers";
export { Search, type Unchecked } from "./search";
export { isAngularComponent } from "./templates";
export { changesOf, treeOf, type Change } from "./trial";
