import type { TSESLint } from "@typescript-eslint/utils";
import { referenceAt, referenceOf } from "../changes";
import type { File } from "../file";
import { holdsAt } from "../flow";
import { callsOn, checkIn } from "../narrowing/checks";
import { endingOfProof } from "../proof/blame";
import type { Unproved } from "../proof/gap";
import { KeyFact } from "../proof/key-fact";
import { around, contains, is, isSame, nameless, ownerOf, startOfLink, type Get, type Node } from "../syntax";
import { isAngularTemplate, isDetached } from "../templates";
import { castOf, protectiveFix } from "./cast";
import { endedMessages, sharedMessages, type Report } from "./check-each";
import { causeOf, oneLine, textOf } from "./text";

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
  reassigned: "`{{map}}.has({{checked}})` no longer holds: line {{line}} changes the {{subject}}.{{doubt}}",
  paused:
    "`{{map}}.has({{checked}})` no longer holds: other code may change the map during the `{{cause}}` on line {{line}}.{{doubt}}",
  callback:
    "`{{map}}.has({{checked}})` was checked outside this function, which may run later. Check again inside it.{{doubt}}",
  leaving:
    "`{{map}}.has({{checked}})` may no longer hold: this code can run after its block is gone. Check again here, or handle undefined.{{doubt}}",
  removedWithoutCheck: endedMessages.removed,
  pausedWithoutCheck: endedMessages.paused,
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

/** How many of the checks before a read a message chooses from. */
const checksConsidered = 10;

/** Explains a gap in the proof of a `get`. `uses` are the unsafe uses of its result, and `doubt` is what was unknown. */
export function reportOf(file: File, get: Get, gap: Unproved, uses: Node[], doubt: string): Report<MessageId> {
  const { call, receiver, argument: key } = get;
  const fact = KeyFact.typed(file, receiver, key);
  const checked = keysCheckedBefore(file, get);
  /** Among those: this very key, and one whose check still holds. */
  const same = checked.find((each) => fact.isKey(each));
  const standing = checked.find((each) => holdsAt(file, KeyFact.typed(file, receiver, each), call));
  const named = chooseCheck();
  /** A key that no `has` has checked may have come from a list of the map's keys. */
  const ending = same ? undefined : endingOfProof(file, get, gap);

  /** The key of the check that the message speaks of. */
  function chooseCheck(): Node | undefined {
    const wasEnded = gap.reason !== "unchecked";
    if (same && wasEnded) return same;
    // A check that still holds is the one that gave `get` its type.
    return standing ?? same ?? checked[0];
  }

  function chooseMessage(): MessageId {
    if (gap.reason === "ownGet" || gap.reason === "pausedInSet") return gap.reason;
    if (ending?.reason === "paused") return "pausedWithoutCheck";
    if (ending?.reason === "removed") return "removedWithoutCheck";
    if (!named) return "otherMap";
    if (named === same && isDetached(gap.step)) return "leaving";
    if (named === same) return gap.reason === "unchecked" && !contains(gap.step, same) ? "callback" : gap.reason;
    if (fact.key === nameless) return "unstableKey";
    return file.sourceCode.getText(named) === file.sourceCode.getText(key) ? "shadowed" : "otherKey";
  }

  const texts = { map: textOf(file, receiver), key: textOf(file, key), checked: textOf(file, named ?? key) };
  const report = { node: call, messageId: chooseMessage(), data: { ...texts, doubt, ...causeOf(file, ending ?? gap) } };
  // Angular's templates have no casts.
  if (isAngularTemplate(file.sourceCode)) return report;
  const cast = castOf(file, get);
  // The cast is always safe, so it comes first. The others guess what was meant.
  const suggest: Suggestion[] = [
    {
      messageId: "allowUndefined",
      data: { type: oneLine(cast.type) },
      fix: (fixer) => fixer.replaceText(call, cast.text),
    },
    ...(named && named === standing && gap.reason !== "ownGet" ? useCheckedKey(file, key, named) : []),
    ...skipIfMissing(file, get),
  ];
  return { ...report, suggest, fix: protectiveFix(file, get, uses, cast.text) };
}

/** The keys of the `has` calls on this map that lie before the `get`, in a function that holds it. The nearest comes first. */
function keysCheckedBefore(file: File, get: Get): Node[] {
  const keys: Node[] = [];
  for (const call of callsOn(file, get.receiver)) {
    const key = call.range[1] <= get.call.range[1] && checkIn(call)?.argument;
    if (key && contains(ownerOf(call), get.call)) keys.push(key);
    if (keys.length === checksConsidered) break;
  }
  return keys;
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
  const statement = around(call, (parent, child) => startOfLink(parent) !== child);
  if (!is(statement, "ExpressionStatement") || statement === call.parent || !is(statement.expression, "CallExpression"))
    return [];
  const [, space, next] = /^(\s*)([.[(])/.exec(sourceCode.text.slice(call.range[1])) ?? [];
  const at = call.range[1] + (space?.length ?? 0);
  return next
    ? [{ messageId: "skipIfMissing", fix: (fixer) => fixer.insertTextBeforeRange([at, at], next === "." ? "?" : "?.") }]
    : [];
}
