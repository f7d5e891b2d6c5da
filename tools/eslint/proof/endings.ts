import {
  aliasesOf,
  dependenciesOf,
  derivedOriginOf,
  isLocalTo,
  lentBy,
  referenceOf,
  keyRemovedBy,
  type Threat,
} from "../changes";
import type { File } from "../file";
import {
  below,
  contents,
  codeIn,
  everything,
  getCall,
  inputsOf,
  is,
  isReassigned,
  item,
  mayLeadTo,
  memberName,
  methodCall,
  ownerOf,
  unwrap,
  variableIn,
  withWrappers,
  type Node,
  type NodeOf,
  type Reference,
} from "../syntax";

// A check holds until the code awaits, removes the key, or changes the key or the map. These are the three.

export const pause: Threat = { id: "pause", reason: "paused", places: [], isMetBy: ({ kind }) => kind === "pause" };

/** A `clear` or a `delete` under one of the names of a map. If the map may evict, a `set` too. */
export function removalFrom(file: File, maps: Reference[], key: Reference, mayEvict: boolean): Threat {
  const places = maps.map((map) => below(map, contents));
  const literal = key.path.length === 0 ? key.literal : undefined;
  // A map that is some item of a list may be any map.
  const isAnyMap = maps[0]?.root === item.root;

  function removesAnother(step: Node): boolean {
    const argument = keyRemovedBy(step);
    return literal !== undefined && argument !== undefined && (file.types.literalOf(argument) ?? literal) !== literal;
  }
  return {
    id: `removal ${maps.map(({ id }) => id).join()} ${literal !== undefined && key.id} ${mayEvict}`,
    reason: "removed",
    places,
    isMetBy({ kind, target, step }) {
      if (kind !== "removal" && !(mayEvict && target.path.at(-1) === contents)) return false;
      const isOnMap = places.some((place) => place.path.length === target.path.length && mayLeadTo(target, place));
      return (isOnMap || isAnyMap) && !(kind === "removal" && removesAnother(step));
    },
  };
}

/** A write to a key or a map, or to anything that it is computed from. */
export function changeOf(file: File, name: Reference): Threat {
  const inputs = dependenciesOf(file, name);
  // A key such as `uri.toString()` may also change in any code that is given `uri`.
  const converted = inputsOf(name).filter(({ path }) => path.at(-1) === everything);
  function isConverted(value: Node): boolean {
    // What was put into a literal goes along with it, but the parts of that may be primitives.
    const isWhole = (lent: Reference, input: Reference): boolean =>
      lent.path.length === input.path.length ||
      (lent.path.length > input.path.length && !is(value, "ArrayExpression", "ObjectExpression"));
    const isHeld = (lent: Reference): boolean =>
      converted.some((input) => isWhole(lent, input) && mayLeadTo(lent, input));
    return aliasesOf(file, value, [everything]).some(isHeld) && !file.types.isPrimitive(value);
  }
  return {
    id: `change ${name.id}`,
    reason: "reassigned",
    places: isFixed(name) ? [] : inputs,
    isMetBy: ({ kind, target, step }) =>
      kind === "call"
        ? converted.length > 0 && lentBy(file, step).some(isConverted)
        : target.variable !== undefined && inputs.some((input) => mayLeadTo(target, input)),
  };
}

/** Whether no other code can change what a reference means. */
export function isFixed(name: Reference): boolean {
  const variable = variableIn(name);
  return name.path.length === 0 && !(variable && isReassigned(variable)) && !derivedOriginOf(name);
}

/** The `readonly` properties of these types do change, as the `value` of a `ComputedRef` and the `size` of a map do. */
const liveTypes = new Set(["ComputedRef", "RefObject", "Map", "ReadonlyMap", "Set", "ReadonlySet", "ReadonlyArray"]);

/** Whether a key stays the same during a pause: it is computed from variables and properties that no other code can assign. */
export function isSteadyKey(file: File, key: Node): boolean {
  function isSteady(part: Node): boolean {
    if (getCall(part)) return false;
    const name = is(part, "Identifier", "MemberExpression") ? referenceOf(file, part) : undefined;
    if (!name) return true;
    if (derivedOriginOf(name)) return false;
    if (!is(part, "MemberExpression")) return isFixed(name) || isAssignedOnlyIn(ownerOf(part), name);
    const isMethod = methodCall(withWrappers(part).parent)?.receiver === part.object;
    // `id.length` and `id.split(":")[0]`
    const isOfOwnValue = is(unwrap(part.object), "CallExpression") || file.types.isPrimitive(part.object);
    return isMethod || isOfOwnValue || isReadonlyField(file, part);
  }
  const name = referenceOf(file, key);
  return name !== undefined && !inputsOf(name).includes(everything) && codeIn(key).every(isSteady);
}

/** Whether a reference is a variable of one function, which no function inside it assigns. */
function isAssignedOnlyIn(owner: Node, name: Reference): boolean {
  const writes = variableIn(name)?.writes;
  return writes !== undefined && isLocalTo(owner, name) && writes.every((write) => ownerOf(write) === owner);
}

/** Only the modifier counts. `Readonly<T>` does not, since that is also the type of Vue's props, which change. */
function isReadonlyField({ types }: File, member: NodeOf<"MemberExpression">): boolean {
  return types.isReadonly(member) && !types.isDeclaredBy(member.object, memberName(member) ?? "", liveTypes);
}
