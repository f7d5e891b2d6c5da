import type { TSESTree } from "@typescript-eslint/utils";
import { around, is, startOfLink, type Node, type SourceCode } from "../syntax";
import type { Candidate } from "./candidates";

// The edits that delete a cast, and leave code that parses to the same JavaScript.

export interface Edit {
  range: TSESTree.Range;
  text: string;
}

/** Whether the innermost brackets around a node belong to the code around it, as those of `if (…)` and `use(…)` do. */
function hasOwnBrackets(node: Node): boolean {
  const { parent } = node;
  if (is(parent, "ChainExpression")) return hasOwnBrackets(parent);
  if (is(parent, "CallExpression", "NewExpression")) return parent.callee !== node && parent.arguments.length === 1;
  const isHead = is(parent, "IfStatement", "WhileStatement", "DoWhileStatement", "SwitchStatement", "WithStatement");
  return isHead || is(parent, "ImportExpression");
}

/** The range of a node together with the brackets that only group it. */
function rangeWithBrackets(sourceCode: SourceCode, node: Node): TSESTree.Range {
  const ranges = [node.range];
  let [before, after] = [sourceCode.getTokenBefore(node), sourceCode.getTokenAfter(node)];
  while (before?.value === "(" && after?.value === ")") {
    ranges.push([before.range[0], after.range[1]]);
    [before, after] = [sourceCode.getTokenBefore(before), sourceCode.getTokenAfter(after)];
  }
  return ranges.at(hasOwnBrackets(node) ? -2 : -1) ?? node.range;
}

function hasOptionalLink(node: Node | undefined): boolean {
  if (!node) return false;
  return (
    is(node, "ChainExpression") || ("optional" in node && node.optional === true) || hasOptionalLink(startOfLink(node))
  );
}

/** Whether brackets decide what the code means, as in `new (map.get(key))()` and `(map?.get(key)).name`. */
function needsBrackets({ cast, operand }: Candidate): boolean {
  const user = around(cast, (parent, child) => startOfLink(parent) !== child && !is(parent, "ChainExpression"));
  const isContinued = (node: Node): boolean =>
    is(node.parent, "ChainExpression") ? isContinued(node.parent) : startOfLink(node.parent) === node;
  if (is(user, "NewExpression")) return user.callee.range[0] <= cast.range[0] && cast.range[1] <= user.callee.range[1];
  if (is(operand, "SequenceExpression") || is(user, "Decorator")) return true;
  return hasOptionalLink(operand) && (isContinued(cast) || is(user, "TaggedTemplateExpression", "TSNonNullExpression"));
}

/** The comments in a range. A line comment keeps its line break. */
function commentsIn(sourceCode: SourceCode, [from, to]: TSESTree.Range): string[] {
  if (!sourceCode.text.slice(from, to).includes("/")) return [];
  const lineBreak = sourceCode.text.includes("\r\n") ? "\r\n" : "\n";
  return sourceCode
    .getAllComments()
    .filter(({ range }) => from <= range[0] && range[1] <= to)
    .map(({ type, range }) => sourceCode.text.slice(...range) + (type === "Line" ? lineBreak : ""));
}

/** One edit before the operand, and one after it. */
export function editsFor(sourceCode: SourceCode, candidate: Candidate): Edit[] {
  const { cast, operand } = candidate;
  const [start, end] = rangeWithBrackets(sourceCode, cast);
  const head: TSESTree.Range = [start, operand.range[0]];
  const tail: TSESTree.Range = [operand.range[1], end];
  const leading = commentsIn(sourceCode, head).map((comment) => (comment.endsWith("\n") ? comment : `${comment} `));
  const trailing = commentsIn(sourceCode, tail).map((comment) => ` ${comment}`);

  const hadBrackets = sourceCode.text.slice(...head).includes("(");
  // A line break would end a `return`.
  const isWrapped = (hadBrackets && needsBrackets(candidate)) || leading.some((comment) => comment.includes("\n"));
  const [open, close] = isWrapped ? ["(", ")"] : ["", ""];
  // `return(keys as Size[])`, and `(key as Size)in stock`
  const touchesWord = (offset: number): boolean => !isWrapped && /[\w$]/.test(sourceCode.text.charAt(offset));
  const spaceBefore = touchesWord(start - 1) && start < operand.range[0] ? " " : "";
  // A type cannot be continued by a bracket or a template, so the statement ended there. A value can.
  const next = sourceCode.getTokenAfter(cast)?.value ?? "";
  const semicolon = is(cast, "TSAsExpression") && /^[([`]/.test(next) ? ";" : "";

  const edits = [
    { range: head, text: spaceBefore + open + leading.join("") },
    { range: tail, text: close + semicolon + trailing.join("") + (touchesWord(end) ? " " : "") },
  ];
  return edits.filter(({ range, text }) => text !== sourceCode.text.slice(...range));
}
