import type { TSESLint } from "@typescript-eslint/utils";
import { referenceAt, referenceOf } from "../effects/naming";
import type { Unproved } from "../facts/gap";
import { Lookup } from "../facts/lookup";
import type { File } from "../file";
import { findGap } from "../flow/search";
import { guardsAround } from "../flow/templates";
import { isAngularTemplate } from "../syntax/angular";
import { contains, methodCall, type Get, type Node } from "../syntax/nodes";
import { isSame } from "../syntax/references";
import { templateExpressionOf } from "../syntax/templates";
import { castOf, protectiveFix } from "./cast";
import { sharedMessages } from "./check-each";
import { oneLine, textOf } from "./text";

export const messages = {
  ...sharedMessages,
  otherKey:
    "`{{map}}.has({{checked}})` does not prove `{{key}}`, which is another key. `get` may give undefined.{{doubt}}",
  shadowed:
    "`{{map}}.has({{checked}})` checked another variable that is also named `{{key}}`. `get` may give undefined.{{doubt}}",
  unstableKey:
    "`{{map}}.has({{checked}})` does not prove `{{key}}`, which is computed anew each time. Keep the key in a constant.{{doubt}}",
  removed:
    "`{{map}}.has({{checked}})` no longer holds: `{{cause}}` on line {{line}} may have removed the key.{{doubt}}",
  reassigned: "`{{map}}.has({{checked}})` no longer holds: line {{line}} changes the key or the map.{{doubt}}",
  paused:
    "`{{map}}.has({{checked}})` no longer holds: other code may change the map during the `{{cause}}` on line {{line}}.{{doubt}}",
  callback:
    "`{{map}}.has({{checked}})` was checked outside this function, which may run later. Check again inside it.{{doubt}}",
  unchecked:
    "`{{map}}.has({{checked}})` has not succeeded on every path to this `get`, so it may give undefined.{{doubt}}",
  otherMap:
    "No `{{map}}.has({{key}})` comes before this `get`. Its type comes from a check under another name.{{doubt}}",
  ownGet: "`{{map}}` has a `get` of its own, which may give undefined even after `has`.",
  allowUndefined: "Cast the result to `{{type}}`, so that the compiler checks its uses.",
  useCheckedKey: "Read `{{checked}}`, the key that was checked.",
  skipIfMissing: "Skip this statement if the key is missing, with `?.`.",
};

export type MessageId = keyof typeof messages;
type Suggestion = TSESLint.SuggestionReportDescriptor<MessageId>;

export interface Finding {
  lookup: Lookup;
  gap: Unproved;
  /** The uses of the result that cannot take `undefined`. */
  uses: Node[];
  /** What was unknown, if anything. */
  doubt: string;
}

/** Explains a gap in the proof of a `get`. */
export function reportOf(
  file: File,
  get: Get,
  { lookup, gap, uses, doubt }: Finding,
): TSESLint.ReportDescriptor<MessageId> {
  const text = (node: Node): string => textOf(file, node);
  const { argument: key } = get;
  const checks = checksBefore(file, get, lookup);
  const same = checks.find(({ call }) => lookup.calls(call, "has"));
  const standing = checks.find((check) => !findGap(file, Lookup.of(file, get.receiver, check.key), get.call));
  // An ended check of this very key says the most. Otherwise name the check that gave `get` its type.
  const check = same && gap.reason !== "unchecked" ? same : (standing ?? same ?? checks[0]);

  function messageId(): MessageId {
    if (gap.reason === "ownGet") return gap.reason;
    if (!check) return "otherMap";
    if (check === same)
      return gap.reason === "unchecked" && gap.step.type !== "Program" && !contains(gap.step, check.call)
        ? "callback"
        : gap.reason;
    if (!lookup.key) return "unstableKey";
    return file.sourceCode.getText(check.key) === file.sourceCode.getText(key) ? "shadowed" : "otherKey";
  }

  const data = {
    map: text(get.receiver),
    key: text(key),
    checked: text(check?.key ?? key),
    doubt,
    ...causeOf(file, gap),
  };
  // Angular's templates have no casts.
  if (isAngularTemplate(file.sourceCode)) return { node: get.call, messageId: messageId(), data };
  const cast = castOf(file, get);
  const suggest: Suggestion[] = [
    ...(check && check === standing && gap.reason !== "ownGet" ? useCheckedKey(file, key, check.key) : []),
    ...skipIfMissing(file, get),
    {
      messageId: "allowUndefined",
      data: { type: oneLine(cast.type) },
      fix: (fixer) => fixer.replaceText(get.call, cast.text),
    },
  ];
  return { node: get.call, messageId: messageId(), data, suggest, fix: protectiveFix(file, get, uses, cast.text) };
}

/** The step that ended a proof, as a message names it. */
export function causeOf(file: File, { reason, step }: Unproved): { cause: string; line: number } {
  const pause = step.type === "YieldExpression" ? "yield" : "await";
  return { cause: reason === "removed" ? textOf(file, step) : pause, line: step.loc.start.line };
}

/** The `has` calls on this map that lie before the `get`, in a function or a block that holds it. The nearest comes first. */
function checksBefore({ flow }: File, get: Get, lookup: Lookup): { call: Node; key: Node }[] {
  const tests = templateExpressionOf(get.call) && guardsAround(get.call).map(({ test }) => test);
  const isInReach = (call: Node): boolean => {
    const owner = flow.ownerOf(call);
    return tests
      ? tests.some((test) => contains(test, call))
      : Boolean(owner && (owner.type === "Program" || contains(owner, get.call)));
  };
  return flow.checks
    .flatMap((call) => {
      const key = call.range[1] <= get.call.range[1] && isInReach(call) && methodCall(call)?.argument;
      return key && lookup.callsOnMap(call, "has") ? [{ call, key }] : [];
    })
    .sort((a, b) => b.call.range[1] - a.call.range[1]);
}

/** Safe when the checked key means the same at the `get`, and dropping the old key drops no side effect. */
function useCheckedKey(file: File, key: Node, checkedKey: Node): Suggestion[] {
  if (!referenceOf(file, key) || !isSame(referenceAt(file, checkedKey, key), referenceOf(file, checkedKey))) return [];
  const checked = file.sourceCode.getText(checkedKey);
  return [
    {
      messageId: "useCheckedKey",
      data: { checked: oneLine(checked) },
      fix: (fixer) => fixer.replaceText(key, checked),
    },
  ];
}

/** Safe only in a call whose result is dropped: the type of `get(key)?.name` would not show the `undefined`. */
function skipIfMissing({ sourceCode }: File, { call }: Get): Suggestion[] {
  let chain: Node = call;
  while (continuesChain(chain) && chain.parent) chain = chain.parent;
  if (chain === call || chain.type !== "CallExpression" || chain.parent.type !== "ExpressionStatement") return [];
  const [, space, next] = /^(\s*)([.[(])/.exec(sourceCode.text.slice(call.range[1])) ?? [];
  const at = call.range[1] + (space?.length ?? 0);
  return next
    ? [{ messageId: "skipIfMissing", fix: (fixer) => fixer.insertTextBeforeRange([at, at], next === "." ? "?" : "?.") }]
    : [];
}

function continuesChain(node: Node): boolean {
  const { parent } = node;
  return parent?.type === "MemberExpression"
    ? parent.object === node
    : parent?.type === "CallExpression" && parent.callee === node;
}
