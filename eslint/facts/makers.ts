import { referenceOf } from "../effects/naming";
import { holdsBefore } from "../flow/search";
import { definitionIn, loopBinding, methodCall, unwrap, type Node } from "../syntax/nodes";
import { item } from "../syntax/references";
import { holdsAfterEachTurn, loopIn } from "./fills";
import { holdsForItem, holdsInLoop, holdsOf } from "./items";
import { Lookup } from "./lookup";

/** Whether a map holds a key after a step, whatever it held before. */
export function isMadeBy(lookup: Lookup, step: Node): boolean {
  if (isStoredBy(lookup, step) || isCopiedBy(lookup, step)) return true;
  const loop = loopBinding(step);
  if (loop) {
    const isPlain = loop.type === "ForOfStatement" && !loop.await;
    return isPlain && lookup.readsFrom(step) && holdsInLoop(lookup.forItemsOf(step), loop);
  }

  // `const key = other` carries over what is known of `other`.
  const { target, value } = definitionIn(step) ?? {};
  if (!target || !value || !lookup.readsFrom(target)) return false;
  if (lookup.isMap(target) && isAmongEntries(lookup, value)) return true;
  const ofValue = lookup.forItemsOf(target);
  return holdsForItem(ofValue, value, step) || holdsOf(ofValue, value, step);
}

/** Without types, a `set` is taken for that of a map, as the `get` is. */
function isStoredBy(lookup: Lookup, step: Node): boolean {
  const method = methodCall(step)?.method ?? "";
  const stores = /^(set|getOrInsert|getOrInsertComputed)$/.test(method) && lookup.calls(step, method);
  return stores && lookup.file.types.overrides(lookup.receiver, "set") !== "yes";
}

/** Whether a loop stores every key of another map, which holds this one. */
function isCopiedBy(lookup: Lookup, step: Node): boolean {
  const { file, receiver, key } = lookup;
  const loop = loopIn(step);
  const keys = loop && methodCall(unwrap(loop.list));
  if (!loop || keys?.method !== "keys" || !referenceOf(file, keys.receiver)) return false;
  return (
    holdsAfterEachTurn(Lookup.ofKey(file, receiver, item), loop, lookup) &&
    holdsBefore(file, Lookup.ofKey(file, keys.receiver, key), step)
  );
}

/** `new Map([[key, value]])` */
function isAmongEntries(lookup: Lookup, value: Node): boolean {
  const made = unwrap(value);
  const entries = made.type === "NewExpression" && made.arguments[0] && unwrap(made.arguments[0]);
  if (!entries || entries.type !== "ArrayExpression") return false;
  return entries.elements.some(
    (entry) => entry?.type === "ArrayExpression" && entry.elements[0] && lookup.isKey(entry.elements[0]),
  );
}
