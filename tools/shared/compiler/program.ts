import type ts from "typescript";
import { getOrInsert, idOf, memoized } from "../lib";

// The part of the compiler that the plugin and the command use. The classic API and that of TypeScript 7 agree on most names. Use only
// methods of the checker that 5.4 and 7.0 both have; the cases run on both.

export type Type = ts.Type & {
  /** Set for a literal type. */
  value?: unknown;
  /** Set for `any` and `unknown`, and for what stands in for a type that could not be resolved. */
  intrinsicName?: string;
  /** Set for an object type. */
  objectFlags?: number;
  /** For `Set<Key>`, something that stands for `Set`. */
  target?: unknown;
};

/** A type, with the program that it belongs to. */
export interface Typed {
  program: Program;
  type: Type;
}

export function isError(type: Type | undefined): boolean {
  return !type || type.intrinsicName === "error" || type.intrinsicName === "unresolved";
}

/** Whether a file is code of the user's: no declaration file, no JSON and no part of an installed package. */
export function isSource(file: string): boolean {
  return /(?<!\.d)\.[cm]?[jt]sx?$/.test(file) && !/[\\/]node_modules[\\/]/.test(file);
}

/** A member or a signature, and what holds it. */
export type Declaration = ts.SignatureDeclaration & {
  parent: { name?: ts.Identifier; parent?: { name?: ts.Identifier } };
};

/** An error of the compiler. */
export interface Diagnostic {
  file: string;
  at: number;
  code: number;
  /** The message, with each of its reasons on a further line. */
  text: string;
  /** It says that a name is never used. */
  isUnused: boolean;
}

/** The texts of some files, by path. */
export type Texts = Record<string, string>;

/** A project with one text for each of its files: its checker, and what the two APIs spell differently. */
export interface Program {
  checker: ts.TypeChecker;
  /** What a name means at a node, or else in the global scope. */
  resolveName: (name: string, meaning: number, location?: ts.Node) => object | undefined;
  exportOf(namespace: object, name: string): object | undefined;
  /** The members of a union. Any other type is its only member. */
  membersOf(type: Type): readonly Type[];
  declarationOf(handle: object): Declaration | undefined;
  treeOf(path: string): ts.SourceFile | undefined;
  /** All that the project lists or imports. */
  filesRead(): readonly string[];
  options(): ts.CompilerOptions;
  /** The errors that one step of the compiler finds in a file, or else in all. */
  errorsOf(step: "Syntactic" | "Semantic" | "Declaration", path?: string): Diagnostic[];
  /** The types of some nodes. Version 7 gives them in one request. */
  typesAt(nodes: ts.Node[]): Type[];
  /** Another program of this project, in which some files have other texts. This one stays usable. */
  with(texts: Texts): Program;
  /** Frees a program that `with` has made. */
  close(): void;
  /** Questions by offset, many in one request. Only TypeScript 7 has them, where they save fetching the tree. */
  glance?: {
    symbolsAt(path: string, offsets: number[]): ({ getParent(): { name: string } | undefined } | undefined)[];
    typesAt(path: string, offsets: number[]): (Type | undefined)[];
  };
}

/** A text, under the name by which a compiler gets it. */
export interface Source {
  path: string;
  text: string;
  /** No such file is on disk: it is the script of a component, a block from a processor, or new and unsaved. */
  isVirtual: boolean;
}

/** A project is large, and a repository may have many. One that was closed is loaded again when it is needed. */
export const projectsKeptOpen = 4;

/** A compiler that stays loaded. */
export interface Compiler {
  /** The files that a config lists, as the disk is now. */
  filesOf(config: string): readonly string[];
  /** A config's project with the source in it. */
  open(config: string, source: Source): Program;
  /**
   * A config's project with some virtual files in it, which reads the projects that it refers to from their source.
   * It closes every other project, and fails if the compiler objects to the config.
   */
  openAlone(config: string, added: Texts, references: string[]): Program;
  /** Reads these files again when they are next needed. */
  forget(files: string[]): void;
  close(): void;
}

/** A compiler has not answered. The message says why, and how to mend that. */
export class CompilerFailure extends Error {}

/** It lacks a method that the rules need, so starting it again would not help. */
export class MissingMethod extends CompilerFailure {}

/** Runs a call into a compiler. No code of ours belongs in it, or its bugs would pass for the compiler's. */
export function asking<Result>(ask: () => Result): Result {
  try {
    return ask();
  } catch (error) {
    const [reason] = String(error instanceof Error ? error.message : error).split("\n");
    throw new CompilerFailure(
      `TypeScript did not answer (${reason}). Reinstall it; version 7 needs Node 20.19 or later`,
    );
  }
}

/** "The list of files is empty" and "No inputs were found". A project of components alone has these. */
const noInputs = [18002, 18003];

export function refuseBadConfig(errors: Diagnostic[]): void {
  const error = errors.find(({ code }) => !noInputs.includes(code));
  if (error) throw new CompilerFailure(`TypeScript cannot use this config: TS${error.code} ${error.text}`);
}

const answersOf = memoized(() => new Map<string, unknown>());

/** A checker that is asked each question once, since TypeScript 7 answers from another process. */
export function askedOnce<Api extends object>(api: Api): Api {
  const keyOf = (part: unknown): unknown => (typeof part === "object" && part ? idOf(part) : JSON.stringify(part));
  function ask(name: string, parts: unknown[]): unknown {
    const method = (api as Record<string, unknown>)[name];
    if (typeof method !== "function")
      throw new MissingMethod(
        `this TypeScript has no \`${name}\`. Update keyed-types, or install an earlier TypeScript`,
      );
    return asking((): unknown => method.apply(api, parts));
  }
  return new Proxy(api, {
    get:
      (_, name: string) =>
      (...parts: unknown[]) =>
        getOrInsert(answersOf(api), `${name} ${parts.map(keyOf).join()}`, () => ask(name, parts)),
  });
}

/** The compiler's flags, which have one value in every supported version. */
export const flags = {
  callSignature: 0,
  constructSignature: 1,
  assertsIdentifier: 3,
  // Of a symbol.
  value: 111551,
  type: 788968,
  namespace: 1920,
  alias: 1 << 21,
  optional: 1 << 24,
  getter: 1 << 15,
  setter: 1 << 16,
  /** Among the `checkFlags` of a property that the compiler has made, as for a mapped type. */
  readonly: 8,
  // Of an object type: one with type arguments, and that or any other class or interface.
  reference: 4,
  named: 1 | 2 | 4,
  mapped: 32,
  // How to print a type.
  fullText: 1 | 64,
  unaliasedText: 1 | 64 | (1 << 23),
};
