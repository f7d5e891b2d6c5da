// Decides which casts can go by deleting them in memory and asking the compiler. docs/tools.md describes the steps.

export { candidatesIn, isOnKeyedResult, type Candidate } from "./candidates";
export { sift } from "./culprits";
export type { Component, Deletion, Project } from "./deletion";
export { Edits, type Edit } from "./edits";
export { errorsIn, newErrors } from "./faults";
export { Finder, isSafeForTemplates } from "./finder";
export { helperCallsIn } from "./helpers";
export { settle, type Search } from "./settle";
export { isAngularComponent } from "./templates";
export { changesOf, treeOf, Trials, type Change } from "./trial";
