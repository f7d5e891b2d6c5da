import type { TSESLint } from "@typescript-eslint/utils";
import { Pack } from "../compiler/pack";
import { gapOf } from "../facts/gap";
import { isChecked, lossOf } from "../facts/narrowed";
import { unsafeUsesOf } from "../facts/uses";
import type { File } from "../file";
import { TooDeep } from "../lib/depth";
import type { Get } from "../syntax/nodes";
import { messages, reportOf, type MessageId } from "./report";
import { checkEach, type Check } from "./check-each";
import { doubtOf } from "./text";

/** A proof is cheaper to find than the type of a narrowed map. One that lies too deep may not be needed at all. */
function isProved(file: File, get: Get): boolean {
  try {
    return !gapOf(file, get);
  } catch (error) {
    if (error instanceof TooDeep) return false;
    throw error;
  }
}

const check: Check<MessageId> = {
  needsPack: true,
  picks: () => true,
  run(file, get) {
    if (file.types.pack === Pack.absent || (isChecked(file, get.receiver) && isProved(file, get))) return undefined;
    const loss = lossOf(file, get);
    const unproved = loss !== "none" && gapOf(file, get);
    const uses = unproved ? unsafeUsesOf(file, get.call) : [];
    if (!unproved || uses.length === 0) return undefined;
    return reportOf(file, get, { ...unproved, uses, doubt: loss === "presumed" ? doubtOf(file, get) : "" });
  },
};

export const provenGet: TSESLint.RuleModule<MessageId> = {
  meta: {
    type: "problem",
    docs: { description: "Require a standing `has` check of the same key for every `get` that keyed-types narrows" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create: (context) => checkEach(context, check),
};
