import { getOrInsert, groupedBy, idOf, memoized, spend, withBudget } from "../../shared/lib";
import type { File } from "../file";
import {
  below,
  builtIn,
  contains,
  everything,
  is,
  isFunction,
  isStep,
  isUnknown,
  mayStart,
  type Node,
  type Path,
  type Reference,
  type Variable,
} from "../syntax";
import { aliasesOf, argumentFor, type Origin } from "./aliases";
import { isLocalTo, isPutOff, keyRemovedBy, writesBy, type Change } from "./changes";
import { runnerOf } from "./functions";
import { runsBy, type Run } from "./runs";

// What a write inside a function means to the callers of that function.

/** A write as it is seen `at` its own step, or at a call that leads to it. */
export type Write = Change & { at: Node };

const rootOf = ({ target }: Write): string => target.root;

/** The writes of a file, and the calls of each of its functions. All reads share this work, so none is charged for it. */
const surveyOf = memoized((file: File) => {
  const steps = file.nodes.filter(isStep);
  const runs = steps.flatMap((step) => withBudget(() => runsBy(file, step)));
  const writes = steps.flatMap((at) => withBudget(() => writesBy(file, at).map((write) => ({ ...write, at }))));
  return {
    runsOf: groupedBy(runs, ({ called }): Node => called),
    byRoot: groupedBy(writes, rootOf),
    toGiven: writes.filter(isToGiven),
  };
});

function runsOf(file: File, called: Node): Run[] {
  return (surveyOf(file).runsOf.get(called) ?? []).filter((run) => run.isPossible());
}

/** The calls that lead to a node of an unknown kind, each with that node. */
export const callsIntoUnknown: (file: File) => Map<Node, Node> = memoized((file) => {
  const found = new Map(file.nodes.filter(isUnknown).map((node) => [node, node]));
  // The loop goes on over the calls that it adds.
  for (const [at, unknown] of found) {
    for (const { step } of runsOf(file, runnerOf(file, at))) getOrInsert(found, step, () => unknown);
  }
  return found;
});

const carriedByShape = memoized(() => new Map<string, Map<string, Write[]>>());

/** The writes that start at the same variable as a place: as they are spelled, or once a call has handed it to a function. */
export function writesNear(file: File, { root, path }: Reference): Write[] {
  const { byRoot, toGiven } = surveyOf(file);
  // Which writes to a parameter could matter depends on the path alone, so all places with that path share the answer.
  const shape = path.map((part) => (typeof part === "string" ? part : part === everything));
  const fits = (write: Write): boolean => isToGiven(write) && liesIn(write, path);
  const throughCalls = getOrInsert(carriedByShape(file), JSON.stringify(shape), () =>
    withBudget(() => groupedBy(carried(file, toGiven.filter(fits), fits), rootOf)),
  );
  return [byRoot, throughCalls].flatMap((writes) => writes.get(root) ?? []);
}

/** Some writes, and each again as its callers see it. One that still matters there goes on to their callers. */
export function carried(file: File, writes: Write[], matters: (write: Write) => boolean): Write[] {
  const all = [...writes];
  const seen = new Set<string>();
  for (const write of all) {
    if (!matters(write)) continue;
    const runner = runnerOf(file, write.at);
    if (isPutOff(write, write.at, runner)) continue;
    const removed = write.kind === "removal" && keyRemovedBy(write.step);
    const id = [idOf(runner), write.kind, write.target.id, removed && file.types.literalOf(removed)].join();
    if (seen.has(id)) continue;
    seen.add(id);
    for (const run of runsOf(file, runner)) {
      spend();
      for (const target of asCallerSees(file, run, write.target)) all.push({ ...write, target, at: run.step });
    }
  }
  return all;
}

/** Whether a variable is the `this` that the methods of a class or an object share. */
function isSharedThis(variable: Variable | undefined): boolean {
  return is(variable?.scope, "ClassBody", "ObjectExpression");
}

/** Whether a write goes into what a function is given: a parameter, or `this`. */
function isToGiven({ target: { variable, path } }: Write): boolean {
  return path.length > 0 && (isFunction(variable?.declaration) || isSharedThis(variable));
}

/** Whether the path of a write may be a stretch of another path, as that of `state.id = …` is of `app.state.id.length`. */
function liesIn({ target: { path }, step }: Write, whole: Path): boolean {
  // A write by index is taken to change no property that has a name, and the reverse. Otherwise most writes would count.
  const isName = (part: unknown): boolean => typeof part === "string" && /^(?!length$)\D/.test(part);
  // Such as `Object.assign`.
  const writesBothSorts = is(step, "CallExpression") && !builtIn(step);

  function mayEndAt(part: Path[number], index: number): boolean {
    const isSameSort = part === everything || writesBothSorts || isName(part) === isName(path.at(-1));
    const start = index + 1 - path.length;
    return isSameSort && start >= 0 && mayStart(path, whole.slice(start));
  }
  return whole.some(mayEndAt);
}

/** The names that a function's target has at a call: with the arguments for its parameters, and the receiver for `this`. */
function asCallerSees(
  file: File,
  { call, named, called, boundThis, boundArguments }: Run,
  target: Reference,
): Reference[] {
  const { variable, path } = target;
  if (!variable) return [target];

  /** The target's names if its variable stands for a value of the caller's. */
  function namesBelow(origin: Origin | undefined): Reference[] {
    // An assignment to the parameter itself changes nothing for the caller.
    if (!origin || path.length === 0) return [];
    const holders = aliasesOf(file, origin.value, [...origin.path, ...path.slice(0, -1)]);
    return holders.map((holder) => below(holder, ...path.slice(-1)));
  }

  const isThis = isSharedThis(variable) && contains(variable.scope, called);
  // `this.drop.bind(this)` is bound to whichever object has that method.
  const ownThis = is(named, "MemberExpression") ? named.object : undefined;
  const receiver = boundThis && !is(boundThis, "ThisExpression") ? boundThis : ownThis;
  if (isThis && receiver) return namesBelow({ value: receiver, path: [] });
  if (!isLocalTo(called, target)) return [target];
  const isParameter = variable.declaration === called;
  return isParameter ? namesBelow(argumentFor(variable, call, named, boundArguments)) : [];
}
