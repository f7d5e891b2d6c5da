import type { TSESLint } from "@typescript-eslint/utils";
import { Pack } from "../../shared/compiler";
import { deepest, isGivenUp, mostSteps, withBudget } from "../../shared/lib";
import type { File } from "../file";
import { getCall, is, UnknownSyntax, type Get } from "../syntax";
import { Linted, type Context } from "./linted";
import { textOf } from "./text";

export type Report<MessageId extends string = string> = TSESLint.ReportDescriptor<MessageId>;

export interface Check<MessageId extends string = string> {
  /** It has something to say only where the pack narrows a map. */
  needsPack: boolean;
  run(get: Get, untyped: File, typed: () => File): Report<MessageId> | undefined;
}

/** For a key that was proved, but not by a `has` that could be named. */
export const endedMessages = {
  removed: "`{{map}}` may not hold `{{key}}`: `{{cause}}` on line {{line}} may have removed it.{{doubt}}",
  paused:
    "`{{map}}` may not hold `{{key}}`: other code may change the map during the `{{cause}}` on line {{line}}.{{doubt}}",
};

export const sharedMessages = {
  tooDeep: `\`{{read}}\` was not checked: it depends on more than ${deepest} variables or helpers in a row, or on more than ${mostSteps} steps. Check the key next to it, or handle undefined.`,
  pausedInSet:
    "`{{key}}` may change during the `{{cause}}` on line {{line}}, so the `set` may have stored another key. Keep the key in a constant.{{doubt}}",
  unknownSyntax:
    "`{{read}}` was not checked: it depends on the `{{kind}}` on line {{line}}, which is syntax that this rule does not know. Update keyed-types, check the key next to it, or handle undefined.",
};

/** The word `get` after a dot, a quote, a comment or a line break, and before whatever may lead to the arguments. */
const getCalls = /get(?<=[."'`/\r\n]\s*get)(?:["'`]\s*\])?\s*(?:[(<!?)/]|as\b|satisfies\b)/g;

/** Where the text may call a `get`. Nowhere in another language, such as JSON or Markdown. */
function offsetsOfGet({ sourceCode }: Context): number[] {
  if (typeof sourceCode.getScope !== "function") return [];
  return Array.from(sourceCode.text.matchAll(getCalls), ({ index }) => index);
}

/** By its tree, so that the two rules share the nodes of a file and its compiler. */
const files = new WeakMap<object, Linted>();

/** The listeners of a rule that checks each `get` of a file. */
export function checkEach<MessageId extends string>(context: Context, check: Check<MessageId>): TSESLint.RuleListener {
  const offsets = offsetsOfGet(context);
  if (offsets.length === 0) return {};
  const linted = new Linted(context, check.needsPack ? Pack.everyKey : Pack.absent);
  const kept = new Set(check.needsPack ? linted.narrowableAmong(offsets) : offsets);
  if (kept.size === 0) return {};
  const passedOver = new Set(offsets.filter((offset) => !kept.has(offset)));
  const { ast } = context.sourceCode;
  // Types with the pack serve both rules, so the rule that needs them decides where they come from.
  if (check.needsPack || !files.has(ast)) files.set(ast, linted);
  return {
    Program(): void {
      const reports = (files.get(ast) ?? linted).run((untyped, typed) =>
        readsIn(untyped, passedOver).flatMap((get) => reportOn(get, check, untyped, typed) ?? []),
      );
      for (const report of reports) context.report(report);
    },
  };
}

/** In the order of the text, where a search soon meets the findings of the one before. */
function readsIn({ nodes }: File, passedOver: Set<number>): Get[] {
  const isWanted = ({ call: { callee } }: Get): boolean =>
    !is(callee, "MemberExpression") || !passedOver.has(callee.property.range[0]);
  // Angular's `[(value)]` holds its expression twice.
  const byEnd = new Map(nodes.flatMap((node) => getCall(node) ?? []).map((get) => [get.call.range[1], get]));
  return [...byEnd.values()].filter(isWanted).sort((a, b) => a.call.range[1] - b.call.range[1]);
}

/** A read that could not be judged gets a report too. */
function reportOn(get: Get, check: Check, untyped: File, typed: () => File): Report | undefined {
  try {
    return withBudget(() => check.run(get, untyped, typed));
  } catch (error) {
    const [node, read] = [get.call, textOf(untyped, get.call)];
    if (error instanceof UnknownSyntax)
      return {
        node,
        messageId: "unknownSyntax",
        data: { read, kind: error.node.type, line: error.node.loc.start.line },
      };
    if (isGivenUp(error)) return { node, messageId: "tooDeep", data: { read } };
    throw error;
  }
}
