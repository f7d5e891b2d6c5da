import type { File } from "../file";
import { runsAtOnce } from "../flow/callbacks";
import { implies, type Known } from "../flow/conditions";
import { firstEnding, type Ending } from "../flow/endings";
import { holdsBefore, since, type Fact } from "../flow/search";
import {
  contains,
  definitionIn,
  isCallback,
  loopBinding,
  methodCall,
  resultOf,
  unwrap,
  type Callback,
  type Node,
} from "../syntax/nodes";
import { anyPropertyOf, isSame, referenceOf, type Reference } from "../syntax/references";
import { changes } from "./changes";
import { loopIn, storesInEachTurn } from "./fills";
import type { Lookup } from "./lookup";

// Facts about every item of a list: that it is a key of the map, or a map that holds the key.
// Such a fact is a `Lookup` that reads `item`.

export const item: Reference = { root: "item", path: [] };

/** The variables of a pattern, each with the part of `value` that it gets. */
export function bindingsOf(file: File, pattern: Node | null, value: Reference): Map<unknown, Reference> {
  const part = (inner: Node | null, name: string): [unknown, Reference][] => [
    ...bindingsOf(file, inner, { ...value, path: [...value.path, name] }),
  ];
  switch (pattern?.type) {
    case "Identifier":
      return new Map([[referenceOf(file, pattern)?.root, value]]);
    case "VariableDeclaration":
      return bindingsOf(file, pattern.declarations[0].id, value);
    case "ArrayPattern":
      return new Map(pattern.elements.flatMap((element, index) => part(element, String(index))));
    case "ObjectPattern":
      return new Map(
        pattern.properties.flatMap((each) =>
          each.type === "Property" && !each.computed && each.key.type === "Identifier"
            ? part(each.value, each.key.name)
            : [],
        ),
      );
    default:
      return new Map();
  }
}

/** Whether a callback gives that outcome only for an item of which the fact holds. */
function isTestedBy(lookup: Lookup, callback: Node | undefined, outcome: Known): boolean {
  const result = isCallback(callback) && !callback.async ? resultOf(callback) : undefined;
  const pattern = isCallback(callback) ? callback.params[0] : undefined;
  if (!result || !pattern) return false;
  const inside = lookup.binding(pattern);
  return implies(result, outcome, (part, known) => inside.shownBy(part, known));
}

/** The list that a copy, a part or another order of it was made from, and the step that read it. */
function copiedFrom(list: Node): { from: Node; step: Node } | undefined {
  if (list.type === "ArrayExpression") {
    const [only, ...others] = list.elements;
    return only?.type === "SpreadElement" && others.length === 0 ? { from: only.argument, step: only } : undefined;
  }
  if (list.type !== "CallExpression" && list.type !== "NewExpression") return undefined;
  const [call, [first, ...rest]] = [methodCall(list), list.arguments];
  const maker = call ? call.method === "from" && call.receiver : list.callee;
  if (maker && maker.type === "Identifier") {
    return first && rest.length === 0 && maker.name === (call ? "Array" : "Set")
      ? { from: first, step: list }
      : undefined;
  }
  const keepsItems = /^(filter|reverse|slice|sort|toArray|toReversed|toSorted|drop|take)$/.test(call?.method ?? "");
  return call && keepsItems ? { from: call.receiver, step: list } : undefined;
}

/** Whether a list is the map's own keys, or its entries where the key is the first half of an item. */
function isOwn(lookup: Lookup, list: Node): boolean {
  if (isSame(lookup.key, item)) return lookup.callsOnMap(list, "keys");
  return isSame(lookup.key, { ...item, path: ["0"] }) && (lookup.isMap(list) || lookup.callsOnMap(list, "entries"));
}

/** Whether the fact holds of the value of an expression, before the step `at`. */
export function holdsOf(lookup: Lookup, value: Node, at: Node): boolean {
  const known = lookup.about(value);
  return Boolean(known && holdsBefore(lookup.file, known, at));
}

/** Whether the fact holds of every item of a list, before the step `at`. In a template there is no such step. */
export function holdsForEach(lookup: Lookup, expression: Node, at?: Node, readBy?: Node): boolean {
  const { file } = lookup;
  const list = unwrap(expression);
  const standsSince = (step: Node, fact: Pick<Fact, "endedBy"> = lookup): boolean =>
    !at || step === at || holdsBefore(file, since(step, fact), at);

  if (isOwn(lookup, list)) {
    // A loop over the map itself sees only what is still there.
    if (!readBy) return at ? Boolean(loopBinding(at)) || standsSince(list) : true;
    // No key comes twice, so a turn may delete its own.
    const isOwnTurn = (step: Node): boolean =>
      Boolean(at?.parent && contains(at.parent, readBy)) && lookup.calls(step, "delete");
    return standsSince(readBy, { endedBy: (step) => (isOwnTurn(step) ? undefined : lookup.endedBy(step)) });
  }
  const call = methodCall(list);
  if (call?.method === "filter" && isTestedBy(lookup, call.argument, "truthy")) return standsSince(list);
  const copy = copiedFrom(list);
  if (copy) return holdsForEach(lookup, copy.from, at, copy.step);
  if (list.type === "ArrayExpression") return list.elements.every((each) => each && at && holdsOf(lookup, each, at));

  const name = referenceOf(file, list);
  return Boolean(name && at && holdsBefore(file, new Items(lookup, name), at));
}

/** Whether the fact holds of the item that an expression takes from a list: `list.find(…)`, `list.shift()`. */
export function holdsForItem(lookup: Lookup, expression: Node, at: Node): boolean {
  const call = methodCall(unwrap(expression));
  if (!call || !/^(find|findLast|pop|shift)$/.test(call.method ?? "")) return false;
  const found = isTestedBy(lookup, call.argument, "truthy") || holdsForEach(lookup, call.receiver, call.call);
  return found && holdsBefore(lookup.file, since(call.call, lookup), at);
}

/** The parameters through which a built-in hands a callback the items of a list, and a test of those items. */
export function listIteratedBy(
  lookup: Lookup,
  callback: Callback,
): { patterns: Node[]; holds(lookup: Lookup): boolean } | undefined {
  const { file } = lookup;
  const { params, parent } = callback;
  const call = methodCall(parent);
  if (!call || (file.types.isTyped(parent) && !runsAtOnce(file, callback))) return undefined;
  if (lookup.callsOnMap(parent, "forEach"))
    return { patterns: params.slice(1, 2), holds: (bound) => isSame(bound.key, item) };

  const method = call.method ?? "";
  const list = /^(from|groupBy)$/.test(method) ? call.argument : call.receiver;
  const patterns = method.startsWith("reduce")
    ? params.slice(1, 2)
    : params.slice(0, /^(sort|toSorted)$/.test(method) ? 2 : 1);
  const holds = (bound: Lookup): boolean =>
    Boolean(list) &&
    !firstEnding(file, bound, [parent]) &&
    holdsForEach(bound, list as Node, file.types.isTyped(parent) ? parent : undefined, parent);
  return { patterns, holds };
}

/** The fact that a lookup holds of every item of a list that has a name. */
class Items implements Fact {
  constructor(
    private readonly lookup: Lookup,
    private readonly list: Reference,
  ) {}

  private isList(node: Node): boolean {
    return isSame(this.list, referenceOf(this.lookup.file, node));
  }

  shownBy(part: Node, known: Known): boolean {
    const call = methodCall(part);
    const method = { truthy: "every", falsy: "some" }[known as string];
    return Boolean(
      call &&
      method &&
      call.method === method &&
      this.isList(call.receiver) &&
      isTestedBy(this.lookup, call.argument, known),
    );
  }

  madeBy(step: Node): boolean {
    const { lookup } = this;
    const { target, value } = definitionIn(step) ?? {};
    if (target && value) {
      if (this.isList(target)) return holdsForEach(lookup, value, step);
      return lookup.isMap(target) && this.isMadeIntoMap(unwrap(value));
    }
    const loop = loopIn(step);
    return Boolean(loop && this.isList(loop.list) && storesInEachTurn(lookup.binding(loop.pattern), loop.body, this));
  }

  /** `new Map(list.map((each) => [key, value]))` */
  private isMadeIntoMap(value: Node): boolean {
    const call =
      value.type === "NewExpression" && value.arguments[0] ? methodCall(unwrap(value.arguments[0])) : undefined;
    if (call?.method !== "map" || !isCallback(call.argument) || !this.isList(call.receiver)) return false;
    const [[pattern], result] = [call.argument.params, resultOf(call.argument)];
    const entry = result && unwrap(result);
    const key = entry?.type === "ArrayExpression" ? entry.elements[0] : undefined;
    return Boolean(pattern && key && this.lookup.binding(pattern).isKey(key));
  }

  endedBy(step: Node): Ending | undefined {
    const { lookup, list } = this;
    const call = methodCall(step);
    if (call && this.isList(call.receiver)) {
      if (/^(pop|reverse|shift|sort)$/.test(call.method ?? "")) return undefined;
      if (/^(add|push|unshift)$/.test(call.method ?? "")) {
        return call.call.arguments.every((added) => holdsOf(lookup, added, step))
          ? undefined
          : { reason: "reassigned", step };
      }
    }
    return changes(lookup.file, step, [anyPropertyOf(list)]) ? { reason: "reassigned", step } : lookup.endedBy(step);
  }
}
