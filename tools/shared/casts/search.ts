import type ts from "typescript";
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
    const passed = this.sift(this.trials, this.deletions, pending);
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
    if (deletions.length === 0) return true;
    // A checker that has not been asked anything meets the files in the order of `tsc`.
    trials.close();
    const failing = newErrors(trials.before, trials.of(deletions)).map(({ file }) => file);
    if (failing.length === 0) return true;
    trials.close();

    let passed = this.sift(trials, [], deletions, failing);
    if (passed.length === deletions.length) passed = this.siftInOrder(deletions);
    const last = this.passes.findIndex((pass) => pass.some((deletion) => !passed.includes(deletion)));
    if (last < 0) return true;
    this.passes = this.passes.slice(0, last + 1).map((pass) => pass.filter((deletion) => passed.includes(deletion)));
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

  /** For an error that does not show when its file is checked alone. Each trial then checks all, and so does the code as it is. */
  private siftInOrder(deletions: Deletion[]): Deletion[] {
    const { project } = this.trials;
    const trials = new Trials({ ...project, program: project.program.with({}) });
    errorsIn(trials.before.program, undefined);
    const passed = this.sift(trials, [], deletions, [undefined]);
    trials.close();
    trials.project.program.close();
    return passed;
  }

  private sift(trials: Trials, accepted: Deletion[], pending: Deletion[], files?: (string | undefined)[]): Deletion[] {
    const { passed, givenUp } = sift(trials, accepted, pending, files);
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
