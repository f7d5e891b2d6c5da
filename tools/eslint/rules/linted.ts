import { resolve } from "node:path";
import { debuglog } from "node:util";
import type { ParserServices, TSESLint } from "@typescript-eslint/utils";
import { CompilerFailure, fromClassic, makerOf, MissingMethod, packIn, type Pack } from "../../shared/compiler";
import { getOrInsert } from "../../shared/lib";
import { narrowableAmong, typesOf, type CheckedFile, type Found } from "../answers";
import type { File } from "../file";
import { describe, findTypes, withoutTypes } from "../projects/choose";
import { namedConfigs } from "../projects/settings";
import { prepare, type Prepared } from "../projects/sources";
import { restart } from "../projects/workspace";
import { bindNames, nodesIn, type Node } from "../syntax";
import { fromAngular, fromSvelte, fromVue, originalOf } from "../templates";

export type Context = Readonly<TSESLint.RuleContext<string, []>>;

/** `untyped` is the file as the syntax alone shows it. `typed` gives it with its types, which may start a compiler. */
type Work<Result> = (untyped: File, typed: () => File) => Result;

/** `NODE_DEBUG=keyed-types` shows where the types of each file come from, since no report can show a wrong config. */
const debug = debuglog("keyed-types");

/** The file that a linter hands over, and the way to its types. */
export class Linted {
  private readonly isOxlint: boolean;
  private readonly named: string[];
  private readonly source: Prepared;
  // Each is made when it is first needed.
  private untyped?: File;
  private typed?: File;

  /** With `needsSameText`, the linter's own types are of no use if its parser has given the compiler another text. */
  constructor(
    private readonly context: Context,
    private readonly enough: Pack,
    private readonly options = { needsSameText: false },
  ) {
    const { sourceCode, filename, physicalFilename, languageOptions, settings, cwd } = context;
    this.isOxlint = (languageOptions.parser as { name?: string } | undefined)?.name === "oxlint";
    this.named = namedConfigs(settings, cwd);
    this.source = prepare(filename, physicalFilename, sourceCode.text, this.isOxlint);
  }

  /** The offsets of a `get` that cannot be passed over before oxlint has built the tree. */
  narrowableAmong(offsets: number[]): number[] {
    if (!this.isOxlint || this.source.isVirtual || debug.enabled) return offsets;
    try {
      return narrowableAmong(this.findTypes(), this.source, offsets);
    } catch (error) {
      if (error instanceof CompilerFailure) return offsets;
      throw error;
    }
  }

  /** A compiler that has died is started once more. If it fails again, or lacks a method, the syntax decides. */
  run<Result>(work: Work<Result>): Result {
    const first = this.attempt(work);
    if (!(first instanceof CompilerFailure)) return first;

    const last = first instanceof MissingMethod ? first : this.attempt(work);
    if (!(last instanceof CompilerFailure)) return last;

    this.typed = this.fileWith(withoutTypes(last.message));
    return this.perform(work);
  }

  /** After a failure, the next attempt gets a new compiler. */
  private attempt<Result>(work: Work<Result>): Result | CompilerFailure {
    try {
      if (debug.enabled && !this.untyped) debug("%s: %s", this.context.filename, describe(this.findTypes()));
      return this.perform(work);
    } catch (error) {
      if (!(error instanceof CompilerFailure)) throw error;
      debug("%s: %s", this.context.filename, error.message);
      if (!(error instanceof MissingMethod)) restart();
      this.typed = undefined;
      return error;
    }
  }

  private perform<Result>(work: Work<Result>): Result {
    this.untyped ??= this.fileWith(withoutTypes(""));
    return work(this.untyped, () => (this.typed ??= this.fileWith(this.findTypes())));
  }

  private findTypes(): Found {
    const { source, named, context, enough } = this;
    const [given, { cwd }] = [givenBy(context), context];
    const hasSameText = given?.file?.treeOf(source.path)?.text === source.text;
    if (hasSameText || !this.options.needsSameText) return findTypes({ source, named, cwd, given, enough });
    return findTypes({ source, named: given?.config ? [resolve(given.config), ...named] : named, cwd, enough });
  }

  private fileWith(found: Found): File {
    const { source, context, isOxlint } = this;
    const script = { ...source, sourceCode: context.sourceCode, nodes: codeOf(context) };
    const hasHiddenTemplate = source.isComponent && isOxlint;
    return { ...script, types: typesOf(found, script), checked: found.file, untyped: this.untyped, hasHiddenTemplate };
  }
}

const nodesByTree = new WeakMap<object, Node[]>();

/** All the nodes of a file, a template's too, with their names bound. That is done once for all the rules. */
function codeOf({ sourceCode }: Context): Node[] {
  const { ast } = sourceCode;
  return getOrInsert(nodesByTree, ast, () => {
    const nodes = nodesIn(fromAngular(sourceCode) ?? fromVue(ast) ?? fromSvelte(ast) ?? ast);
    bindNames(nodes);
    return nodes;
  });
}

/** The types that typescript-eslint has, if it was asked for them. */
function givenBy({ sourceCode, filename }: Context): Found | undefined {
  const { program, esTreeNodeToTSNodeMap } = (sourceCode.parserServices ?? {}) as ParserServices;
  const typescript = program && makerOf(program);
  if (!program || !typescript) return undefined;
  const file: CheckedFile = {
    ...fromClassic(typescript, program),
    path: resolve(filename),
    nodeOf: (node) => esTreeNodeToTSNodeMap.get(originalOf(node)),
  };
  const config = program.getCompilerOptions().configFilePath as string | undefined;
  return { file, pack: packIn(file), config, compiler: "the TypeScript of typescript-eslint" };
}
