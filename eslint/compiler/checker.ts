import type { Node } from "../syntax/nodes";

// The part of the compiler that the rules use. The classic API and that of TypeScript 7 agree on most of these names.

export interface Type {
  flags: number;
  /** Set for a literal type. */
  value?: unknown;
  /** Set for `any` and `unknown`, and for what stands in for a type that could not be resolved. */
  intrinsicName?: string;
}

export interface TypeSymbol {
  name: string;
  declarations?: readonly object[];
}

export interface Signature {
  declaration?: object;
}

export interface Checker {
  getApparentType(type: Type): Type | undefined;
  getBigIntType(): Type;
  getBooleanType(): Type;
  getContextualType(node: object): Type | undefined;
  getDeclaredTypeOfSymbol(symbol: TypeSymbol): Type;
  /** The classic API says `type`, and version 7 `valueType`. */
  getIndexInfosOfType(type: Type): readonly { type?: Type; valueType?: Type }[];
  getNeverType(): Type;
  getNonNullableType(type: Type): Type | undefined;
  getNullType(): Type;
  getNumberType(): Type;
  getPropertiesOfType(type: Type): readonly TypeSymbol[];
  getPropertyOfType(type: Type, name: string): TypeSymbol | undefined;
  getResolvedSignature(call: object): Signature | undefined;
  getReturnTypeOfSignature(signature: Signature): Type | undefined;
  getSignaturesOfType(type: Type, kind: number): readonly Signature[];
  getStringType(): Type;
  getTypeArguments(type: Type): readonly Type[];
  getTypeAtLocation(node: object): Type | undefined;
  getTypeOfSymbol(symbol: TypeSymbol): Type | undefined;
  getTypePredicateOfSignature(signature: Signature): { kind: number; parameterIndex?: number; type?: Type } | undefined;
  getUndefinedType(): Type;
  isTypeAssignableTo(source: Type, target: Type): boolean;
  typeToString(type: Type, location: object | undefined, flags: number): string;
}

export interface Declaration {
  name?: { text?: string };
  parent?: Declaration;
  type?: Declaration;
  constraint?: Declaration;
  parameters?: Iterable<Declaration>;
  typeParameters?: Iterable<Declaration>;
  getText(): string;
}

/** A project's checker, and what the two APIs spell differently. */
export interface Project {
  checker: Checker;
  /** What a name means at a node, or else in the global scope. */
  resolveName(name: string, meaning: number, location?: object): TypeSymbol | undefined;
  exportOf(namespace: TypeSymbol, name: string): TypeSymbol | undefined;
  /** The members of a union. Any other type is its only member. */
  membersOf(type: Type): readonly Type[];
  declarationOf(handle: object): Declaration | undefined;
}

/** A file of a project, with the way from the linter's nodes to the compiler's. */
export interface CheckedFile extends Project {
  /** Nothing for a node that the compiler has not seen, as in a Vue template. */
  nodeOf(node: Node): { parent?: object } | undefined;
  /** The symbols of the names at some offsets. Only TypeScript 7 has it, where it saves fetching the tree. */
  symbolsAt?(offsets: number[]): (TypeSymbol | undefined)[];
}

/** The text that is being linted, under the name by which a compiler gets it. */
export interface Source {
  path: string;
  text: string;
  /** No such file is on disk: it is the script of a component, a block from a processor, or new and unsaved. */
  isVirtual: boolean;
}

/** A compiler that stays loaded. */
export interface Compiler {
  /** The files that a config lists. */
  filesOf(config: string): string[];
  /** A config's project with the source in it. There is no `file` if the project neither lists nor imports it. */
  open(config: string, source: Source): { project: Project; file?: CheckedFile; filesRead: () => readonly string[] };
  /** Reads these files again when they are next needed. */
  forget(files: string[]): void;
  close(): void;
}

/** A compiler threw an error, or its process has ended. */
export class CompilerFailure extends Error {
  constructor(cause: unknown) {
    super(cause instanceof Error ? cause.message.split("\n")[0] : String(cause), { cause });
  }
}

/** Runs code that does nothing but ask a compiler. */
export function asking<Result>(ask: () => Result): Result {
  try {
    return ask();
  } catch (error) {
    throw error instanceof CompilerFailure ? error : new CompilerFailure(error);
  }
}

/** The compiler's flags, which have one value in every supported version. */
export const flags = { callSignature: 0, assertsIdentifier: 3, type: 788968, namespace: 1920, fullText: 1 | 64 };
