const unsteady =
  "It ends the search at once where two programs give one value two types by themselves, which no small case brings about";

/** The conditions of the engine that no case can notice, each with what guards it instead. */
export const guardedElsewhere: Record<string, string> = {
  "faults.ts faultsIn: before.project.files.has(file)":
    "tests/command/projects.test.ts: a project that only refers to another",
  "finder.ts after: this.scope.takesWider":
    "tests/plugin/needless-cast.test.ts: the casts that only the command deletes",
  "helpers.ts helperCallsIn: [...names].some((name) => tree.text.includes(name))":
    "It only spares a walk. `npm run bench -- command`",
  "faults.ts showsIn: !trial.deletions.includes(deletion)": unsteady,
  "faults.ts changedValues: trial.changes.has(origin)": unsteady,
};
