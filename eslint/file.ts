import type { TSESLint } from "@typescript-eslint/utils";
import { Flow } from "./flow/flow";
import type { Node } from "./syntax/nodes";
import { typeFacts, type TypeFacts } from "./types/type-facts";
import { checkerFor, NoTypeInformation } from "./types/sources";

/** What a rule knows about one file. */
export interface File {
  sourceCode: Readonly<TSESLint.SourceCode>;
  flow: Flow;
  types: TypeFacts;
  /** The steps that a search is trying to get past. A loop can bring it back to one. */
  pending: Set<Node>;
}

export const fileMessages = { noTypes: "{{advice}}" };

type Context = Readonly<TSESLint.RuleContext<keyof typeof fileMessages, []>>;

/** The file that carries the message about missing types, so that a run shows it once. */
let warnedIn: string | undefined;

/** Listeners that record a file, and then check each step that `pick` finds something in. */
export function checkEach<Found>(
  context: Context,
  pick: (step: Node) => Found | undefined,
  check: (file: File, found: Found) => void,
): TSESLint.RuleListener {
  const { sourceCode, filename } = context;
  const isOxlint = (context.languageOptions.parser as { name?: string } | undefined)?.name === "oxlint";
  // oxlint hands over only the script of a component, which no compiler knows by that name.
  if (!/\bget\b/.test(sourceCode.text) || (isOxlint && !/\.[cm]?[jt]sx?$/.test(filename))) return {};
  const flow = new Flow();

  // Loops are complete only once the whole file has been walked.
  function finish(): void {
    const first = flow.steps.find((step) => pick(step));
    if (!first) return;
    try {
      const file = { sourceCode, flow, types: typeFacts(checkerFor(filename, sourceCode)), pending: new Set<Node>() };
      for (const found of flow.steps.map(pick)) if (found) check(file, found);
    } catch (error) {
      if (!(error instanceof NoTypeInformation)) throw error;
      if (!isOxlint)
        throw new Error(`${context.id} needs type information. ${error.adviceForEslint}`, { cause: error });
      // ESLint stops at the first error. oxlint would repeat it for each file, with a stack.
      warnedIn ??= `${context.id} ${filename}`;
      if (warnedIn !== `${context.id} ${filename}`) return;
      context.report({ node: first, messageId: "noTypes", data: { advice: `No file was checked. ${error.message}` } });
    }
  }

  const { defineTemplateBodyVisitor } = (sourceCode.parserServices ?? {}) as {
    defineTemplateBodyVisitor?: (template: object, script: object) => TSESLint.RuleListener;
  };
  if (!defineTemplateBodyVisitor || !(sourceCode.ast as { templateBody?: unknown }).templateBody) {
    return { ...flow.listeners, "Program:exit": finish };
  }
  const template = { ...flow.templateListeners, "VElement[parent.type='VDocumentFragment']:exit": finish };
  return defineTemplateBodyVisitor(template, { ...flow.listeners });
}
