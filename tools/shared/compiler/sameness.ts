import type ts from "typescript";
import { descend, getOrInsert, idOf, NotChecked, spend } from "../lib";
import {
  argumentsOf,
  demandOf,
  isReadonlyProperty,
  isWritableList,
  parametersOf,
  partOf,
  valueOfIndex,
} from "./members";
import { sortedTextOf } from "./printed";
import { asking, flags, isError, type Program, type Type, type Typed } from "./program";

// Whether two types allow the same values and the same uses, however they are spelt. To be assignable to each other is not
// enough: that also holds for `any` and any type, for `number` and an enum, and where a member is optional or `readonly`.
//
// The two may be of two programs, as a type before and after an edit. No compiler can relate those, so there a type is
// identical to another if the two print alike.

/** A part of a type could not be resolved. */
export class Unresolved extends NotChecked {}

/** Types of two programs cannot be assigned to each other, so nothing speaks against them. */
export function fitBothWays(a: Typed, b: Typed): boolean {
  const { checker } = a.program;
  if (a.program !== b.program) return true;
  return checker.isTypeAssignableTo(a.type, b.type) && checker.isTypeAssignableTo(b.type, a.type);
}

export function isSameType(first: Typed, second: Typed): boolean {
  const [left, right] = [first.program, second.program];
  /** A recursive type leads back to a pair that is being compared. That pair counts as the same until a part differs. */
  const answers = new Map<string, boolean>();
  const identityOf = (program: Program, type: Type): unknown =>
    left === right ? type : sortedTextOf({ program, type });
  const areIdentical = (a: Type, b: Type): boolean => identityOf(left, a) === identityOf(right, b);

  /** Here and below, `a` is of the left program and `b` of the right one. */
  function isSame(a: Type | undefined, b: Type | undefined): boolean {
    if (!a || !b) return a === b;
    if (left !== right && areIdentical(a, b)) return true;
    const id = `${idOf(a)} ${idOf(b)}`;
    return getOrInsert(answers, id, () => {
      answers.set(id, true);
      return descend(() => areSameMembers(left.membersOf(a), right.membersOf(b)));
    });
  }

  function areSameMembers(as: readonly Type[], bs: readonly Type[]): boolean {
    const [a, b] = [as[0], bs[0]];
    if (a && b && as.length === 1 && bs.length === 1) return isSameMember(a, b);
    const [pairsOfA, pairsOfB] = [valuesByKey(left, as), valuesByKey(right, bs)];
    if (pairsOfA && pairsOfB) return areSamePairs(pairsOfA, pairsOfB);

    const twins = new Map(bs.map((each) => [identityOf(right, each), each]));
    const matched = new Set<Type>();
    function hasMatch(member: Type): boolean {
      const twin = twins.get(identityOf(left, member));
      const match = (twin ? [twin] : bs).find((other) => isSame(member, other));
      if (match) matched.add(match);
      return match !== undefined;
    }
    return as.every(hasMatch) && bs.every((other) => matched.has(other) || as.some((each) => isSame(each, other)));
  }

  /** For a union of pairs, the values that go with each key. So `["s" | "m", 1]` and `["s", 1] | ["m", 1]` give the same. */
  function valuesByKey(program: Program, members: readonly Type[]): Map<unknown, Type[]> | undefined {
    const values = new Map<unknown, Type[]>();
    for (const member of members) {
      const [key, value] = isPair(program, member) ? argumentsOf(program, member) : [];
      if (!key || !value) return undefined;
      for (const each of program.membersOf(key))
        getOrInsert(values, identityOf(program, each), () => []).push(...program.membersOf(value));
    }
    return values;
  }

  function areSamePairs(a: Map<unknown, Type[]>, b: Map<unknown, Type[]>): boolean {
    return a.size === b.size && [...a].every(([key, values]) => areSameMembers(values, b.get(key) ?? []));
  }

  function isSameMember(a: Type, b: Type): boolean {
    spend();
    if (left !== right && areIdentical(a, b)) return true;
    if (isError(a) || isError(b)) throw new Unresolved();
    // Even on both sides, an `any` may stand for two types that could not be resolved.
    if (a.intrinsicName === "any" || b.intrinsicName === "any") return false;
    if (a === b && !hasFlag(a, flags.reference)) return true;
    if (haveSameTarget(a, b)) return haveSameArguments(a, b);
    if (!fitBothWays({ program: left, type: a }, { program: right, type: b })) return false;
    if (left.checker.isTupleType(a) && right.checker.isTupleType(b)) return areSameTuples(a, b);
    if (isObject(left, a) && isObject(right, b)) return haveSameShape(a, b);
    // A brand, or a type that waits for a type argument. Two type parameters of one name do not fit each other.
    const text = left.checker.typeToString(a, undefined, flags.unaliasedText);
    return text === right.checker.typeToString(b, undefined, flags.unaliasedText) && !/\bany\b/.test(text);
  }

  /** Whether two types are one class or interface, such as `Set`, with whatever type arguments. */
  function haveSameTarget(a: Type, b: Type): boolean {
    if (!hasFlag(a, flags.reference) || !hasFlag(b, flags.reference)) return false;
    if (left === right) return a.target === b.target;
    const [nameOfA, nameOfB] = [a, b].map((type) => asking(() => type.getSymbol()?.name));
    return nameOfA !== undefined && nameOfA === nameOfB;
  }

  function haveSameArguments(a: Type, b: Type): boolean {
    const [ofA, ofB] = [argumentsOf(left, a), argumentsOf(right, b)];
    return areSameInOrder(ofA, ofB, isSame);
  }

  function areSameTuples(a: Type, b: Type): boolean {
    if (isWritableList(left, a) !== isWritableList(right, b)) return false;
    return isSame(partOf(left, a, "length"), partOf(right, b, "length")) && haveSameArguments(a, b);
  }

  function haveSameShape(a: Type, b: Type): boolean {
    // Unlike an interface or a class, a type literal passes for a `Record<string, …>`.
    if (hasFlag(a, flags.named) !== hasFlag(b, flags.named)) return false;
    const kinds = [flags.callSignature, flags.constructSignature];
    return haveSameProperties(a, b) && haveSameIndexes(a, b) && kinds.every((kind) => haveSameSignatures(a, b, kind));
  }

  function haveSameSignatures(a: Type, b: Type, kind: number): boolean {
    const [ofA, ofB] = [left.checker.getSignaturesOfType(a, kind), right.checker.getSignaturesOfType(b, kind)];
    return areSameInOrder(ofA, ofB, isSameSignature);
  }

  /** In one program, each generic signature has type parameters of its own, so two of them are never found to be the same. */
  function isSameSignature(a: ts.Signature, b: ts.Signature): boolean {
    const [guardOfA, guardOfB] = [
      left.checker.getTypePredicateOfSignature(a),
      right.checker.getTypePredicateOfSignature(b),
    ];
    const isSameParameter = (ofA: ts.Symbol, ofB: ts.Symbol): boolean =>
      demandOf(left, ofA) === demandOf(right, ofB) && haveSameType(ofA, ofB);
    return (
      isSame(guardOfA?.type, guardOfB?.type) &&
      isSame(left.checker.getReturnTypeOfSignature(a), right.checker.getReturnTypeOfSignature(b)) &&
      areSameInOrder(parametersOf(a), parametersOf(b), isSameParameter)
    );
  }

  function haveSameType(a: ts.Symbol, b: ts.Symbol): boolean {
    return isSame(left.checker.getTypeOfSymbol(a), right.checker.getTypeOfSymbol(b));
  }

  function haveSameProperties(a: Type, b: Type): boolean {
    const ofA = left.checker.getPropertiesOfType(a);
    const ofB = new Map(right.checker.getPropertiesOfType(b).map((property) => [property.name, property]));
    function isInB(property: ts.Symbol): boolean {
      const other = ofB.get(property.name);
      return (
        other !== undefined &&
        (property.flags & flags.optional) === (other.flags & flags.optional) &&
        isReadonlyProperty(left, property) === isReadonlyProperty(right, other) &&
        haveSameType(property, other)
      );
    }
    return ofA.length === ofB.size && ofA.every(isInB);
  }

  function haveSameIndexes(a: Type, b: Type): boolean {
    const [ofA, ofB] = [left.checker.getIndexInfosOfType(a), right.checker.getIndexInfosOfType(b)];
    // `keyof` gives `string` for `Record<string, V>`, and `string | number` for an index signature.
    if (ofA.length > 0 && hasFlag(a, flags.mapped) !== hasFlag(b, flags.mapped)) return false;
    function isInB(index: ts.IndexInfo): boolean {
      const other = ofB.find(({ keyType }) => areIdentical(index.keyType, keyType));
      if (!other || Boolean(index.isReadonly) !== Boolean(other.isReadonly)) return false;
      return isSame(valueOfIndex(index), valueOfIndex(other));
    }
    return ofA.length === ofB.length && ofA.every(isInB);
  }

  return isSame(first.type, second.type);
}

function areSameInOrder<Item>(
  as: readonly Item[],
  bs: readonly Item[],
  isSame: (a: Item, b: Item) => boolean,
): boolean {
  return as.length === bs.length && as.every((each, index) => isSame(each, bs[index] as Item));
}

/** A tuple of two items that can be written to. Its `length` rules out an optional item and a rest. */
function isPair(program: Program, type: Type): boolean {
  const isTuple = program.checker.isTupleType(type);
  return isTuple && isWritableList(program, type) && partOf(program, type, "length")?.value === 2;
}

function isObject({ checker }: Program, type: Type): boolean {
  return type.objectFlags !== undefined && checker.getApparentType(type) === type;
}

function hasFlag({ objectFlags = 0 }: Type, flag: number): boolean {
  return (objectFlags & flag) !== 0;
}
