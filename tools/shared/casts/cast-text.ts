import type ts from "typescript";
import type { Range } from "../compiler";
import { afterTrivia, leadingComments, trailingComments, type Edit } from "./edits";
import { insideBrackets, is, isCast, rangeOf, withBrackets, type Cast, type Kind } from "./nodes";

// The edits that delete a cast, and leave code that parses to the same JavaScript.

/** These bind as tightly as brackets do. */
const tightKinds: Kind[] = [
  "ArrayLiteralExpression",
  "CallExpression",
  "ElementAccessExpression",
  "Identifier",
  "NonNullExpression",
  "ParenthesizedExpression",
  "PropertyAccessExpression",
  "ThisKeyword",
];

/** A part of one of these may be any expression but a sequence, unless it is the start of a chain. */
const roomyKinds: Kind[] = [
  "ArrayLiteralExpression",
  "ArrowFunction",
  "CallExpression",
  "ElementAccessExpression",
  "ForOfStatement",
  "JsxExpression",
  "PropertyAssignment",
  "ReturnStatement",
  "SpreadElement",
  "VariableDeclaration",
];

/** The `a.b` of `a.b.c`, `a.b()` or `a.b!`. */
function startOfLink(node: ts.Node): ts.Node | undefined {
  const isLink = is(node, "CallExpression", "ElementAccessExpression", "NonNullExpression", "PropertyAccessExpression");
  return isLink ? node.expression : (node as ts.TaggedTemplateExpression).tag;
}

function hasOptionalLink(node: ts.Node | undefined): boolean {
  return node !== undefined && (Boolean((node as ts.CallChain).questionDotToken) || hasOptionalLink(startOfLink(node)));
}

/** Whether a call here would take the arguments of a `new` or end a decorator, as in `new (map.get(key))()`. */
function isInCallee(node: ts.Node): boolean {
  const { parent } = node;
  if (startOfLink(parent) === node) return isInCallee(parent);
  return is(parent, "NewExpression", "Decorator") && (parent as ts.NewExpression).expression === node;
}

/** Whether the brackets in `whole` decide what the code means. */
function needsBrackets(whole: ts.Node, operand: ts.Node): boolean {
  const { parent } = whole;
  const isContinued = startOfLink(parent) === whole || isCast(parent);
  if (isInCallee(whole)) return true;
  // `(map?.get(key)).name` throws where `map?.get(key).name` does not.
  if (is(operand, ...tightKinds)) return isContinued && hasOptionalLink(operand);
  return isContinued || !is(parent, ...roomyKinds) || (operand as ts.BinaryExpression).operatorToken?.getText() === ",";
}

/** At the start of a statement or of an arrow's body, these would begin a block or a declaration. */
const startOfStatement = /^(\{|(function|class)\b)/;

/**
 * Deletes a row of casts, from `cast` down to `innermost`: one edit before the operand, and one after it. Brackets
 * go with the cast that they enclose, so the edits of two casts never overlap.
 */
export function editsOfCast(cast: Cast, innermost: Cast): { operand: ts.Node; edits: Edit[] } {
  const { text } = cast.getSourceFile();
  const whole = withBrackets(cast);
  const inner = insideBrackets(innermost.expression);
  const operand = isCast(inner) ? innermost.expression : inner;
  const [[start, end], [operandStart, operandEnd]] = [rangeOf(whole), rangeOf(operand)];
  const [head, tail]: Range[] & [Range, Range] = [
    [start, operandStart],
    [operandEnd, end],
  ];
  const [leading, trailing] = [leadingComments(text, head), trailingComments(text, tail)];

  const hadBrackets = text.slice(...head).includes("(");
  // A line break before the operand would end a `return`, and one after it would cut off a further `as` or `!`.
  const hasLineBreak = (leading + trailing).includes("\n");
  const wouldStartStatement = start < operandStart && startOfStatement.test(operand.getText());
  const isWrapped = wouldStartStatement || (hadBrackets && (hasLineBreak || needsBrackets(whole, operand)));
  const [open, close] = isWrapped ? ["(", ")"] : ["", ""];
  // `return(keys as Size[])`, and `(key as Size)in stock`
  const spaceAt = (offset: number): string => (!isWrapped && /\w/.test(text.charAt(offset)) ? " " : "");
  // A type cannot be continued by a bracket or a template, so the statement ended there. A value can.
  const semicolon = is(whole, "AsExpression") && /[([`]/.test(text.charAt(afterTrivia(text, end))) ? ";" : "";

  const edits = [
    { range: head, text: spaceAt(start - 1) + open + leading },
    { range: tail, text: semicolon + trailing + close + spaceAt(end) },
  ];
  return { operand, edits: edits.filter((edit) => edit.text !== text.slice(...edit.range)) };
}
