import type { Deletion } from "./deletion";
import { faultsIn, type Fault } from "./faults";
import { holds } from "./nodes";
import type { Trial, Trials } from "./trial";

// Finds the deletions that a trial's faults come from. A culprit is one that has to be put back.

type TrialOf = (tried: Deletion[]) => Trial;

/** The one deletion in whose statement a fault lies. */
function suspectOf({ deletion, file, at }: Fault, tried: Deletion[]): Deletion | undefined {
  if (deletion) return deletion;
  const near = tried.filter((each) => each.file === file && holds(each.statement, at));
  return near.length === 1 ? near[0] : undefined;
}

/** Puts all the suspects back at once. Those whose fault is then gone are culprits. That finds most in one more program. */
function nearCulprits(faults: Fault[], tried: Deletion[], trialOf: TrialOf): Deletion[] {
  const suspects = faults.map((fault) => suspectOf(fault, tried));
  const cleared = new Set(suspects);
  const trial = trialOf(tried.filter((each) => !cleared.has(each)));
  return suspects.filter(
    (suspect, index): suspect is Deletion => suspect !== undefined && !faults[index]?.showsIn(trial),
  );
}

/**
 * Halves the list, for all the faults in the same rounds. Each fault has a part of the list that holds its cause, and each
 * round tries the first half of every such part. What lies before the first part is tried too, so that a fault which
 * takes two deletions is put down to the second.
 */
function halved(faults: Fault[], tried: Deletion[], trialOf: TrialOf): Deletion[] {
  let starts = faults.map(() => 0);
  for (let half = 2 ** Math.ceil(Math.log2(tried.length)) / 2; half >= 1; half /= 2) {
    const [parts, first] = [new Set(starts), Math.min(...new Set(starts))];
    const trial = trialOf(tried.filter((_, index) => index < first || parts.has(index - (index % half))));
    starts = starts.map((start, index) => (faults[index]?.showsIn(trial) ? start : start + half));
  }
  return starts.map((start) => tried[Math.min(start, tried.length - 1)] as Deletion);
}

/** Searches among the deletions in the faults' own files if that is enough, and else among all. */
function farCulprits(faults: Fault[], tried: Deletion[], trialOf: TrialOf): Deletion[] {
  const origins = new Set(faults.map(({ origin }) => origin));
  const elsewhere = tried.filter(({ file }) => !origins.has(file));
  const trial = trialOf(elsewhere);
  if (faults.some((fault) => fault.showsIn(trial))) return halved(faults, tried, trialOf);
  const own = tried.filter(({ file }) => origins.has(file));
  return halved(faults, own, (some) => trialOf([...elsewhere, ...some]));
}

/** A real project takes up to four. */
const mostRounds = 12;

export interface Sifted {
  passed: Deletion[];
  /** Those that were put back without a verdict, since the search took too long. */
  givenUp: Deletion[];
}

/**
 * Those of some deletions that can be added to the `accepted` ones. It checks the files that they are in, unless others are
 * named, where `undefined` stands for the whole project. A file that has passed is not checked again.
 */
export function sift(
  trials: Trials,
  accepted: Deletion[],
  pending: Deletion[],
  files: (string | undefined)[] = pending.map(({ file }) => file),
): Sifted {
  const trialOf: TrialOf = (tried) => trials.of([...accepted, ...tried]);
  let [passed, open] = [pending, new Set(files)];
  const givenUp: Deletion[] = [];
  const doubtful = new Set<Deletion>();
  const involved = new Set<string | undefined>();
  for (let round = 1; passed.length > 0; round++) {
    const trial = trialOf(passed);
    const faults = [...open].flatMap((file) => faultsIn(trials.before, trial, file));
    if (faults.length === 0) break;
    open = new Set(faults.map(({ origin }) => origin));

    let culprits: Deletion[];
    if (round >= mostRounds) {
      culprits = passed.filter(({ file }) => round > mostRounds || open.has(file));
      givenUp.push(...culprits);
    } else {
      const near = nearCulprits(faults, passed, trialOf);
      culprits = near.length > 0 ? near : farCulprits(faults, passed, trialOf);
      if (near.length === 0 && faults.length > 1) for (const culprit of culprits) doubtful.add(culprit);
    }
    passed = passed.filter((each) => !culprits.includes(each));
    for (const { file } of culprits) open.add(file);
    for (const file of open) involved.add(file);
  }

  // The search for one fault can mislead that for another which has two causes. So what such a search has blamed gets another trial.
  if (doubtful.size === pending.length) return { passed, givenUp };
  const again = sift(trials, [...accepted, ...passed], [...doubtful], [...involved]);
  return { passed: [...passed, ...again.passed], givenUp };
}
