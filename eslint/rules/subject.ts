import type { ParserServices, TSESLint } from "@typescript-eslint/utils";
import { asking, CompilerFailure, type CheckedFile } from "../compiler/checker";
import { projectOf } from "../compiler/classic";
import { compiledFacts } from "../compiler/compiled-facts";
import { namesNoMap } from "../compiler/members";
import { noTypes } from "../compiler/no-types";
import { Pack, packIn } from "../compiler/pack";
import type { TypeFacts } from "../compiler/type-facts";
import { typesFor, type Request, type Types } from "../projects/choose";
import { namedConfigs } from "../projects/settings";
import { prepare, type Prepared } from "../projects/sources";

export type Context = Readonly<TSESLint.RuleContext<string, []>>;

/** `.get` or `["get"]`, then whatever may lead to the arguments. */
const getCalls = /(?:\.(?:\s|\/\*[^]*?\*\/)*|\[\s*["'`])(get)(?:["'`]\s*\])?\s*(?:[(<!?)/]|as\b|satisfies\b)/dg;

/** The file that a linter hands over, and the way to its types. */
export class Subject {
  readonly sourceCode: Context["sourceCode"];
  readonly isComponent: boolean;
  readonly isJavaScript: boolean;
  readonly hasHiddenTemplate: boolean;
  private readonly source: Prepared;
  private readonly isOxlint: boolean;

  private constructor(
    private readonly context: Context,
    /** Where the file may name a method `get` to call it. */
    private readonly offsets: number[],
    private readonly named: string[],
  ) {
    const { sourceCode, filename, physicalFilename, languageOptions } = context;
    this.sourceCode = sourceCode;
    this.isOxlint = (languageOptions.parser as { name?: string } | undefined)?.name === "oxlint";
    this.source = prepare({ filename, physicalFilename, text: sourceCode.text, isScriptOnly: this.isOxlint });
    this.isComponent = this.source.isComponent;
    this.isJavaScript = this.source.isJavaScript;
    this.hasHiddenTemplate = this.isComponent && this.isOxlint;
  }

  /** Nothing for a file without a `get`, and for another language, such as JSON or Markdown. */
  static of(context: Context): Subject | undefined {
    const { sourceCode, settings, cwd } = context;
    if (typeof sourceCode.getScope !== "function") return undefined;
    const offsets = Array.from(sourceCode.text.matchAll(getCalls), ({ indices }) => indices?.[1]?.[0] ?? 0);
    return offsets.length > 0 ? new Subject(context, offsets, namedConfigs(settings, cwd)) : undefined;
  }

  /** False if no `get` of the file is a map's. Under oxlint, asking TypeScript 7 is cheaper than the walk. */
  mayReadMap(): boolean {
    if (!this.isOxlint || this.source.isVirtual || /\bhas\b/.test(this.source.text)) return true;
    try {
      const { file } = this.find(Pack.absent, () => false);
      return !file?.symbolsAt || !asking(() => namesNoMap(file, file.symbolsAt?.(this.offsets) ?? []));
    } catch (error) {
      if (error instanceof CompilerFailure) return true;
      throw error;
    }
  }

  types(needsPack: boolean, isSuspect: () => boolean): TypeFacts {
    const found = this.find(needsPack ? Pack.everyKey : Pack.absent, isSuspect);
    return found.file ? compiledFacts(found.file, found.pack, this) : noTypes(this.sourceCode, found.pack, found.why);
  }

  withoutTypes(why: string): TypeFacts {
    return noTypes(this.sourceCode, Pack.everyKey, why);
  }

  private find(enough: Pack, isSuspect: () => boolean): Types {
    const { source, named } = this;
    return typesFor({ source, named, cwd: this.context.cwd, given: asking(() => this.given()), enough, isSuspect });
  }

  /** The types that typescript-eslint has, if it was asked for them. */
  private given(): Request["given"] {
    const services = this.sourceCode.parserServices as ParserServices | undefined;
    if (!services?.program) return undefined;
    const project = projectOf(services.program);
    const file: CheckedFile = { ...project, nodeOf: (node) => services.esTreeNodeToTSNodeMap.get(node) };
    const { configFilePath } = services.program.getCompilerOptions();
    return { file, pack: packIn(project), config: typeof configFilePath === "string" ? configFilePath : undefined };
  }
}
