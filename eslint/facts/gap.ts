import { referenceOf } from "../effects/naming";
import type { File } from "../file";
import { implies } from "../flow/conditions";
import type { Gap } from "../flow/fact";
import { findGap, templateAround } from "../flow/search";
import { isCallback, nullishIn, resultOf, unwrap, type Get, type Node } from "../syntax/nodes";
import { item } from "../syntax/references";
import { derivationOf } from "../syntax/variables";
import { holdsForItem } from "./items";
import { Lookup } from "./lookup";

export type Unproved = Gap | { reason: "ownGet"; step: Node };

/** Why a `get` may meet a missing key, if it may, and the fact that would rule that out. */
export function gapOf(file: File, get: Get): { gap: Unproved; lookup: Lookup } | undefined {
  const { call, receiver, argument } = get;
  const hasOwnGet = file.types.overrides(receiver, "get") === "yes";
  // Most reads are proved by the name of their key, without asking for its type.
  const byName = Lookup.ofKey(file, receiver, referenceOf(file, argument));
  if (!hasOwnGet && !gapIn(get, byName)) return undefined;
  const lookup = Lookup.of(file, receiver, argument);
  const gap = hasOwnGet ? { reason: "ownGet" as const, step: call } : gapIn(get, lookup);
  return gap && { gap, lookup };
}

function gapIn(get: Get, lookup: Lookup): Gap | undefined {
  const { call, receiver } = get;
  if (lookup.reads(item.rootId))
    return holdsForItem(lookup, receiver, call) ? undefined : { reason: "unchecked", step: call };
  const gap = findGap(lookup.file, lookup, call);
  return gap?.reason === "unchecked" && isDerivedWithKey(lookup.file, get) ? undefined : gap;
}

/** A template reads `computed(() => (map.has(key) ? map : undefined))` anew each time. */
function isDerivedWithKey(file: File, { call, receiver, argument }: Get): boolean {
  const derived = templateAround(file, call) && derivationOf(file, unwrap(receiver));
  const result = isCallback(derived) ? resultOf(derived) : derived;
  const choice = result && unwrap(result);
  if (choice?.type !== "ConditionalExpression") return false;
  return (
    [
      [choice.consequent, "truthy"],
      [choice.alternate, "falsy"],
    ] as const
  ).every(([map, outcome]) => {
    const lookup = Lookup.of(file, map, argument);
    return nullishIn(map) || implies(choice.test, outcome, (part, known) => lookup.shownBy(part, known));
  });
}
