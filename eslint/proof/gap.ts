import { referenceOf } from "../changes";
import type { File } from "../file";
import { gapAt, pointsAt, type Gap } from "../flow";
import { recalled } from "../lib";
import { branchesOf, item, nameless, unwrap, type Get, type Node } from "../syntax";
import { derivationOf, isInTemplate } from "../templates";
import { filesWithMissingKeys, isDefinedKey } from "./defined-keys";
import { KeyFact } from "./key-fact";
import { holdsOf } from "./values";

export type Unproved = Gap | { reason: "ownGet"; step: Node };

/** Why a `get` may meet a missing key. Nothing if its key is proved. */
export function gapOf(file: File, get: Get): Unproved | undefined {
  const { call, receiver, argument } = get;
  return recalled(file, `gap ${call.range.join()}`, () => {
    if (file.types.overrides(receiver, "get")) return { reason: "ownGet", step: call };
    // Most reads are proved by the name of their key, without asking for its type.
    const byName = KeyFact.of(file, receiver, referenceOf(file, argument));
    const gap = gapFor(byName, get) && gapFor(KeyFact.typed(file, receiver, argument), get);
    if (!gap || !filesWithMissingKeys.has(file) || !isDefinedKey(file, argument)) return gap;
    return gapFor(KeyFact.typed(file, receiver, argument, "a defined key"), get);
  });
}

/** Whether the key of a `get` would be proved if nothing ended a proof. */
export function wasProved(file: File, get: Get): boolean {
  return !gapFor(KeyFact.typed(file, get.receiver, get.argument, "no ending"), get);
}

function gapFor(fact: KeyFact, { call, receiver, argument }: Get): Gap | undefined {
  const { file, map, key } = fact;
  if (map === item) return holdsOf(fact, receiver, call) ? undefined : { reason: "unchecked", step: call };
  const gap = gapAt(file, fact, pointsAt(call));
  // `map.get(map.has(id) ? id : guest)`
  const isChosen = key === nameless || branchesOf(unwrap(argument));
  if (!gap || (isChosen && holdsOf(fact.with(map, item), argument, call))) return undefined;
  // A template reads `computed(() => (map.has(key) ? map : undefined))` anew each time.
  const derived = gap.reason === "unchecked" && isInTemplate(call) && derivationOf(receiver);
  return derived && holdsOf(fact.with(item, key), derived, unwrap(derived)) ? undefined : gap;
}
