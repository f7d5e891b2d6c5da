import type { TSESLint } from "@typescript-eslint/utils";
import { CompilerFailure } from "../compiler/checker";
import type { TypeFacts } from "../compiler/type-facts";
import type { File } from "../file";
import { Flow } from "../flow/flow";
import { deepest, Depth, TooDeep } from "../lib/depth";
import { restart } from "../projects/workspace";
import { angularCalls, isAngularTemplate } from "../syntax/angular";
import { getCall, type Get, type Node } from "../syntax/nodes";
import { isDisabledAt } from "./directives";
import { Subject, type Context } from "./subject";
import { textOf } from "./text";

export type Report<MessageId extends string = string> = TSESLint.ReportDescriptor<MessageId>;

export interface Check<MessageId extends string = string> {
  /** It has something to say only where the pack is loaded. Its report of a read is the one that counts. */
  needsPack: boolean;
  /** Whether it looks at a `get` at all, by the syntax. */
  picks(get: Get): boolean;
  run(file: File, get: Get): Report<MessageId> | undefined;
}

export const sharedMessages = {
  tooDeep: `\`{{read}}\` was not checked: it depends on more than ${deepest} variables or helpers in a row. Check the key next to it, or handle undefined.`,
};

interface Member {
  context: Context;
  check: Check;
}

/** The rules that are on for a file, by its tree. They share one walk and one compiler, and report a read once. */
const walks = new WeakMap<object, Member[]>();

/** The listeners of a rule that checks each `get` of a file. */
export function checkEach<MessageId extends string>(context: Context, check: Check<MessageId>): TSESLint.RuleListener {
  const subject = Subject.of(context);
  if (!subject || (check.needsPack && !subject.mayReadMap())) return {};
  const { ast, parserServices } = context.sourceCode;
  const running = walks.get(ast);
  if (running) {
    running.push({ context, check });
    return {};
  }
  const [flow, members] = [new Flow(), [{ context, check }]];
  walks.set(ast, members);

  // Loops are complete only once the whole file has been walked.
  function finish(): void {
    walks.delete(ast);
    members.sort((a, b) => Number(b.check.needsPack) - Number(a.check.needsPack));
    if (subject) for (const [member, report] of reportsOf(subject, flow, members)) member.context.report(report);
  }

  if (isAngularTemplate(context.sourceCode)) {
    for (const call of angularCalls(context.sourceCode)) flow.add(call);
    return { "Program:exit": finish };
  }
  const { defineTemplateBodyVisitor } = (parserServices ?? {}) as {
    defineTemplateBodyVisitor?: (template: object, script: object) => TSESLint.RuleListener;
  };
  if (!defineTemplateBodyVisitor || !(ast as { templateBody?: unknown }).templateBody) {
    return { ...flow.listeners, "Program:exit": finish };
  }
  const template = { ...flow.templateListeners, "VElement[parent.type='VDocumentFragment']:exit": finish };
  return defineTemplateBodyVisitor(template, { ...flow.listeners });
}

function reportsOf(subject: Subject, flow: Flow, members: Member[]): [Member, Report][] {
  const gets = flow.steps
    .flatMap((step) => getCall(step) ?? [])
    .filter((get) => members.some(({ check }) => check.picks(get)));
  if (gets.length === 0) return [];
  const forPack = members.filter(({ check }) => check.needsPack);

  function under(types: TypeFacts, asked: Member[]): [Member, Report][] {
    const { sourceCode, isJavaScript, hasHiddenTemplate } = subject;
    const file = {
      sourceCode,
      flow,
      types,
      isJavaScript,
      hasHiddenTemplate,
      pending: new Set<Node>(),
      depth: new Depth(),
    };
    return gets.flatMap((get) => reportsOn(file, get, asked));
  }
  const typed = (): [Member, Report][] =>
    under(
      subject.types(forPack.length > 0, () => under(subject.withoutTypes(""), forPack).length > 0),
      members,
    );

  // A compiler that has died is started once more. If it fails again, the syntax decides.
  for (let isLast = false; ; isLast = true) {
    try {
      return typed();
    } catch (error) {
      if (!(error instanceof CompilerFailure)) throw error;
      restart();
      const why = `TypeScript did not answer (${error.message}). Reinstall it; version 7 needs Node 20.19 or later`;
      if (isLast) return under(subject.withoutTypes(why), members);
    }
  }
}

/** The first rule's report of a read stands for the other's, unless a comment turns it off. */
function reportsOn(file: File, get: Get, members: Member[]): [Member, Report][] {
  const reports: [Member, Report][] = [];
  for (const member of members.filter(({ check }) => check.picks(get))) {
    const isReported = reports.some(
      ([{ check, context }]) => check !== member.check && !isDisabledAt(file, context.id, get.call),
    );
    const report = isReported ? undefined : withinDepth(file, get, member.check);
    if (report) reports.push([member, report]);
  }
  return reports;
}

function withinDepth(file: File, get: Get, check: Check): Report | undefined {
  file.depth.reset();
  try {
    return check.run(file, get);
  } catch (error) {
    // One expression may be nested deeply enough to overflow the stack by itself.
    if (!(error instanceof TooDeep || error instanceof RangeError)) throw error;
    return { node: get.call, messageId: "tooDeep", data: { read: textOf(file, get.call) } };
  }
}
