import { functionIn } from "../effects/callbacks";
import { referenceOf } from "../effects/naming";
import { implies, type Known } from "../flow/conditions";
import { endingAt } from "../flow/endings";
import { methodCall, resultOf, unwrap, type Call, type Node } from "../syntax/nodes";
import { below, isSame, item, type Reference } from "../syntax/references";
import type { Lookup } from "./lookup";

/** Where the items of a list come from, as far as a fact about each of them cares. */
export type Source =
  /** The map's own keys, as they are at each turn. */
  | { kind: "own"; list: Node }
  /** The map's own keys, as they were at a step. */
  | { kind: "ownCopy"; step: Node }
  /** What passed a test of the fact at a step. */
  | { kind: "tested"; step: Node }
  | { kind: "element"; value: Node }
  | { kind: "named"; list: Node; name: Reference; isCopy: boolean }
  | { kind: "other" };

export function sourcesOf(lookup: Lookup, expression: Node): Source[] {
  const list = unwrap(expression);
  if (isOwn(lookup, list)) return [{ kind: "own", list }];
  if (list.type === "ConditionalExpression")
    return [list.consequent, list.alternate].flatMap((each) => sourcesOf(lookup, each));
  if (list.type === "ArrayExpression") {
    return list.elements.flatMap((each): Source[] => {
      if (each?.type === "SpreadElement") return copiedBy(lookup, each, each.argument);
      return [each ? { kind: "element", value: each } : { kind: "other" }];
    });
  }
  const call = methodCall(list);
  if (call?.method === "filter" && isTestedBy(lookup, call.call, "truthy")) return [{ kind: "tested", step: list }];
  // These two give the very same array back.
  if (call && /^(reverse|sort)$/.test(call.method ?? "")) return sourcesOf(lookup, call.receiver);
  const original = originalOf(list);
  if (original) return copiedBy(lookup, list, original);
  const name = referenceOf(lookup.file, list);
  return [name ? { kind: "named", list, name, isCopy: false } : { kind: "other" }];
}

function copiedBy(lookup: Lookup, step: Node, original: Node): Source[] {
  return sourcesOf(lookup, original).map((source) => {
    if (source.kind === "own") return { kind: "ownCopy", step };
    return source.kind === "named" ? { ...source, isCopy: true } : source;
  });
}

/** The list that a copy, a part or another order of it is made from. */
function originalOf(list: Node): Node | undefined {
  if (list.type !== "CallExpression" && list.type !== "NewExpression") return undefined;
  const [call, [first, ...rest]] = [methodCall(list), list.arguments];
  const maker = call ? call.method === "from" && call.receiver : list.callee;
  if (maker && maker.type === "Identifier")
    return rest.length === 0 && maker.name === (call ? "Array" : "Set") ? first : undefined;
  return /^(filter|slice|toArray|toReversed|toSorted|drop|take)$/.test(call?.method ?? "") ? call?.receiver : undefined;
}

/** Whether a list is the map's own keys, or its entries where the key is the first half of an item. */
function isOwn(lookup: Lookup, list: Node): boolean {
  if (isSame(lookup.key, item)) return lookup.callsOnMap(list, "keys");
  return isSame(lookup.key, below(item, "0")) && (lookup.isMap(list) || lookup.callsOnMap(list, "entries"));
}

/** Whether the callback of a call gives that outcome only for an item of which the fact holds, and leaves it so. */
export function isTestedBy(lookup: Lookup, call: Call, outcome: Known): boolean {
  const { file } = lookup;
  const callback = call.arguments[0] && functionIn(file, call.arguments[0]);
  const [result, pattern] =
    callback && !callback.async && !callback.generator ? [resultOf(callback), callback.params[0]] : [];
  if (!result || !pattern) return false;
  const inside = lookup.within(pattern);
  return implies(result, outcome, (part, known) => inside.shownBy(part, known)) && !endingAt(file, lookup, call);
}
