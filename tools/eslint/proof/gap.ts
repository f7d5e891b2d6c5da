import { getOrInsert, memoized } from "../../shared/lib";
import { referenceOf, runnerOf } from "../changes";
import type { File } from "../file";
import { gapAt, holdsAt, pointsAt, presence, type Gap } from "../flow";
import { branchesOf, isCallback, item, nameless, unwrap, type Get, type Node } from "../syntax";
import { derivationOf, isFunctionRef, isInTemplate } from "../templates";
import { isDefinedKey, mayStemFromValueOfKey } from "./defined-keys";
import { KeyFact } from "./key-fact";
import type { Assumed } from "./lookup";
import { holdsOf } from "./values";

/** "pausedInSet" is the pause in `map.set(key, await value)`. The map then holds the key that was, whatever else has run. */
export type Unproved = Gap | { reason: "ownGet" | "pausedInSet"; step: Node };

const gapsIn = memoized(() => new Map<Node, Unproved | undefined>());

/** Why a `get` may meet a missing key. Nothing if its key is proved. */
export function gapOf(file: File, get: Get): Unproved | undefined {
  return getOrInsert(gapsIn(file), get.call, () => findGap(file, get));
}

function findGap(file: File, get: Get): Unproved | undefined {
  const { call, receiver, argument } = get;
  if (file.types.overrides(receiver, "get")) return { reason: "ownGet", step: call };

  // Most reads are proved by the name of their key, without asking for its type.
  const byName = KeyFact.of(file, receiver, referenceOf(file, argument));
  if (!gapFor(byName, get)) return undefined;

  // The key may be a constant for a literal that was checked.
  const byType = KeyFact.typed(file, receiver, argument);
  const gap = gapFor(byType, get);
  if (!gap) return undefined;
  if (gap.reason === "paused" && byType.isWhileStoring(gap.step)) return { reason: "pausedInSet", step: gap.step };

  // It may come from `keys.pop()`, which is as good as an item of `keys` once it is known to be there.
  const isWorthAnotherSearch = mayStemFromValueOfKey(gap, byName.key) && isDefinedKey(file, argument);
  return isWorthAnotherSearch ? gapFor(KeyFact.typed(file, receiver, argument, "a defined key"), get) : gap;
}

/** Whether the key of a `get` would be proved if something were taken for granted. */
export function isProvedAssuming(file: File, get: Get, assumed: Assumed): boolean {
  return !gapFor(KeyFact.typed(file, get.receiver, get.argument, assumed), get);
}

/** Whether a search has ended at the start of a function `:ref`, from a read that only runs with an element. Its block is then there. */
function hasElement(file: File, { reason, step }: Gap, read: Node): boolean {
  if (reason !== "unchecked" || !isFunctionRef(step)) return false;
  const callback = runnerOf(file, read);
  const [element] = isCallback(callback) ? callback.params : [];
  const name = element && referenceOf(file, element);
  return name !== undefined && holdsAt(file, presence(file, name, callback, "null"), read);
}

function gapFor(fact: KeyFact, { call, receiver, argument }: Get): Gap | undefined {
  const { file, map, key } = fact;
  if (map === item) return holdsOf(fact, receiver, call) ? undefined : { reason: "unchecked", step: call };
  const found = gapAt(file, fact, pointsAt(call));
  const gap = found && hasElement(file, found, call) ? gapAt(file, fact, pointsAt(found.step)) : found;
  // `map.get(map.has(id) ? id : guest)`
  const isChosen = key === nameless || branchesOf(unwrap(argument));
  if (!gap || (isChosen && holdsOf(fact.with(map, item), argument, call))) return undefined;
  // A template reads `computed(() => (map.has(key) ? map : undefined))` anew each time.
  const derived = gap.reason === "unchecked" && isInTemplate(call) && derivationOf(receiver);
  return derived && holdsOf(fact.with(item, key), derived, unwrap(derived)) ? undefined : gap;
}
