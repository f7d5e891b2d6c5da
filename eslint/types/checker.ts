import type { Node } from "../syntax/nodes";

// The part of the compiler that the rules use. The classic API and that of TypeScript 7 agree on these names.

export interface Type {
  flags: number;
  /** Set for a literal type. */
  value?: unknown;
}

export interface TypeSymbol {
  declarations?: readonly object[];
}

export interface Signature {
  declaration?: object;
}

export interface Checker {
  getApparentType(type: Type): Type | undefined;
  getContextualType(node: object): Type | undefined;
  getNeverType(): Type;
  getNonNullableType(type: Type): Type | undefined;
  getNullType(): Type;
  getNumberType(): Type;
  getPropertyOfType(type: Type, name: string): TypeSymbol | undefined;
  getResolvedSignature(call: object): Signature | undefined;
  getReturnTypeOfSignature(signature: Signature): Type | undefined;
  getSignaturesOfType(type: Type, kind: number): readonly Signature[];
  getStringType(): Type;
  getTypeAtLocation(node: object): Type | undefined;
  getTypeOfSymbol(symbol: TypeSymbol): Type | undefined;
  getTypePredicateOfSignature(signature: Signature): { kind: number; parameterIndex?: number; type?: Type } | undefined;
  getUndefinedType(): Type;
  getUnknownType(): Type;
  isTypeAssignableTo(source: Type, target: Type): boolean;
  resolveName(name: string, location: object, meaning: number): TypeSymbol | undefined;
  typeToString(type: Type, location: object | undefined, flags: number): string;
}

export interface Declaration {
  name?: { text?: string };
  parent?: Declaration;
  getText(): string;
}

/** A checker, and the ways from the linter's nodes and its own handles to its syntax tree. */
export interface CheckedFile {
  checker: Checker;
  /** Nothing for a node that the compiler has not seen, as in a Vue template. */
  nodeOf(node: Node): object | undefined;
  declarationOf(handle: object): Declaration | undefined;
  /** The symbols of the names at some offsets. Only TypeScript 7 has it, where it saves fetching the tree. */
  symbolsAt?(offsets: number[]): (TypeSymbol | undefined)[];
  /** Types for the nodes that the compiler has not seen. */
  template?: { typeOf(node: Node): Type | undefined; isLoaded(addOn?: string): boolean };
}

/** The compiler's flags, which have one value in every supported version. */
export const flags = { callSignature: 0, assertsIdentifier: 3, typeOrNamespace: 788968 | 1920, fullText: 1 | 64 };
