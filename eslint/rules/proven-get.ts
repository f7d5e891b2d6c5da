import type { TSESLint } from "@typescript-eslint/utils";
import { unsafeUsesOf } from "../facts/handled";
import { gapOf, Lookup } from "../facts/lookup";
import type { File } from "../file";
import { implies, truthiness } from "../flow/conditions";
import { guardsAround } from "../flow/search";
import { getCall, methodCall, type Get } from "../syntax/nodes";
import { checkEach, mayReadProof } from "./check-each";
import { messages, reportOf, type MessageId } from "./report";

/** The compiler cannot say, so this finds the `has` that vue-tsc would take for a proof. */
function lostUndefinedInVue(file: File, get: Get, lookup: Lookup): boolean {
  const isFixed = (each: Lookup): boolean => each.literal !== undefined;
  return guardsAround(get.call).some(({ test, truthy }) =>
    implies(test, truthiness(truthy), (part, known) => {
      const key = methodCall(part)?.argument;
      if (!key || known !== "truthy" || !lookup.callsOnMap(part, "has")) return false;
      const checked = Lookup.of(file, get.receiver, key);
      if (isFixed(checked) || isFixed(lookup))
        return checked.literal === lookup.literal && file.types.isLoadedFor(get.receiver);
      return file.types.isLoadedFor(get.receiver, "dynamicKeys");
    }),
  );
}

export const provenGet: TSESLint.RuleModule<MessageId> = {
  meta: {
    type: "problem",
    docs: { description: "Require a standing `has` check of the same key for every `get` that keyed-types narrows" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create: (context) =>
    !mayReadProof(context)
      ? {}
      : checkEach(context, getCall, (file, get) => {
          const isTyped = file.types.isTyped(get.call);
          if (isTyped && !file.types.lostUndefined(get)) return;
          const lookup = Lookup.of(file, get.receiver, get.argument);
          if (!isTyped && !lostUndefinedInVue(file, get, lookup)) return;
          const gap = gapOf(file, get, lookup);
          const uses = gap ? unsafeUsesOf(file, get.call) : [];
          if (gap && uses.length > 0)
            context.report(reportOf(file, get, lookup, gap, uses, /\.[cm]?jsx?$/.test(context.filename)));
        }),
};
