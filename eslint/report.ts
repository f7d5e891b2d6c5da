import type { TSESLint } from "@typescript-eslint/utils";
import { Lookup, type File } from "./lookup";
import { findGap, type Gap } from "./proof";
import { isSame, referenceOf } from "./references";
import { contains, methodCall, type MethodCall, type Node } from "./syntax";

export const messages = {
  otherKey: "`{{map}}.has({{checked}})` does not prove `{{key}}`, which is another key. `get` may give undefined.",
  shadowed:
    "`{{map}}.has({{checked}})` checked another variable that is also named `{{key}}`. `get` may give undefined.",
  unstableKey:
    "`{{map}}.has({{checked}})` does not prove `{{key}}`, which is computed anew each time. Keep the key in a constant.",
  removed: "`{{map}}.has({{checked}})` no longer holds: `{{cause}}` on line {{line}} may have removed the key.",
  reassigned: "`{{map}}.has({{checked}})` no longer holds: the assignment on line {{line}} changes the key or the map.",
  paused:
    "`{{map}}.has({{checked}})` no longer holds: other code may change the map during the `{{cause}}` on line {{line}}.",
  callback: "`{{map}}.has({{checked}})` was checked outside this function, which may run later. Check again inside it.",
  unchecked: "`{{map}}.has({{checked}})` has not succeeded on every path to this `get`, so it may give undefined.",
  otherMap: "No `{{map}}.has({{key}})` comes before this `get`. Its type comes from a check under another name.",
  useCheckedKey: "Read `{{checked}}`, the key that was checked.",
  skipIfMissing: "Skip this statement if the key is missing, with `?.`.",
};

export type MessageId = keyof typeof messages;
type Suggestion = TSESLint.SuggestionReportDescriptor<MessageId>;

/** Explains a gap in the proof of a `get`. */
export function reportOf(
  file: File,
  get: MethodCall,
  key: Node,
  lookup: Lookup,
  gap: Gap,
): TSESLint.ReportDescriptor<MessageId> {
  const text = (node: Node): string => file.sourceCode.getText(node);
  const checks = checksBefore(file, get, lookup);
  const same = checks.find(({ call }) => lookup.calls(call, "has"));
  const standing = checks.find((check) => !findGap(file, new Lookup(file, get.receiver, check.key), get.call));
  // An ended check of this very key says the most. Otherwise name the check that gave `get` its type.
  const check = same && gap.reason !== "unchecked" ? same : (standing ?? same ?? checks[0]);

  function messageId(): MessageId {
    if (!check) return "otherMap";
    if (check === same) return gap.reason === "unchecked" && !contains(gap.step, check.call) ? "callback" : gap.reason;
    if (!lookup.hasStableKey) return "unstableKey";
    return text(check.key) === text(key) ? "shadowed" : "otherKey";
  }

  const pause = gap.step.type === "YieldExpression" ? "yield" : "await";
  const data = {
    map: text(get.receiver),
    key: text(key),
    checked: text(check?.key ?? key),
    cause: gap.reason === "removed" ? text(gap.step) : pause,
    line: gap.step.loc.start.line,
  };
  const suggest = [
    ...(check && check === standing ? useCheckedKey(file, key, check.key) : []),
    ...skipIfMissing(file, get),
  ];
  return { node: get.call, messageId: messageId(), data, suggest };
}

/** The `has` calls on this map that lie before the `get`, in a function that holds it. The nearest comes first. */
function checksBefore({ flow }: File, get: MethodCall, lookup: Lookup): { call: Node; key: Node }[] {
  return flow.steps
    .flatMap((call) => {
      const key = methodCall(call)?.argument;
      const owner = flow.placesBefore(call)[0]?.block.owner;
      const inReach = owner && contains(owner, get.call) && call.range[1] <= get.call.range[1];
      return key && inReach && lookup.callsOnMap(call, "has") ? [{ call, key }] : [];
    })
    .reverse();
}

/** Safe when the checked key means the same at the `get`, and dropping the old key drops no side effect. */
function useCheckedKey({ sourceCode }: File, key: Node, checkedKey: Node): Suggestion[] {
  const [here, there] = [sourceCode.getScope(key), sourceCode.getScope(checkedKey)];
  if (!referenceOf(key, here) || !isSame(referenceOf(checkedKey, here), referenceOf(checkedKey, there))) return [];
  const checked = sourceCode.getText(checkedKey);
  return [{ messageId: "useCheckedKey", data: { checked }, fix: (fixer) => fixer.replaceText(key, checked) }];
}

/** Safe only in a call whose result is dropped: the type of `get(key)?.name` would not show the `undefined`. */
function skipIfMissing({ sourceCode }: File, { call }: MethodCall): Suggestion[] {
  let chain: Node = call;
  while (continuesChain(chain) && chain.parent) chain = chain.parent;
  const next = sourceCode.getTokenAfter(call);
  if (chain.type !== "CallExpression" || chain.parent.type !== "ExpressionStatement") return [];
  if (!next || ![".", "[", "("].includes(next.value) || chain === call) return [];
  return [
    { messageId: "skipIfMissing", fix: (fixer) => fixer.insertTextBefore(next, next.value === "." ? "?" : "?.") },
  ];
}

function continuesChain(node: Node): boolean {
  const { parent } = node;
  return parent?.type === "MemberExpression"
    ? parent.object === node
    : parent?.type === "CallExpression" && parent.callee === node;
}
