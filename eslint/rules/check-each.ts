import type { TSESLint } from "@typescript-eslint/utils";
import type { File } from "../file";
import { Flow } from "../flow/flow";
import type { Node } from "../syntax/nodes";
import { typeFacts } from "../types/type-facts";
import { checkerFor, NoTypeInformation } from "../types/sources";

export const fileMessages = { noTypes: "{{advice}}" };

type Context = Readonly<TSESLint.RuleContext<keyof typeof fileMessages, []>>;

/** `.get` or `["get"]`, then whatever may lead to the arguments. */
const getCalls = /(?:\.(?:\s|\/\*[^]*?\*\/)*|\[\s*["'])(get)(?:["']\s*\])?\s*(?:[(<!?)/]|as\b|satisfies\b)/dg;

/** Where a file may name a method `get` to call it. A file without such a place is not even walked. */
function offsetsOfGet({ sourceCode }: Context): number[] {
  return Array.from(sourceCode.text.matchAll(getCalls), ({ indices }) => indices?.[1]?.[0] ?? 0);
}

/** oxlint hands over only the script of a component, which no compiler knows by that name. */
function isOutOfReach(context: Context): boolean {
  return isOxlint(context) && !/\.[cm]?[jt]sx?$/.test(context.filename);
}

function isOxlint({ languageOptions }: Context): boolean {
  return (languageOptions.parser as { name?: string } | undefined)?.name === "oxlint";
}

/** False if no `get` of the file is one that the pack narrows. Under oxlint, asking first is cheaper than the walk. */
export function mayReadProof(context: Context): boolean {
  const offsets = isOxlint(context) && !isOutOfReach(context) ? offsetsOfGet(context) : [];
  try {
    if (offsets.length === 0) return true;
    const checked = checkerFor(context.filename, context.sourceCode);
    return Boolean(checked && typeFacts(checked).mayNameProof(offsets));
  } catch (error) {
    if (error instanceof NoTypeInformation) return true;
    throw error;
  }
}

/** The file that carries the message about missing types, so that a run shows it once. */
let warnedIn: string | undefined;

/** Listeners that record a file, and then check each step that `pick` finds something in. */
export function checkEach<Found>(
  context: Context,
  pick: (step: Node) => Found | undefined,
  check: (file: File, found: Found) => void,
): TSESLint.RuleListener {
  const { sourceCode, filename } = context;
  if (isOutOfReach(context) || offsetsOfGet(context).length === 0) return {};
  const flow = new Flow();

  // Loops are complete only once the whole file has been walked.
  function finish(): void {
    const first = flow.steps.find((step) => pick(step));
    if (!first) return;
    try {
      const checked = checkerFor(filename, sourceCode);
      if (!checked) return;
      const file = { sourceCode, flow, types: typeFacts(checked), pending: new Set<Node>() };
      for (const found of flow.steps.map(pick)) if (found) check(file, found);
    } catch (error) {
      if (!(error instanceof NoTypeInformation)) throw error;
      if (!isOxlint(context))
        throw new Error(`${context.id} needs type information. ${error.adviceForEslint}`, { cause: error });
      // ESLint stops at the first error. oxlint would repeat it for each file, with a stack.
      warnedIn ??= `${context.id} ${filename}`;
      if (warnedIn !== `${context.id} ${filename}`) return;
      context.report({
        node: first,
        messageId: "noTypes",
        data: { advice: `The rule could not run. ${error.message}` },
      });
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
