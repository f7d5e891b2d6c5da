import type { TSESLint } from "@typescript-eslint/utils";
import { candidatesIn, changesOf, Search, treeOf, type Project } from "../../shared/casts";
import { Pack, textsWithoutPack } from "../../shared/compiler";
import { pageOf, withinBudget } from "../../shared/lib";
import type { CheckedFile } from "../answers";
import { fixesOf } from "../casts/fixes";
import { castsOfItsKinds, isProved, mayBeOfItsKinds } from "../casts/kinds";
import type { File } from "../file";
import { is, type Node } from "../syntax";
import type { Report } from "./check-each";
import { Linted, type Context } from "./linted";
import { oneLine } from "./text";

const messages = {
  needless: "`{{operand}}` has this type already. Delete the {{what}}.",
  notChecked: "Casts in this file were not checked, and stay as they are: {{why}}.",
};
type MessageId = keyof typeof messages;

const doubts = {
  unresolved: "a type here could not be resolved. Install, build or generate what it comes from",
  "too large": "one here is too large to compare, or depends on syntax that this rule does not know",
};

const notChecked = (node: Node, why: string): Report<MessageId> => ({ node, messageId: "notChecked", data: { why } });

/** A comment that may turn this rule off for a cast: it names the rule, or none. */
const disabling = /(es|ox)lint-disable[\w-]*([ \t]*($|\*\/|--)|.*needless-cast)/m;

/** The file by itself. An import stays where it is not known that all the casts that use it will be fixed. */
function projectOf({ template, sourceCode }: File, program: CheckedFile): Project {
  const { path } = program;
  return {
    program,
    files: new Set([path]),
    withoutPack: textsWithoutPack(program),
    components: new Map(template === undefined ? [] : [[path, { text: sourceCode.text, template }]]),
    dropsImports: template === undefined && !disabling.test(sourceCode.text),
  };
}

/** Tries the deletion of some casts, and reports those that pass. */
function reportsOfTrial(file: File, checked: CheckedFile, casts: Node[]): Report<MessageId>[] {
  const project = projectOf(file, checked);
  const byRange = new Map(casts.map((cast) => [cast.range.join(), cast]));
  const candidates = candidatesIn(checked.path, treeOf(project, checked.path));
  const own = candidates.filter(({ cast }) => byRange.has(`${cast.getStart()},${cast.end}`));
  const search = new Search(project, { candidates: own, takesWider: false });
  try {
    search.deleteCasts();
  } finally {
    search.close();
  }

  const fixes = [...changesOf(project, search.deletions).values()].flatMap((change) => [...fixesOf(change)]);
  const reports = fixes.map(([{ range, value }, fix]): Report<MessageId> => {
    const node = byRange.get(range.join()) as Node;
    const what = is(node, "TSNonNullExpression") ? "`!`" : "cast";
    const data = { operand: oneLine(file.sourceCode.text.slice(...value)), what };
    return { node, messageId: "needless", data, fix: (fixer) => fixer.replaceTextRange(fix.range, fix.text) };
  });
  const [doubt] = search.unchecked();
  const doubted = doubt && casts.find(({ range }) => range[0] === doubt.at);
  return doubted ? [...reports, notChecked(doubted, doubts[doubt.why])] : reports;
}

function reportsIn(untyped: File, typed: () => File): Report<MessageId>[] {
  const casts = castsOfItsKinds(untyped);
  if (!casts[0]) return [];
  const file = typed();
  if (!file.checked) return [notChecked(casts[0], file.types.why ?? doubts.unresolved)];

  const givenUp: Node[] = [];
  function giveUp(cast: Node): false {
    givenUp.push(cast);
    return false;
  }
  const proved = casts.filter((cast) =>
    withinBudget(
      () => isProved(file, cast),
      () => giveUp(cast),
    ),
  );
  const reports = reportsOfTrial(file, file.checked, proved);
  const hasSaidSo = reports.some(({ messageId }) => messageId === "notChecked");
  return givenUp[0] && !hasSaidSo ? [...reports, notChecked(givenUp[0], doubts["too large"])] : reports;
}

function create(context: Context): TSESLint.RuleListener {
  // JavaScript has no casts. Under oxlint, a rule without listeners spares building the tree.
  if (/\.[cm]?jsx?$/.test(context.filename)) return {};
  let hasCandidate = false;
  const look = (cast: Node): void => void (hasCandidate ||= mayBeOfItsKinds(cast));
  return {
    TSAsExpression: look,
    TSNonNullExpression: look,
    TSTypeAssertion: look,
    "Program:exit"(): void {
      if (!hasCandidate) return;
      const linted = new Linted(context, Pack.literalKeys, { needsSameText: true });
      for (const report of linted.run(reportsIn)) context.report(report);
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
