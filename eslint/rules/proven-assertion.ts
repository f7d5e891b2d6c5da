import type { TSESLint } from "@typescript-eslint/utils";
import { gapOf, Lookup } from "../facts/lookup";
import type { File } from "../file";
import { getCall, withWrappers, type Get, type Node } from "../syntax/nodes";
import { isMap } from "../types/type-facts";
import { checkEach, fileMessages } from "./check-each";
import { causeOf } from "./report";

const messages = {
  ...fileMessages,
  unchecked: "Nothing here proves that `{{map}}` holds `{{key}}`. Check with `has`, or handle undefined.",
  removed: "`{{map}}` may not hold `{{key}}`: `{{cause}}` on line {{line}} may have removed it.",
  reassigned: "`{{map}}` may not hold `{{key}}`: line {{line}} changes the key or the map.",
  paused: "`{{map}}` may not hold `{{key}}`: other code may change the map during the `{{cause}}` on line {{line}}.",
  ownGet: "`{{map}}` has a `get` of its own, which may give undefined for a key that it holds.",
};

/** A `get` with a `!` or a cast around it. */
function wrappedGet(step: Node): (Get & { whole: Node }) | undefined {
  const get = getCall(step);
  const whole = withWrappers(step);
  for (let node = step; get && node !== whole; node = node.parent ?? whole) {
    if (/^TS(NonNullExpression|AsExpression|TypeAssertion)$/.test(node.parent?.type ?? "")) return { ...get, whole };
  }
  return undefined;
}

/** Whether the wrappers take `undefined` off the result. A cast of `unknown` or `any` says something else. */
function asserts({ types }: File, { call, whole }: Get & { whole: Node }): boolean {
  const hasBang = [call.parent, whole].some(({ type }) => type === "TSNonNullExpression");
  if (whole.type === "TSNonNullExpression" || whole.type === "ChainExpression") return hasBang;
  return types.isTyped(whole) ? !types.allows(whole, "undefined") && (hasBang || !types.isUntyped(call)) : hasBang;
}

export const provenAssertion: TSESLint.RuleModule<keyof typeof messages> = {
  meta: {
    type: "problem",
    docs: { description: "Require a proof of the key for every `get` of a map whose result is asserted to be defined" },
    schema: [],
    messages,
  },
  create: (context) =>
    checkEach(context, wrappedGet, (file, get) => {
      const { receiver, argument } = get;
      const isOnMap = ["get", "has", "delete", "forEach"].some((method) =>
        file.types.declarersOf(receiver, method).some(isMap),
      );
      const gap = isOnMap && asserts(file, get) && gapOf(file, get, Lookup.of(file, receiver, argument));
      if (!gap) return;
      const [map, key] = [receiver, argument].map((node) => file.sourceCode.getText(node));
      // A declaration ends no proof, since there was none before it.
      const messageId = gap.step.type.startsWith("VariableDeclara") ? "unchecked" : gap.reason;
      context.report({ node: get.whole, messageId, data: { map, key, ...causeOf(file, gap) } });
    }),
};
