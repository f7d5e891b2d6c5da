import { idOf } from "../../shared/lib";
import { endingAt, iterationOf, referenceOf, runsAtOnce, type Threat } from "../changes";
import { holdsSince } from "../flow";
import { contains, isSame, item, stepsIn, unwrap, type Callback, type NodeOf } from "../syntax";
import { firstOfCopies, isOwnList } from "./list-shapes";
import type { Lookup } from "./lookup";
import { holdsOfAll, listFact } from "./values";

// Whether a lookup holds at the start of each turn of a loop, because its key or its map is the item of that turn.

export function holdsInLoop(lookup: Lookup, loop: NodeOf<"ForOfStatement">): boolean {
  const { file } = lookup;
  const { left, right, body } = loop;
  const ofItems = lookup.outside(left);
  if (!ofItems || loop.await) return false;
  const first = firstOfCopies(right);
  if (!isOwnList(ofItems, first)) return holdsOfAll(ofItems, right, left);
  // A loop over the map itself sees only what is still there, as long as the name means that map.
  if (first === unwrap(right)) return !stepsIn(body).some((step) => endingAt(file, ofItems.changes, step));
  // In a copy no key comes twice, so a turn may delete its own.
  const forOtherTurns = (threat: Threat): Threat => ({
    ...threat,
    id: `${threat.id} in ${idOf(loop)}`,
    isMetBy: (change) =>
      threat.isMetBy(change) && !(contains(body, change.step) && lookup.calls(change.step, "delete")),
  });
  return holdsSince(file, ofItems.threats.map(forOtherTurns), first, left);
}

/** The same for the callback of a built-in such as `forEach`. Its call stands for all the turns. */
export function holdsInCallback(lookup: Lookup, callback: Callback): boolean {
  const { file } = lookup;
  const call = runsAtOnce(file, callback);
  const iteration = call && iterationOf(call);
  if (!call || !iteration) return false;
  const isOverMap = lookup.callsOnMap(call, "forEach");
  const patterns = (isOverMap ? [1] : iteration.items).flatMap((index) => callback.params[index] ?? []);
  const [ofItems] = patterns.flatMap((pattern) => lookup.outside(pattern) ?? []);
  if (!ofItems) return false;
  if (isOverMap) return isSame(ofItems.key, item) && !endingAt(file, ofItems.changes, call);

  // An earlier turn may have changed the list, unless the turns run over a copy.
  const name = referenceOf(file, iteration.list);
  const { threats } = name ? listFact(ofItems, iteration.list, name) : ofItems;
  return !endingAt(file, threats, call) && holdsOfAll(ofItems, iteration.list, call);
}
