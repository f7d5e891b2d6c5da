import type { TSESLint } from "@typescript-eslint/utils";
import { maps } from "../../shared/compiler";
import { pageOf } from "../../shared/lib";
import type { Answer } from "../answers";
import type { File } from "../file";
import { endingOfProof } from "../proof/blame";
import { gapOf } from "../proof/gap";
import { is, isAsserted, isCast, spellsMissing, withWrappers, type Get } from "../syntax";
import { checkEach, endedMessages, sharedMessages, type Check } from "./check-each";
import { causeOf, doubtOf, textOf } from "./text";

const messages = {
  ...sharedMessages,
  unchecked: "Nothing here proves that `{{map}}` holds `{{key}}`. Check with `has`, or handle undefined.{{doubt}}",
  ...endedMessages,
  reassigned: "`{{map}}` may not hold `{{key}}`: line {{line}} changes the {{subject}}.{{doubt}}",
  ownGet: "`{{map}}` has a `get` of its own, which may give undefined for a key that it holds.",
};

function isOnMap({ types }: File, { receiver }: Get): Answer {
  const answers = ["get", "has", "delete", "forEach"].map((method) => types.isDeclaredBy(receiver, method, maps));
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}

/** Whether the wrappers take `undefined` off the result. A cast of `unknown` or `any` says something else. */
function asserts({ types }: File, { call, receiver }: Get): boolean {
  const whole = withWrappers(call);
  const hasBang = [call.parent, whole].some((each) => is(each, "TSNonNullExpression"));
  if (is(whole, "TSNonNullExpression", "ChainExpression")) return hasBang;
  if (types.allows(whole, "undefined") ?? (isCast(whole) && spellsMissing(whole.typeAnnotation, "undefined")))
    return false;
  return hasBang || (types.isSeen(call) ? !types.isUntyped(call) : types.canLoseUndefined(receiver) !== false);
}

const check: Check<keyof typeof messages> = {
  needsPack: false,
  run(get, _, typed) {
    const { call, receiver, argument } = get;
    if (!isAsserted(call)) return undefined;
    const file = typed();
    const isMap = isOnMap(file, get);
    if (isMap === false || !asserts(file, get)) return undefined;
    const found = gapOf(file, get);
    if (!found) return undefined;

    const unchecked = { reason: "unchecked", step: call } as const;
    const gap = found.reason === "ownGet" ? found : (endingOfProof(file, get, found) ?? unchecked);
    const doubt = isMap ? "" : doubtOf(file, get);
    const data = { map: textOf(file, receiver), key: textOf(file, argument), doubt, ...causeOf(file, gap) };
    return { node: withWrappers(call), messageId: gap.reason, data };
  },
};

export const provenAssertion: TSESLint.RuleModule<keyof typeof messages> = {
  meta: {
    type: "problem",
    docs: {
      description: "Require a proof of the key for every `get` of a map whose result is asserted to be defined",
      url: pageOf("proven-assertion"),
    },
    schema: [],
    messages,
  },
  create: (context) => checkEach(context, check),
};
