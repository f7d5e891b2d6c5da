import type { TSESLint } from "@typescript-eslint/utils";
import { Pack, Unresolved } from "../../shared/compiler";
import { isGivenUp, pageOf, withBudget } from "../../shared/lib";
import { candidatesIn, mayBeCandidate, type Candidate } from "../casts/candidates";
import { editsFor } from "../casts/deletion";
import { isNeedless } from "../casts/needless";
import { lastUsesAmong } from "../casts/unused";
import type { File } from "../file";
import { is, type Node } from "../syntax";
import type { Report } from "./check-each";
import { Linted, type Context } from "./linted";
import { textOf } from "./text";

const messages = {
  needless: "`{{operand}}` has this type already. Delete the {{what}}.",
  lastUse: "`{{operand}}` has this type already. Delete the cast together with `{{name}}`, which nothing else uses.",
  notChecked: "Casts in this file were not checked, and stay as they are: {{why}}.",
};
type MessageId = keyof typeof messages;

const unresolved = "a type here could not be resolved. Install, build or generate what it comes from";
const tooHard = "one here is too large to compare, or depends on syntax that this rule does not know";

function reportsIn(untyped: File, typed: () => File): Report<MessageId>[] {
  const rows = candidatesIn(untyped);
  if (rows.length === 0) return [];
  const file = typed();
  const needless: Candidate[] = [];
  let notChecked: Report<MessageId> | undefined;

  for (const row of rows) {
    try {
      const found = withBudget(() => row.find((candidate) => isNeedless(file, candidate)));
      if (found) needless.push(found);
    } catch (error) {
      if (!isGivenUp(error)) throw error;
      const why = file.types.why ?? (error instanceof Unresolved ? unresolved : tooHard);
      notChecked ??= row[0] && { node: row[0].cast, messageId: "notChecked", data: { why } };
    }
  }
  return [...reportsOf(file, needless), ...(notChecked ? [notChecked] : [])];
}

function reportsOf(file: File, needless: Candidate[]): Report<MessageId>[] {
  const lastUses = lastUsesAmong(file, needless);
  const fixable = needless.filter((candidate) => !lastUses.has(candidate));

  /** oxlint fixes once, and drops a fix that overlaps another. So the fix of a cast takes in those of the casts inside it. */
  function fixOf({ cast }: Candidate): TSESLint.ReportFixFunction {
    const inside = fixable.filter((each) => cast.range[0] <= each.cast.range[0] && each.cast.range[1] <= cast.range[1]);
    const edits = inside.flatMap((each) => editsFor(file.sourceCode, each));
    return (fixer) => edits.map(({ range, text }) => fixer.replaceTextRange(range, text));
  }

  return needless.map((candidate) => {
    const { cast } = candidate;
    const [operand, name] = [textOf(file, candidate.operand), lastUses.get(candidate)];
    if (name) return { node: cast, messageId: "lastUse", data: { operand, name } };
    const what = is(cast, "TSNonNullExpression") ? "`!`" : "cast";
    return { node: cast, messageId: "needless", data: { operand, what }, fix: fixOf(candidate) };
  });
}

function create(context: Context): TSESLint.RuleListener {
  // JavaScript has no casts. Under oxlint, a rule without listeners spares building the tree.
  if (/\.[cm]?jsx?$/.test(context.filename)) return {};
  let hasCandidate = false;
  const look = (cast: Node): void => void (hasCandidate ||= mayBeCandidate(cast));
  return {
    TSAsExpression: look,
    TSNonNullExpression: look,
    TSTypeAssertion: look,
    "Program:exit"(): void {
      if (!hasCandidate) return;
      for (const report of new Linted(context, Pack.literalKeys).run(reportsIn)) context.report(report);
    },
  };
}

export const needlessCast: TSESLint.RuleModule<MessageId> = {
  meta: {
    type: "suggestion",
    docs: { description: "Delete the casts that keyed-types makes needless", url: pageOf("needless-cast") },
    fixable: "code",
    schema: [],
    messages,
  },
  create,
};
