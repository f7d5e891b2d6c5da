import type { TSESLint } from "@typescript-eslint/utils";
import { maps, type Answer } from "../compiler/type-facts";
import { gapOf } from "../facts/gap";
import type { File } from "../file";
import { spellsMissing } from "../syntax/annotations";
import { withWrappers, type Get, type Node } from "../syntax/nodes";
import { causeOf } from "./report";
import { checkEach, sharedMessages, type Check } from "./check-each";
import { doubtOf, textOf } from "./text";

const messages = {
  ...sharedMessages,
  unchecked: "Nothing here proves that `{{map}}` holds `{{key}}`. Check with `has`, or handle undefined.{{doubt}}",
  removed: "`{{map}}` may not hold `{{key}}`: `{{cause}}` on line {{line}} may have removed it.{{doubt}}",
  reassigned: "`{{map}}` may not hold `{{key}}`: line {{line}} changes the key or the map.{{doubt}}",
  paused:
    "`{{map}}` may not hold `{{key}}`: other code may change the map during the `{{cause}}` on line {{line}}.{{doubt}}",
  ownGet: "`{{map}}` has a `get` of its own, which may give undefined for a key that it holds.",
};

/** Whether a `!` or a cast is around a call. */
function isWrapped(call: Node): boolean {
  const whole = withWrappers(call);
  for (let node = call; node !== whole; node = node.parent ?? whole) {
    if (/^TS(NonNullExpression|AsExpression|TypeAssertion)$/.test(node.parent?.type ?? "")) return true;
  }
  return false;
}

function isOnMap({ types }: File, { receiver }: Get): Answer {
  const answers = ["get", "has", "delete", "forEach"].map((method) => types.isDeclaredBy(receiver, method, maps));
  return answers.includes("yes") ? "yes" : answers.includes("unknown") ? "unknown" : "no";
}

/** Whether the wrappers take `undefined` off the result. A cast of `unknown` or `any` says something else. */
function asserts({ types }: File, { call, receiver }: Get): boolean {
  const whole = withWrappers(call);
  const hasBang = [call.parent, whole].some(({ type }) => type === "TSNonNullExpression");
  if (whole.type === "TSNonNullExpression" || whole.type === "ChainExpression") return hasBang;
  const allowed = types.allows(whole, "undefined");
  if (
    allowed === "unknown"
      ? "typeAnnotation" in whole && spellsMissing(whole.typeAnnotation ?? undefined, "undefined")
      : allowed === "yes"
  )
    return false;
  if (hasBang) return true;
  return types.isSeen(call) ? types.isUntyped(call) !== "yes" : types.canLoseUndefined(receiver) !== "no";
}

const check: Check<keyof typeof messages> = {
  needsPack: false,
  picks: ({ call }) => isWrapped(call),
  run(file, get) {
    const { call, receiver, argument } = get;
    const isMap = isOnMap(file, get);
    const { gap } = (isMap !== "no" && asserts(file, get) && gapOf(file, get)) || {};
    if (!gap) return undefined;
    const [map, key] = [receiver, argument].map((node) => textOf(file, node));
    const doubt = isMap === "unknown" ? doubtOf(file, get) : "";
    // A declaration ends no proof, since there was none before it.
    const messageId = gap.step.type.startsWith("VariableDeclara") ? "unchecked" : gap.reason;
    return { node: withWrappers(call), messageId, data: { map, key, doubt, ...causeOf(file, gap) } };
  },
};

export const provenAssertion: TSESLint.RuleModule<keyof typeof messages> = {
  meta: {
    type: "problem",
    docs: { description: "Require a proof of the key for every `get` of a map whose result is asserted to be defined" },
    schema: [],
    messages,
  },
  create: (context) => checkEach(context, check),
};
