import type { Deletion } from "./deletion";
import { changedOperands, changedValues, newErrors, type Fault } from "./faults";
import { holds } from "./nodes";
import type { Trial, Trials } from "./trial";

// Finds the deletions that a trial's faults come from. A culprit is one that has to be put back.

type TrialOf = (tried: Deletion[]) => Trial;

/** The one deletion in whose statement a fault lies. */
function suspectOf({ deletion, file, at }: Fault, tried: Deletion[]): Deletion | undefined {
  if (deletion && tried.includes(deletion)) return deletion;
  const near = tried.filter((each) => each.file === file && holds(each.statement, at));
  return near.length === 1 ? near[0] : undefined;
}

/** Puts all the suspects back at once. Those whose fault is then gone are culprits. That finds most in one more program. */
function nearCulprits(faults: Fault[], tried: Deletion[], trialOf: TrialOf): Set<Deletion | undefined> {
  const suspects = faults.map((fault) => suspectOf(fault, tried));
  const cleared = new Set(suspects);
  const trial = trialOf(tried.filter((each) => !cleared.has(each)));
  return new Set(suspects.filter((suspect, index) => suspect && !faults[index]?.showsIn(trial)));
}

/**
 * Halves the list, for all the faults in the same rounds. Each fault has a part of the list that holds its cause, and each
 * round tries the first half of every such part. What lies before the first part is tried too, so that a fault which
 * takes two deletions is put down to the second.
 */
function farCulprits(faults: Fault[], tried: Deletion[], trialOf: TrialOf): Set<Deletion | undefined> {
  let starts = faults.map(() => 0);
  for (let half = 2 ** Math.ceil(Math.log2(tried.length)) / 2; half >= 1; half /= 2) {
    const [parts, first] = [new Set(starts), Math.min(...new Set(starts))];
    const trial = trialOf(tried.filter((_, index) => index < first || parts.has(index - (index % half))));
    starts = starts.map((start, index) => (faults[index]?.showsIn(trial) ? start : start + half));
  }
  return new Set(starts.map((start) => tried[Math.min(start, tried.length - 1)]));
}

/** A changed type often causes further faults. So each kind is looked for only once there is none of the kind before. */
function faultsOf(before: Trial, after: Trial, watched: Set<string>): Fault[] {
  const operands = changedOperands(before, after);
  if (operands.length > 0) return operands;
  const values = changedValues(before, after);
  return values.length > 0 ? values : newErrors(before, after, [...new Set([...after.changes.keys(), ...watched])]);
}

/**
 * Those of some deletions that can be added to the `accepted` ones. Errors are looked for in the files that change and in
 * the `watched` ones.
 */
export function sift(trials: Trials, accepted: Deletion[], pending: Deletion[], watched: Set<string>): Deletion[] {
  const trialOf: TrialOf = (tried) => trials.of([...accepted, ...tried]);
  let left = pending;
  while (left.length > 0) {
    const faults = faultsOf(trials.before, trialOf(left), watched);
    if (faults.length === 0) break;
    const near = nearCulprits(faults, left, trialOf);
    const culprits = near.size > 0 ? near : farCulprits(faults, left, trialOf);
    left = left.filter((each) => !culprits.has(each));
  }
  return left;
}
