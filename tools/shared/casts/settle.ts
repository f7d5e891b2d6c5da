import type ts from "typescript";
import { sift } from "./culprits";
import type { Deletion } from "./deletion";
import type { Finder } from "./finder";
import type { Trials } from "./trial";

/** The work on one project. */
export interface Search {
  trials: Trials;
  finder: Finder;
  /** Files that do not change, and in which a deletion was seen to cause an error. */
  watched: Set<string>;
  /** The ids of deletions that another project has refused. */
  vetoed: Set<string>;
  /** The ids of those that have had a trial here. */
  tried: Set<string>;
}

/** The first of the deletions for each cast. */
function withoutOverlap(deletions: Deletion[], finder: Finder): Deletion[] {
  const taken = new Set<ts.Node>();
  return deletions.filter((deletion) => {
    const casts = finder.castsOf(deletion);
    if (casts.some((cast) => taken.has(cast))) return false;
    for (const cast of casts) taken.add(cast);
    return true;
  });
}

/**
 * Adds deletions to some that have passed, until none is left that passes too. `offered` are tried beside the casts.
 * Those that were refused get one more trial at the end, as a second run would give them: so that run finds nothing.
 */
export function settle(
  { trials, finder, watched, vetoed, tried }: Search,
  passed: Deletion[],
  offered: Deletion[] = [],
): Deletion[] {
  let accepted = passed;
  let found: Deletion[] | undefined;
  for (;;) {
    const done = new Set([...vetoed, ...accepted.map(({ id }) => id)]);
    found ??= [...finder.after(trials.of(accepted)), ...offered].filter(({ id }) => !done.has(id));
    const fresh = found.filter(({ id }) => !tried.has(id));
    const pending = withoutOverlap(fresh.length > 0 ? fresh : found, finder);
    const added = sift(trials, accepted, pending, watched);
    if (fresh.length === 0 && added.length === 0) return accepted;
    for (const { id } of pending) tried.add(id);
    if (added.length > 0) [accepted, found] = [[...accepted, ...added], undefined];
  }
}
