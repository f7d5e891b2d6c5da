import type { TSESTree } from "@typescript-eslint/utils";
import { iterationOf, runsAtOnce } from "../effects/callbacks";
import { referenceOf } from "../effects/naming";
import { endingAt, firstEnding, type Endable } from "../flow/endings";
import { holdsBefore, since, templateAround } from "../flow/search";
import { idOf } from "../lib/memory";
import { contains, methodCall, unwrap, type Callback, type Node } from "../syntax/nodes";
import { isSame, item } from "../syntax/references";
import { isTestedBy, sourcesOf, type Source } from "./list-sources";
import type { Lookup } from "./lookup";
import { NamedList } from "./named-list";

// Facts about every item of a list: that it is a key of the map, or a map that holds the key.
// Such a fact is a `Lookup` that reads `item`.

/** Whether the fact holds of the value of an expression, before the step `at`. */
export function holdsOf(lookup: Lookup, value: Node, at: Node): boolean {
  const name = referenceOf(lookup.file, value);
  return Boolean(name && holdsBefore(lookup.file, lookup.about(name), at));
}

function standsSince({ file }: Lookup, step: Node, fact: Endable, at: Node): boolean {
  return step === at || holdsBefore(file, since(step, fact), at);
}

/** Whether the fact holds, before the step `at`, of all that comes from a source. */
export function holdsForSource(lookup: Lookup, source: Source, at: Node): boolean {
  switch (source.kind) {
    case "own":
      return standsSince(lookup, source.list, lookup, at);
    case "ownCopy":
    case "tested":
      return standsSince(lookup, source.step, lookup, at);
    case "element":
      return holdsOf(lookup, source.value, at);
    case "named":
      return holdsBefore(lookup.file, new NamedList(lookup, source.list, source.name), at);
    case "other":
      return false;
  }
}

/** Whether the fact holds of each item when a `for...of` loop takes it. */
export function holdsInLoop(lookup: Lookup, loop: TSESTree.ForOfStatement): boolean {
  const { file } = lookup;
  const sources = sourcesOf(lookup, loop.right);
  return sources.every((source) => {
    // A loop over the map itself sees only what is still there, as long as the name means that map.
    if (source.kind === "own")
      return !firstEnding(
        file,
        lookup.unassigned(lookup.map),
        file.flow.stepsWithin(loop.body, file.flow.ownerOf(loop)),
      );
    if (source.kind !== "ownCopy" || sources.length > 1) return holdsForSource(lookup, source, loop.left);
    // No key comes twice, so a turn may delete its own.
    const inTurn = lookup.within(loop.left);
    const others: Endable = {
      id: `other turns ${idOf(loop)} ${lookup.id}`,
      endedBy: (effect) =>
        contains(loop.body, effect.step) && inTurn.calls(effect.step, "delete") ? undefined : lookup.endedBy(effect),
    };
    return standsSince(lookup, source.step, others, loop.left);
  });
}

/** Whether the fact holds of every item of a list that a template renders. No step comes before that. */
export function holdsInTemplate(lookup: Lookup, list: Node): boolean {
  return sourcesOf(lookup, list).every(({ kind }) => kind === "own" || kind === "ownCopy" || kind === "tested");
}

/** Whether the fact holds of the item that an expression takes from a list: `list.find(…)`, `list.shift()`. */
export function holdsForItem(lookup: Lookup, expression: Node, at: Node): boolean {
  const { call, method = "", receiver } = methodCall(unwrap(expression)) ?? {};
  if (!call || !receiver || !/^(find|findLast|pop|shift)$/.test(method)) return false;
  const isFound = isTestedBy(lookup, call, "truthy");
  if (templateAround(lookup.file, call)) return isFound || holdsInTemplate(lookup, receiver);
  const isGood = isFound || sourcesOf(lookup, receiver).every((source) => holdsForSource(lookup, source, call));
  return isGood && standsSince(lookup, call, lookup, at);
}

/** Whether a fact about a callback's parameter holds whenever a built-in such as `forEach` calls it. */
export function holdsInTurnsOf(lookup: Lookup, callback: Callback): boolean {
  const { file } = lookup;
  const call = runsAtOnce(file, callback);
  const iteration = call && iterationOf(call);
  if (!call || !iteration) return false;
  const isOverMap = lookup.callsOnMap(call, "forEach");
  const patterns = (isOverMap ? [1] : iteration.items).flatMap((index) => callback.params[index] ?? []);
  const pattern = patterns.find((each) => lookup.readsFrom(each));
  if (!pattern) return false;

  const ofItems = lookup.forItemsOf(pattern);
  if (isOverMap) return isSame(ofItems.key, item) && !endingAt(file, ofItems.unassigned(ofItems.map), call);
  if (endingAt(file, ofItems, call)) return false;
  if (templateAround(file, call)) return holdsInTemplate(ofItems, iteration.list);
  return sourcesOf(ofItems, iteration.list).every((source) => {
    // An earlier turn may have changed the list.
    const isChanged =
      source.kind === "named" &&
      !source.isCopy &&
      endingAt(file, new NamedList(ofItems, source.list, source.name), call);
    return source.kind === "own" || (!isChanged && holdsForSource(ofItems, source, call));
  });
}
