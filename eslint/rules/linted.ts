import { debuglog } from "node:util";
import type { ParserServices, TSESLint } from "@typescript-eslint/utils";
import {
  CompilerFailure,
  fileIn,
  mayBeNarrowed,
  MissingMethod,
  packIn,
  typesOf,
  type Found,
  type Pack,
} from "../compiler";
import type { File } from "../file";
import { describe, findTypes, withoutTypes } from "../projects/choose";
import { namedConfigs } from "../projects/settings";
import { prepare } from "../projects/sources";
import { restart } from "../projects/workspace";
import { bindNames, nodesIn, type Node } from "../syntax";
import { fromAngular, fromSvelte, fromVue, originalOf } from "../templates";

export type Context = Readonly<TSESLint.RuleContext<string, []>>;

/** `untyped` is the file as the syntax alone shows it. `typed` gives it with its types, which may start a compiler. */
type Work<Result> = (untyped: File, typed: () => File) => Result;

/** The file that a linter hands over, and the way to its types. */
export interface Linted {
  /** False if it can be passed over before oxlint has built its tree. */
  mayBeNarrowed(): boolean;
  /** If the compiler fails, the work is done again. */
  run<Result>(work: Work<Result>): Result;
}

/** `NODE_DEBUG=keyed-types` shows where the types of each file come from, since no report can show a wrong config. */
const debug = debuglog("keyed-types");

/** The word `get` after a dot, a quote, a comment or a line break, and before whatever may lead to the arguments. */
const getCalls = /get(?<=[."'`/\r\n]\s*get)(?:["'`]\s*\])?\s*(?:[(<!?)/]|as\b|satisfies\b)/g;

/** Nothing for a file without a `get`, and for another language, such as JSON or Markdown. */
export function lintedIn(context: Context, enough: Pack): Linted | undefined {
  const { sourceCode, filename, physicalFilename, languageOptions, settings, cwd } = context;
  if (typeof sourceCode.getScope !== "function") return undefined;
  const offsets = Array.from(sourceCode.text.matchAll(getCalls), ({ index }) => index);
  if (offsets.length === 0) return undefined;

  const named = namedConfigs(settings, cwd);
  const isOxlint = (languageOptions.parser as { name?: string } | undefined)?.name === "oxlint";
  const source = prepare(filename, physicalFilename, sourceCode.text, isOxlint);
  const find = (): Found => findTypes({ source, named, cwd, given: givenBy(context), enough });
  let untyped: File | undefined;
  let typed: File | undefined;

  function fileWith(found: Found): File {
    const script = { ...source, sourceCode, nodes: untyped?.nodes ?? codeOf(context) };
    return { ...script, types: typesOf(found, script), hasHiddenTemplate: source.isComponent && isOxlint };
  }

  function run<Result>(work: Work<Result>, isRetry = false): Result {
    const isFirst = !untyped;
    untyped ??= fileWith(withoutTypes(""));
    try {
      if (debug.enabled && isFirst) debug("%s: %s", filename, describe(find()));
      return work(untyped, () => (typed ??= fileWith(find())));
    } catch (error) {
      if (!(error instanceof CompilerFailure)) throw error;
      // A compiler that has died is started once more. If it fails again, or lacks a method, the syntax decides.
      const mayRecover = !(error instanceof MissingMethod);
      if (mayRecover) restart();
      debug("%s: %s", filename, error.message);
      typed = mayRecover && !isRetry ? undefined : fileWith(withoutTypes(error.message));
      return run(work, true);
    }
  }

  return {
    run,
    mayBeNarrowed() {
      try {
        return !isOxlint || source.isVirtual || debug.enabled || mayBeNarrowed(find(), source.text, offsets);
      } catch (error) {
        if (error instanceof CompilerFailure) return true;
        throw error;
      }
    },
  };
}

/** All the nodes of a file, a template's too, with their names bound. */
function codeOf({ sourceCode }: Context): Node[] {
  const { ast } = sourceCode;
  const nodes = nodesIn(fromAngular(sourceCode) ?? fromVue(ast) ?? fromSvelte(ast) ?? ast);
  bindNames(nodes);
  return nodes;
}

/** The types that typescript-eslint has, if it was asked for them. */
function givenBy({ sourceCode, filename }: Context): Found | undefined {
  const { program, esTreeNodeToTSNodeMap } = (sourceCode.parserServices ?? {}) as ParserServices;
  if (!program) return undefined;
  const file = fileIn(program, filename, (node) => esTreeNodeToTSNodeMap.get(originalOf(node)));
  const config = program.getCompilerOptions().configFilePath as string | undefined;
  return { file, pack: packIn(file), config, compiler: "the TypeScript of typescript-eslint" };
}
