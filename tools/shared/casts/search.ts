import type ts from "typescript";
import { NotChecked } from "../lib";
import { sift } from "./culprits";
import type { Deletion, Project } from "./deletion";
import { errorsIn, newErrors } from "./faults";
import { Finder, type Scope } from "./finder";
import type { Doubt } from "./needless";
import { rangeOf } from "./nodes";
import { Trials } from "./trial";

/** A place of which it is not known whether its cast can go. */
export interface Unchecked {
  file: string;
  at: number;
  why: Doubt;
}

/** The search for the deletions of one project. It goes in passes, since one deletion can make another possible. */
export class Search {
  /** The deletions that have passed so far, pass by pass. */
  private passes: Deletion[][] = [];
  private readonly givenUp: Deletion[] = [];
  private readonly trials: Trials;
  private readonly finder: Finder;

  /** `refused` are the ids of deletions that are not to be tried. */
  constructor(
    project: Project,
    scope: Scope,
    private readonly refused = new Set<string>(),
  ) {
    this.trials = new Trials(project);
    this.finder = new Finder(project, scope);
  }

  get deletions(): Deletion[] {
    return this.passes.flat();
  }

  /** Tries some deletions on top of those that have passed. Says whether any has passed too. */
  try(offered: Deletion[]): boolean {
    const pending = this.withoutOverlap(offered.filter(({ id }) => !this.refused.has(id)));
    const passed = this.sift(this.deletions, pending);
    if (passed.length > 0) this.passes.push(passed);
    return passed.length > 0;
  }

  /** Deletes casts until none is left to try. */
  deleteCasts(): void {
    let found = this.finder.after(this.trials.of(this.deletions));
    while (found.some(({ id }) => !this.refused.has(id))) {
      // Where a whole row was refused, a part of it may still go.
      if (this.try(found)) found = this.finder.after(this.trials.of(this.deletions));
    }
  }

  /**
   * Checks every file of the project. If one has a new error, puts back its cause, and gives false. What was deleted in a
   * later pass is put back too, since it may have been ours only by way of that cause.
   */
  checkAll(): boolean {
    const { deletions, trials } = this;
    const faults = deletions.length > 0 ? newErrors(trials.before, trials.of(deletions)) : [];
    if (faults.length === 0) return true;
    const passed = new Set(
      this.sift(
        [],
        deletions,
        faults.map(({ file }) => file),
      ),
    );
    const last = this.passes.findIndex((pass) => pass.some((deletion) => !passed.has(deletion)));
    if (last < 0)
      throw new NotChecked(`the errors in ${faults[0]?.file} depend on the order in which files are checked`);
    this.passes = this.passes.slice(0, last + 1).map((pass) => pass.filter((deletion) => passed.has(deletion)));
    return false;
  }

  /** The files that have an error after the deletions. */
  failingFiles(): string[] {
    return errorsIn(this.trials.of(this.deletions).program, undefined).map(({ file }) => file);
  }

  unchecked(): Unchecked[] {
    return [
      ...this.finder.unchecked().map(([{ file, cast }, why]) => ({ file, at: rangeOf(cast)[0], why })),
      ...this.givenUp.map(({ file, range }): Unchecked => ({ file, at: range[0], why: "too large" })),
    ];
  }

  close(): void {
    this.trials.close();
  }

  private sift(accepted: Deletion[], pending: Deletion[], files?: string[]): Deletion[] {
    const { passed, givenUp } = sift(this.trials, accepted, pending, files);
    this.givenUp.push(...givenUp);
    for (const deletion of pending) if (!passed.includes(deletion)) this.refused.add(deletion.id);
    return passed;
  }

  /** The first of the deletions for each cast. */
  private withoutOverlap(deletions: Deletion[]): Deletion[] {
    const taken = new Set<ts.Node>();
    return deletions.filter((deletion) => {
      const casts = this.finder.castsOf(deletion);
      if (casts.some((cast) => taken.has(cast))) return false;
      for (const cast of casts) taken.add(cast);
      return true;
    });
  }
}
