import type { TSESLint } from "@typescript-eslint/utils";
import { NotChecked, pageOf, withBudget } from "../../shared/lib";
import type { File } from "../file";
import { callsOn, checkIn } from "../narrowing/checks";
import { isRefused, narrowedOf } from "../narrowing/narrowed";
import { gapOf } from "../proof/gap";
import { unsafeUsesOf } from "../results/uses";
import type { Get } from "../syntax";
import { checkEach, type Check } from "./check-each";
import { messages, reportOf, type MessageId } from "./report";
import { doubtOf } from "./text";

/** After a `has`, a proof is cheaper to find than the type of the map. One that cannot be checked may not be needed at all. */
function isProvedAtOnce(file: File, get: Get): boolean {
  try {
    return callsOn(file, get.receiver).some(checkIn) && !withBudget(() => gapOf(file, get));
  } catch (error) {
    if (error instanceof NotChecked) return false;
    throw error;
  }
}

const check: Check<MessageId> = {
  needsPack: true,
  // A read is reported if it is narrowed, its key is not proved, and its result is used unsafely.
  run(get, untyped, typed) {
    // Most calls of a `get` are no map's, and handle a missing result. Those need no compiler.
    if (callsOn(untyped, get.receiver).length === 0 && unsafeUsesOf(untyped, get.call).length === 0) return undefined;
    const file = typed();
    const narrowed = !isProvedAtOnce(file, get) && narrowedOf(file, get);
    const gap = narrowed && gapOf(file, get);
    if (!gap) return undefined;
    // Types that do not narrow the map allow `undefined` wherever the result goes, so they cannot tell which use is unsafe.
    const uses = unsafeUsesOf(narrowed === "elsewhere" ? untyped : file, get.call);
    if (uses.length === 0) return undefined;
    if (narrowed === "elsewhere" && ![get.call, ...uses].some((use) => isRefused(file, use))) return undefined;
    const doubt = narrowed === "compiled" ? "" : doubtOf(file, get, narrowed === "elsewhere");
    return reportOf(file, get, gap, uses, doubt);
  },
};

export const provenGet: TSESLint.RuleModule<MessageId> = {
  meta: {
    type: "problem",
    docs: {
      description: "Require a standing `has` check of the same key for every `get` that keyed-types narrows",
      url: pageOf("proven-get"),
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create: (context) => checkEach(context, check),
};
