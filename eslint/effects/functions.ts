import type { File } from "../file";
import { idOf, once, remembered } from "../lib/memory";
import { contains, isCallback, unwrap, type FunctionNode, type Node } from "../syntax/nodes";
import { partsOf } from "../syntax/patterns";
import { anyProperty, below, everything, reference, type Reference, type Step } from "../syntax/references";
import { variableOf } from "../syntax/variables";
import { argumentOf, namesOf, type Origin } from "./aliases";
import { calleeOf, functionIn, isEager } from "./callbacks";
import { lending, ownEffectsOf, type Effect } from "./effects";

// What a call does through the functions of this file that it runs.

/** A function that a call runs, and the expression by which the call names it. */
interface Run {
  call: Node;
  named: Node;
  body: FunctionNode;
}

const runsBy = remembered((file: File, call: Node): Run[] => {
  if (call.type !== "CallExpression" && call.type !== "NewExpression") return [];
  const callee = calleeOf(call);
  const called = functionIn(file, callee);
  return [callee, ...call.arguments].flatMap((named, index) => {
    const body = functionIn(file, named);
    const runs = body && (named === callee || (called ? callsParameter(file, called, index - 1) : isEager(file, call)));
    return runs ? [{ call, named: unwrap(named), body }] : [];
  });
});

function callsParameter(file: File, called: FunctionNode, index: number): boolean {
  const parameter = called.params[index] && variableOf(file, called.params[index]);
  const isCall = (step: Node): boolean =>
    step.type === "CallExpression" && variableOf(file, unwrap(calleeOf(step))) === parameter;
  return Boolean(parameter) && file.flow.stepsOf(called).some(isCall);
}

/** Everything that a step does. */
export const effectsOf: (file: File, step: Node) => Effect[] = remembered((file, step) => [
  ...ownEffectsOf(file, step),
  ...runsBy(file, step).flatMap((run) => summaryOf(file, run.body).flatMap((effect) => atCall(file, run, effect))),
]);

/** An effect of a function as its caller sees it, with the arguments in the place of the parameters. */
function atCall(file: File, { call, named, body }: Run, effect: Effect): Effect[] {
  if (!("target" in effect) || !isOwnedBy(effect.target, body)) return [effect];
  const { root, path } = effect.target;
  const declared = root.kind === "variable" ? root.variable.defs[0]?.name : undefined;
  // A write goes to a property of whatever holds it, and never to the caller's variable.
  const [object, last] =
    effect.kind === "write"
      ? [path.slice(0, -1), path.slice(-1)]
      : [effect.kind === "lend" ? [...path, everything] : path, []];
  const origins = body.params.flatMap((parameter, index) =>
    partsOf(parameter)
      .filter(({ target }) => target === declared)
      .flatMap((part): Origin | Origin[] => {
        const inside: Step[] = [...part.path, ...object];
        const { parent } = part.target;
        const byDefault = parent?.type === "AssignmentPattern" ? [{ value: parent.right, path: [...object] }] : [];
        if (parameter.type !== "RestElement") return [argumentOf(call, named, index, inside) ?? [], byDefault].flat();
        const given = "arguments" in call ? call.arguments.slice(index) : [];
        return given.map((value) => ({ value, path: inside[0] === everything ? inside : inside.slice(1) }));
      }),
  );
  return origins
    .flatMap(({ value, path: inside }) => namesOf(file, value, inside))
    .map((name) => ({
      ...effect,
      target: effect.kind === "lend" ? reference(name.root, name.path.slice(0, -1)) : below(name, ...last),
    }));
}

/** Whether a reference starts at a parameter or a variable of a function, or at its own `this`. */
function isOwnedBy({ root }: Reference, body: Node): boolean {
  if (root.kind === "this") return contains(body, root.owner);
  return root.kind === "variable" && contains(body, root.variable.scope.block);
}

/** Whether a caller can tell. An `await` in a function does not pause it. */
function isVisible(effect: Effect, body: FunctionNode): boolean {
  if (!("target" in effect)) return effect.kind === "call";
  const { root, path } = effect.target;
  if (!isOwnedBy(effect.target, body)) return true;
  const isParameter = root.kind === "variable" && root.variable.defs[0]?.node === body;
  return isParameter && (effect.kind !== "write" || path.length > 0);
}

/** A function that calls itself on a part of its argument reaches ever deeper. This much stands for all the rest. */
function bounded(effect: Effect, body: Node): Effect {
  if (!("target" in effect) || effect.target.path.length <= 3 || !isOwnedBy(effect.target, body)) return effect;
  const target = reference(effect.target.root, [...effect.target.path.slice(0, 2), anyProperty]);
  return effect.kind === "lend" ? { ...effect, target } : { kind: "write", step: effect.step, target };
}

const summariesIn = once<File, Map<Node, Map<string, Effect>>>(() => new Map());

/** What a function does that its caller can tell. Functions may call each other, so all that it reaches grow together. */
function summaryOf(file: File, start: FunctionNode): Effect[] {
  const done = summariesIn(file);
  const growing = new Map(done.has(start) ? [] : [[start, new Map<string, Effect>()]]);
  const runsIn = (body: Node): Run[] => file.flow.stepsOf(body).flatMap((step) => runsBy(file, step));
  const summary = (body: FunctionNode): Effect[] => [...((done.get(body) ?? growing.get(body))?.values() ?? [])];
  for (const [body] of growing) {
    for (const run of runsIn(body)) if (!done.has(run.body) && !growing.has(run.body)) growing.set(run.body, new Map());
  }

  for (let hasGrown = growing.size > 0; hasGrown;) {
    hasGrown = false;
    for (const [body, effects] of [...growing].reverse()) {
      const before = effects.size;
      const all = [
        ...file.flow.stepsOf(body).flatMap((step) => ownEffectsOf(file, step)),
        ...returned(file, body),
        ...runsIn(body).flatMap((run) => summary(run.body).flatMap((effect) => atCall(file, run, effect))),
      ];
      for (const effect of all.filter((each) => isVisible(each, body)).map((each) => bounded(each, body))) {
        if (!effects.has(keyOf(effect))) effects.set(keyOf(effect), effect);
      }
      hasGrown ||= effects.size > before;
    }
  }
  for (const [body, effects] of growing) done.set(body, effects);
  return summary(start);
}

/** Nothing follows what a function returns, so that counts as lent. What a built-in gets from its callback is an item. */
function returned(file: File, body: FunctionNode): Effect[] {
  const isInline = isCallback(body) && body.parent.type === "CallExpression" && body.parent.callee !== body;
  return isInline ? [] : file.flow.resultsOf(body).flatMap((value) => lending(file, value, value));
}

/** One call out of sight is as good as many. */
function keyOf(effect: Effect): string {
  return "target" in effect ? `${effect.kind} ${idOf(effect.step)} ${effect.target.id}` : effect.kind;
}
