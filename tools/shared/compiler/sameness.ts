import type ts from "typescript";
import { descend, getOrInsert, idOf, NotChecked, spend } from "../lib";
import { asking, flags, isError, type Program, type Type } from "./program";
import { argumentsOf, isReadonlyProperty, isWritableList, partOf, valueOfIndex } from "./members";

// Whether two types allow the same values and the same uses, however they are spelt. To be assignable to each other is not
// enough: that also holds for `any` and any type, for `number` and an enum, and where a member is optional or `readonly`.

/** A part of a type could not be resolved. */
export class Unresolved extends NotChecked {}

export function fitBothWays({ checker }: Program, a: Type, b: Type): boolean {
  return checker.isTypeAssignableTo(a, b) && checker.isTypeAssignableTo(b, a);
}

export function isSameType(program: Program, first: Type, second: Type): boolean {
  const { checker } = program;
  /** A recursive type leads back to a pair that is being compared. That pair counts as the same until a part differs. */
  const answers = new Map<string, boolean>();

  function isSame(a: Type | undefined, b: Type | undefined): boolean {
    if (!a || !b || isError(a) || isError(b)) throw new Unresolved();
    const id = `${idOf(a)} ${idOf(b)}`;
    return getOrInsert(answers, id, () => {
      answers.set(id, true);
      return descend(() => areSameMembers(program.membersOf(a), program.membersOf(b)));
    });
  }

  function areSameMembers(as: readonly Type[], bs: readonly Type[]): boolean {
    const [a, b] = [as[0], bs[0]];
    if (a && b && as.length === 1 && bs.length === 1) return isSameMember(a, b);
    const [pairsOfA, pairsOfB] = [valuesByKey(as), valuesByKey(bs)];
    if (pairsOfA && pairsOfB) return areSamePairs(pairsOfA, pairsOfB);
    return areAmong(as, bs) && areAmong(bs, as);
  }

  function areAmong(members: readonly Type[], others: readonly Type[]): boolean {
    const identical = new Set(others);
    return members.every((member) =>
      identical.has(member) ? isSameMember(member, member) : others.some((other) => isSame(member, other)),
    );
  }

  /** For a union of pairs, the values that go with each key. So `["s" | "m", 1]` and `["s", 1] | ["m", 1]` give the same. */
  function valuesByKey(members: readonly Type[]): Map<Type, Type[]> | undefined {
    const values = new Map<Type, Type[]>();
    for (const member of members) {
      const [key, value] = isPair(member) ? argumentsOf(program, member) : [];
      if (!key || !value) return undefined;
      for (const each of program.membersOf(key)) getOrInsert(values, each, () => []).push(...program.membersOf(value));
    }
    return values;
  }

  function areSamePairs(a: Map<Type, Type[]>, b: Map<Type, Type[]>): boolean {
    const isInB = ([key, values]: [Type, Type[]]): boolean =>
      isSameMember(key, key) && areSameMembers(values, b.get(key) ?? []);
    return a.size === b.size && [...a].every(isInB);
  }

  /** A tuple of two items that can be written to. Its `length` rules out an optional item and a rest. */
  function isPair(type: Type): boolean {
    return checker.isTupleType(type) && isWritableList(program, type) && partOf(program, type, "length")?.value === 2;
  }

  function isSameMember(a: Type, b: Type): boolean {
    spend();
    if (isError(a) || isError(b)) throw new Unresolved();
    // Even on both sides, an `any` may stand for two types that could not be resolved.
    if (a.intrinsicName === "any" || b.intrinsicName === "any") return false;
    if (a === b && !hasFlag(a, flags.reference)) return true;
    if (a.target !== undefined && a.target === b.target && hasFlag(a, flags.reference)) return haveSameArguments(a, b);
    if (!fitBothWays(program, a, b)) return false;
    if (checker.isTupleType(a) && checker.isTupleType(b)) return haveSameArguments(a, b);
    if (isObject(a) && isObject(b)) return haveSameShape(a, b);
    // A brand, or a type that waits for a type argument. Two type parameters of one name do not fit each other.
    const [textOfA, textOfB] = [a, b].map((type) => checker.typeToString(type, undefined, flags.unaliasedText));
    return textOfA === textOfB && !/\bany\b/.test(textOfA ?? "");
  }

  function areSameInOrder(as: readonly Type[], bs: readonly Type[]): boolean {
    return as.length === bs.length && as.every((each, index) => isSame(each, bs[index]));
  }

  function haveSameArguments(a: Type, b: Type): boolean {
    return areSameInOrder(argumentsOf(program, a), argumentsOf(program, b));
  }

  function isObject(type: Type): boolean {
    return type.objectFlags !== undefined && checker.getApparentType(type) === type;
  }

  function haveSameShape(a: Type, b: Type): boolean {
    // Unlike an interface or a class, a type literal passes for a `Record<string, …>`.
    if (hasFlag(a, flags.named) !== hasFlag(b, flags.named)) return false;
    const kinds = [flags.callSignature, flags.constructSignature];
    return haveSameProperties(a, b) && haveSameIndexes(a, b) && kinds.every((kind) => haveSameSignatures(a, b, kind));
  }

  function haveSameSignatures(a: Type, b: Type, kind: number): boolean {
    const [ofA, ofB] = [checker.getSignaturesOfType(a, kind), checker.getSignaturesOfType(b, kind)];
    // Each generic signature has type parameters of its own, so two of them are never found to be the same.
    const typesIn = (signature: ts.Signature): Type[] => [
      checker.getReturnTypeOfSignature(signature),
      ...asking(() => signature.getParameters()).map((parameter) => checker.getTypeOfSymbol(parameter)),
    ];
    const isInB = (signature: ts.Signature, index: number): boolean =>
      ofB[index] !== undefined && areSameInOrder(typesIn(signature), typesIn(ofB[index]));
    return ofA.length === ofB.length && ofA.every(isInB);
  }

  function haveSameProperties(a: Type, b: Type): boolean {
    const ofA = checker.getPropertiesOfType(a);
    const ofB = new Map(checker.getPropertiesOfType(b).map((property) => [property.name, property]));
    function isInB(property: ts.Symbol): boolean {
      const other = ofB.get(property.name);
      return (
        other !== undefined &&
        (property.flags & flags.optional) === (other.flags & flags.optional) &&
        isReadonlyProperty(program, property) === isReadonlyProperty(program, other) &&
        isSame(checker.getTypeOfSymbol(property), checker.getTypeOfSymbol(other))
      );
    }
    return ofA.length === ofB.size && ofA.every(isInB);
  }

  function haveSameIndexes(a: Type, b: Type): boolean {
    const [ofA, ofB] = [checker.getIndexInfosOfType(a), checker.getIndexInfosOfType(b)];
    function isInB(index: ts.IndexInfo): boolean {
      const other = ofB.find(({ keyType }) => keyType === index.keyType);
      if (!other || Boolean(index.isReadonly) !== Boolean(other.isReadonly)) return false;
      return isSame(valueOfIndex(index), valueOfIndex(other));
    }
    return ofA.length === ofB.length && ofA.every(isInB);
  }

  return isSame(first, second);
}

function hasFlag({ objectFlags = 0 }: Type, flag: number): boolean {
  return (objectFlags & flag) !== 0;
}
