import type { TSESLint } from "@typescript-eslint/utils";
import { Flow } from "./flow";
import { isHandled } from "./handled";
import { Lookup } from "./lookup";
import { findGap } from "./proof";
import { messages, reportOf, type MessageId } from "./report";
import { methodCall } from "./syntax";
import { typeFacts } from "./type-facts";

export const provenGet: TSESLint.RuleModule<MessageId> = {
  meta: {
    type: "problem",
    docs: { description: "Require a standing `has` check of the same key for every `get` that keyed-types narrows" },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const { sourceCode } = context;
    const file = { sourceCode, types: typeFacts(sourceCode), flow: new Flow() };
    if (!/\bget\b/.test(sourceCode.text)) return {};

    return {
      ...file.flow.listeners,
      // Loops are complete only once the whole file has been walked.
      "Program:exit"(): void {
        for (const step of file.flow.steps) {
          const get = methodCall(step);
          if (get?.method !== "get" || !get.argument || isHandled(step) || !file.types.lostUndefined(get.call))
            continue;
          const lookup = new Lookup(file, get.receiver, get.argument);
          const gap = findGap(file, lookup, step);
          if (gap) context.report(reportOf(file, get, get.argument, lookup, gap));
        }
      },
    };
  },
};
