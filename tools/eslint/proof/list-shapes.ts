import { unlessPending } from "../../shared/lib";
import { endingAt, functionIn, type Threat } from "../changes";
import { gapAt, isImpliedBy, pointsAt, type Known } from "../flow";
import {
  below,
  builtIn,
  dottedName,
  is,
  isCallback,
  isInvocation,
  isSame,
  item,
  methodCall,
  resultOf,
  stepsIn,
  unwrap,
  type Node,
} from "../syntax";
import { changeOf } from "./endings";
import type { Lookup } from "./lookup";

// The ways to write a list of keys. Each lookup here is about `item`.

/** Whether a list is the map's own keys, or its entries where the key is the first half of an item. */
export function isOwnList(lookup: Lookup, list: Node): boolean {
  if (isSame(lookup.key, item)) return lookup.callsOnMap(list, "keys");
  return isSame(lookup.key, below(item, "0")) && (lookup.isMap(list) || lookup.callsOnMap(list, "entries"));
}

/** The list that a copy, a part or another order of it is made from. */
export function copiedBy(list: Node): Node | undefined {
  const [only, ...more] = is(list, "ArrayExpression") ? list.elements : "arguments" in list ? list.arguments : [];
  const isCopy = isInvocation(list) && ["Array.from", "Set"].includes(dottedName(list.callee));
  if (more.length === 0 && isCopy) return only ?? undefined;
  if (more.length === 0 && is(list, "ArrayExpression") && is(only, "SpreadElement")) return only.argument;
  const { gives, changes } = builtIn(list) ?? {};
  return gives === "copy" || (gives === "itself" && changes === "drops") ? methodCall(list)?.receiver : undefined;
}

/** The first in a row of copies. */
export function firstOfCopies(expression: Node): Node {
  const original = copiedBy(unwrap(expression));
  return original ? firstOfCopies(original) : unwrap(expression);
}

/** Whether the callback of a `filter`, a `find` or an `every` has that outcome only for an item of which the lookup holds. */
export function isTestedBy(lookup: Lookup, call: Node, outcome: Known): boolean {
  const { argument } = methodCall(call) ?? {};
  const callback = argument && functionIn(argument);
  const [result, pattern] = [resultOf(callback), callback?.params[0]];
  return Boolean(result && pattern && isImpliedBy(lookup.within(pattern), result, outcome));
}

/** A `for...of` loop, or the callback of a `forEach`. */
export interface Loop {
  node: Node;
  list: Node;
  pattern: Node;
  body: Node;
}

/** The loop that has taken every item of a list when a step runs. */
export function loopEndedBy(step: Node): Loop | undefined {
  if (is(step, "ForOfStatement")) return { node: step, list: step.right, pattern: step.left, body: step.body };
  const { method, receiver, argument } = methodCall(step) ?? {};
  if (method !== "forEach" || !receiver || !isCallback(argument) || argument.async || argument.generator)
    return undefined;
  const [pattern] = argument.params;
  return pattern && { node: argument, list: receiver, pattern, body: argument.body };
}

/** Whether each turn of a loop leaves the lookup true of its item, and meets none of some threats. */
export function holdsAfterEachTurn(lookup: Lookup, { node, pattern, body }: Loop, threats: Threat[]): boolean {
  const { file } = lookup;
  const inTurn = lookup.within(pattern);
  // A turn that changes its item stores another key than the list holds.
  const all = [...threats, changeOf(file, inTurn.key)];
  if (stepsIn(body).some((step) => endingAt(file, all, step))) return false;
  return unlessPending(node, () => !gapAt(file, inTurn, isCallback(node) ? pointsAt(node, node) : pointsAt(body)));
}
