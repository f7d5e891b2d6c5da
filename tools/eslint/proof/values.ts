import {
  aliasesOf,
  isOutOfSight,
  isPrivateAt,
  isSharedAt,
  lentBy,
  referenceOf,
  type Change,
  type Threat,
} from "../changes";
import { holdsAt, holdsSince, type Fact, type Known } from "../flow";
import {
  anyProperty,
  below,
  branchesOf,
  builtIn,
  codeIn,
  constantOf,
  definitionIn,
  everything,
  inputsOf,
  is,
  isCallback,
  isSame,
  item,
  mayLeadTo,
  methodCall,
  missingIn,
  resultOf,
  unwrap,
  type Node,
  type Reference,
} from "../syntax";
import { mayGiveNothing } from "./defined-keys";
import { pause } from "./endings";
import { copiedBy, holdsAfterEachTurn, isOwnList, isTestedBy, loopEndedBy } from "./list-shapes";
import type { Lookup } from "./lookup";

// Whether a lookup about `item` holds of a value, or of all the items of a list, when the code has reached the node `at`.

export function holdsOf(lookup: Lookup, expression: Node, at: Node): boolean {
  const { file } = lookup;
  const value = unwrap(expression);
  // A missing map cannot be read at all, but a missing key can be looked up.
  const needsValue = lookup.assumed === "nothing" && lookup.map.root !== item.root;
  const name = referenceOf(file, value);
  if (name && holdsAt(file, lookup.about(name), at)) return true;
  if (needsValue && mayGiveNothing(value)) return false;
  if (missingIn(value)) return true;
  const list = builtIn(value)?.gives === "item" && methodCall(value)?.receiver;
  const heldThen = list
    ? isTestedBy(lookup, value, "truthy") || holdsOfAll(lookup, list, value)
    : branchesOf(value)?.every((branch) => holdsOf(lookup, branch, branch));
  return Boolean(heldThen) && holdsSince(file, lookup.threats, value, at);
}

/** `assumed` is a list of which the lookup is taken to hold, in order to see whether a step keeps that so. */
export function holdsOfAll(lookup: Lookup, expression: Node, at: Node, assumed?: Reference): boolean {
  const { file } = lookup;
  const list = unwrap(expression);
  if (isOwnList(lookup, list) || (methodCall(list)?.method === "filter" && isTestedBy(lookup, list, "truthy")))
    return holdsSince(file, lookup.threats, list, at);
  if (is(list, "ArrayExpression")) return holdsOfEach(lookup, list.elements, at, assumed);
  const sources = is(list, "ConditionalExpression") ? branchesOf(list) : copiedBy(list);
  if (sources) return [sources].flat().every((source) => holdsOfAll(lookup, source, at, assumed));
  const name = referenceOf(file, list);
  return name !== undefined && (isSame(name, assumed) || holdsAt(file, listFact(lookup, list, name), at));
}

/** The elements of an array, or the arguments of a `push`. */
function holdsOfEach(lookup: Lookup, values: (Node | null)[], at: Node, assumed?: Reference): boolean {
  return values.every((value) =>
    is(value, "SpreadElement") ? holdsOfAll(lookup, value.argument, at, assumed) : value && holdsOf(lookup, value, at),
  );
}

/** The fact that a lookup holds of every item of a list that has a name. */
export function listFact(lookup: Lookup, list: Node, name: Reference): Fact {
  const { file } = lookup;
  const id = `items ${name.id} ${lookup.id}`;
  const names = [name, ...aliasesOf(file, list)];
  /** What the lookup reads from the items, such as `rows[index].id`. */
  const places = names
    .map((each) => lookup.about(below(each, anyProperty)))
    .flatMap(({ map, key }) => [map, key].flatMap(inputsOf));

  function isList(node: Node | undefined): boolean {
    return isSame(name, node && referenceOf(file, node));
  }

  function isShownBy(part: Node, known: Known): boolean {
    const { method, receiver } = methodCall(part) ?? {};
    const isAboutAll = (method === "every" && known === "truthy") || (method === "some" && known === "falsy");
    return isAboutAll && isList(receiver) && isTestedBy(lookup, part, known);
  }

  function isMadeBy(step: Node): boolean {
    const loop = loopEndedBy(step);
    if (loop) return isList(loop.list) && holdsAfterEachTurn(lookup, loop, threats);
    const { target, value } = definitionIn(step) ?? {};
    if (!target || !value) return false;
    if (!isList(target)) return isMadeIntoMap(unwrap(value)) && lookup.isMap(target);
    // `keys = keys.filter(…)` only keeps the fact. Taking it so spares a search within a search for each such step.
    return !codeIn(value).some((each) => isList(each)) && isGivenGoodItems(step);
  }

  /** `new Map(list.map((each) => [key, value]))` */
  function isMadeIntoMap(value: Node): boolean {
    const [entries] = is(value, "NewExpression") ? value.arguments : [];
    const { method, receiver, argument } = methodCall(entries && unwrap(entries)) ?? {};
    if (method !== "map" || !isCallback(argument) || !isList(receiver)) return false;
    const [[pattern], result] = [argument.params, resultOf(argument)];
    const entry = result && unwrap(result);
    const key = is(entry, "ArrayExpression") && entry.elements[0];
    return Boolean(pattern && key && lookup.within(pattern).isKey(key));
  }

  /** Whether a step brings no item into the list but those of which the lookup holds. */
  function isGivenGoodItems(step: Node): boolean {
    const { target, value } = definitionIn(step) ?? {};
    if (target && value) {
      // Only a constant is known as another name of the list that it was given.
      const isLostAlias = referenceOf(lookup.file, value) && !constantOf(target);
      return isList(target) && !isLostAlias && holdsOfAll(lookup, value, step, name);
    }
    const { call, method, receiver } = methodCall(step) ?? {};
    const changes = builtIn(step)?.changes;
    if (!call || changes !== "adds") return changes === "drops";
    return isList(receiver) && holdsOfEach(lookup, call.arguments.slice(method === "splice" ? 2 : 0), step, name);
  }

  function isChangedBy({ kind, target, step }: Change): boolean {
    if (kind !== "call") {
      if (!places.some((place) => mayLeadTo(target, place))) return false;
      const isOfItems = names.some((each) => mayLeadTo(target, below(each, anyProperty)));
      return !isOfItems || !isGivenGoodItems(step);
    }
    const holdsList = (lent: Reference): boolean =>
      names.some((name) => lent.path.length <= name.path.length + 1 && mayLeadTo(lent, below(name, everything)));
    const mayBeFilled = (value: Node): boolean =>
      aliasesOf(file, value, [everything]).some(holdsList) && !(isList(value) && file.types.isOnlyRead(value));
    return (
      lentBy(file, step).some(mayBeFilled) ||
      (isOutOfSight(file, step) && names.some((name) => isSharedAt(file, name, step)))
    );
  }

  const isExposedBy = (change: Change): boolean =>
    pause.isMetBy(change) && !names.every((each) => isPrivateAt(file, each, change.step));
  const threats: Threat[] = [
    ...lookup.threats,
    { id, reason: "reassigned", places, isMetBy: isChangedBy },
    { ...pause, id: `pause ${id}`, isMetBy: isExposedBy },
  ];
  return { id, threats, isShownBy, isMadeBy };
}
