import type ts from "typescript";
import type { Names } from "../lib";
import { asking, flags, type Program, type Type } from "./program";

// What a type has for members, and where they are declared.

export const maps: Names = new Set(["Map", "ReadonlyMap", "WeakMap"]);

/** The second name is that of a copied file from release 0.1. */
export const proofs: Names = new Set(["Proof", "ProofMembers"]);

export function propertyOf({ checker }: Program, type: Type, name: string): ts.Symbol | undefined {
  return checker.getPropertyOfType(checker.getApparentType(checker.getNonNullableType(type)), name);
}

/** The type of a property, or else what an index signature holds, such as the items of an array. */
export function partOf(program: Program, type: Type | undefined, name?: unknown): Type | undefined {
  const { checker } = program;
  const property = type && typeof name === "string" && propertyOf(program, type, name);
  if (property) return checker.getTypeOfSymbol(property);
  const [index] = type ? checker.getIndexInfosOfType(checker.getNonNullableType(type)) : [];
  return index && valueOfIndex(index);
}

/** What an index signature holds. Version 7 calls it `valueType`. */
export function valueOfIndex(index: ts.IndexInfo): Type | undefined {
  return index.type ?? (index as { valueType?: Type }).valueType;
}

/** The `Key` of `Set<Key>`, or the items of a tuple. */
export function argumentsOf({ checker }: Program, type: Type): readonly Type[] {
  return (type.objectFlags ?? 0) & flags.reference ? checker.getTypeArguments(type as ts.TypeReference) : [];
}

/** False for a `readonly` array or tuple. */
export function isWritableList({ checker }: Program, type: Type): boolean {
  return checker.getPropertyOfType(type, "push") !== undefined;
}

/** The interface or the class that declares a member. A type literal goes by the name of its alias. */
export function declarerOf(program: Program, handle: object): string {
  const owner = program.declarationOf(handle)?.parent;
  return (owner?.name ?? owner?.parent?.name)?.text ?? "";
}

/** Whether a class declares a member that a map declares too. */
export function isOverride(program: Program, handle: object): boolean {
  const name = declarerOf(program, handle);
  if (maps.has(name) || proofs.has(name)) return false;
  return !/^(\w+\s+)*interface\s/.test(program.declarationOf(handle)?.parent.getText() ?? "");
}

export function isReadonly(program: Program, handle: object): boolean {
  const { modifiers = [] } = (program.declarationOf(handle) ?? {}) as { modifiers?: readonly ts.Node[] };
  return Array.from(modifiers).some((modifier) => modifier.getText() === "readonly");
}

/** Whether a property cannot be assigned: by its modifier, as a getter alone, or by way of `Readonly` or `as const`. */
export function isReadonlyProperty(program: Program, property: ts.Symbol): boolean {
  // Versions 5 and 6 keep these flags in `links`.
  const { checkFlags, links } = property as { checkFlags?: number; links?: { checkFlags?: number } };
  if ((checkFlags ?? links?.checkFlags ?? 0) & flags.readonly) return true;
  if ((property.flags & (flags.getter | flags.setter)) === flags.getter) return true;
  return property.valueDeclaration !== undefined && isReadonly(program, property.valueDeclaration);
}

/** Whether a call must give a parameter, may leave it out, or may give any number. */
export function demandOf(program: Program, { valueDeclaration }: ts.Symbol): "required" | "optional" | "rest" {
  const declaration = (valueDeclaration && program.declarationOf(valueDeclaration)) as
    Partial<ts.ParameterDeclaration> | undefined;
  if (declaration?.dotDotDotToken) return "rest";
  return (declaration?.questionToken ?? declaration?.initializer) ? "optional" : "required";
}

/** The parameters of a signature, with its `this` first. Version 7 has a method for that one. */
export function parametersOf(signature: ts.Signature): ts.Symbol[] {
  const own = signature as { thisParameter?: ts.Symbol; getThisParameter?(): ts.Symbol | undefined };
  const self = asking(() => (own.getThisParameter ? own.getThisParameter() : own.thisParameter));
  return [...(self ? [self] : []), ...asking(() => signature.getParameters())];
}

/** What each signature of a function returns. */
export function resultsOf({ checker }: Program, type: Type | undefined): Type[] {
  const signatures = type ? checker.getSignaturesOfType(type, flags.callSignature) : [];
  return signatures.map((signature) => checker.getReturnTypeOfSignature(signature));
}

/** Whether a parameter has a free type parameter for its type, which the result and the callbacks do not name. */
export function isSwallowed(program: Program, handle: object, index: number): boolean {
  const { parameters = [], typeParameters = [], type } = program.declarationOf(handle) ?? {};
  const types = Array.from(parameters, (each) => each.type?.getText() ?? "");
  const name = types[index];
  const free = Array.from(typeParameters).filter((each) => each.name.text === name && !each.constraint);
  if (!type || free.length === 0) return false;
  const others = [type.getText(), ...types.filter((each) => each !== name)];
  return !others.some((text) => text.split(/[^\w$]+/).includes(name ?? ""));
}
