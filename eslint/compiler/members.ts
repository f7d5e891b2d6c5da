import type ts from "typescript";
import type { Names } from "../lib";
import { flags, type CheckedFile, type Type } from "./checker";

// What a type has for members, and where they are declared.

export const maps: Names = new Set(["Map", "ReadonlyMap", "WeakMap"]);

/** The second name is that of a copied file from release 0.1. */
export const proofs: Names = new Set(["Proof", "ProofMembers"]);

export function propertyOf({ checker }: CheckedFile, type: Type, name: string): ts.Symbol | undefined {
  return checker.getPropertyOfType(checker.getApparentType(checker.getNonNullableType(type)), name);
}

/** The type of a property, or else what an index signature holds, such as the items of an array. */
export function partOf(file: CheckedFile, type: Type | undefined, name?: unknown): Type | undefined {
  const { checker } = file;
  const property = type && typeof name === "string" && propertyOf(file, type, name);
  if (property) return checker.getTypeOfSymbol(property);
  const [index] = type ? checker.getIndexInfosOfType(checker.getNonNullableType(type)) : [];
  // Version 7 calls it `valueType`.
  return index?.type ?? (index as { valueType?: Type } | undefined)?.valueType;
}

/** The interface or the class that declares a member. A type literal goes by the name of its alias. */
export function declarerOf(file: CheckedFile, handle: object): string {
  const owner = file.declarationOf(handle)?.parent;
  return (owner?.name ?? owner?.parent?.name)?.text ?? "";
}

/** Whether a class declares a member that a map declares too. */
export function isOverride(file: CheckedFile, handle: object): boolean {
  const name = declarerOf(file, handle);
  if (maps.has(name) || proofs.has(name)) return false;
  return !/^(\w+\s+)*interface\s/.test(file.declarationOf(handle)?.parent.getText() ?? "");
}

export function isReadonly(file: CheckedFile, handle: object): boolean {
  const { modifiers = [] } = (file.declarationOf(handle) ?? {}) as { modifiers?: readonly ts.Node[] };
  return Array.from(modifiers).some((modifier) => modifier.getText() === "readonly");
}

/** What each signature of a function returns. */
export function resultsOf({ checker }: CheckedFile, type: Type | undefined): Type[] {
  const signatures = type ? checker.getSignaturesOfType(type, flags.callSignature) : [];
  return signatures.map((signature) => checker.getReturnTypeOfSignature(signature));
}

/** Whether a parameter has a free type parameter for its type, which the result and the callbacks do not name. */
export function isSwallowed(file: CheckedFile, handle: object, index: number): boolean {
  const { parameters = [], typeParameters = [], type } = file.declarationOf(handle) ?? {};
  const types = Array.from(parameters, (each) => each.type?.getText() ?? "");
  const name = types[index];
  const free = Array.from(typeParameters).filter((each) => each.name.text === name && !each.constraint);
  if (!type || free.length === 0) return false;
  const others = [type.getText(), ...types.filter((each) => each !== name)];
  return !others.some((text) => text.split(/[^\w$]+/).includes(name ?? ""));
}
