import type { File } from "../file";
import { ancestry, contains, isCallback, isLoop, type Node } from "../syntax/nodes";
import { blockGuards, blockLoop, statementsIn } from "../syntax/templates";
import { firstEnding } from "./endings";
import type { Fact, Gap } from "./fact";
import type { Outcome } from "./flow";
import { isAsserted, isShownBy } from "./guards";
import { gapAt } from "./search";

/**
 * A template has no order of execution, only the conditions around a node. A framework renders a block again when its
 * condition changes, so they count in an event handler too. Only the node's own expression can end a proof.
 */
export function gapInTemplate(file: File, fact: Fact, node: Node, expression: Node): Gap | undefined {
  /** What comes later in a loop runs before its next turn. */
  let end = node.range[0];
  const endingSince = (start: number): Gap | undefined =>
    firstEnding(file, fact, file.flow.stepsBetween(Math.max(start, expression.range[0]), end));

  for (const [parent, child] of ancestry(node)) {
    const guard = guardsOf(parent, child, node).find((outcome) => isShownBy(file, fact, outcome));
    if (guard) return endingSince(contains(expression, guard.test) ? guard.test.range[1] : 0);
    const maker = statementsBefore(parent, child).find((each) => isMadeBy(file, fact, each));
    if (maker) return endingSince(maker.range[1]);
    const loop = blockLoop(parent);
    if (loop && !contains(loop.list, node) && fact.holdsInBlock?.(loop.pattern, loop.list)) return endingSince(0);
    if (isCallback(parent) && fact.holdsOnEntry?.(parent)) return endingSince(parent.range[0]);
    if (isLoop(parent) || (isCallback(parent) && parent !== expression)) end = parent.range[1];
  }
  const { ast } = file.sourceCode;
  const atEndOfScript = fact.lasts ? file.flow.placesAfter(ast) : [];
  return atEndOfScript.length > 0
    ? (endingSince(0) ?? gapAt(file, fact, atEndOfScript))
    : { reason: "unchecked", step: ast };
}

function isMadeBy(file: File, fact: Fact, statement: Node): boolean {
  const steps =
    statement.type === "VariableDeclaration"
      ? statement.declarations
      : statement.type === "ExpressionStatement"
        ? [statement.expression]
        : [];
  return steps.some((step) => fact.madeBy(step) || isAsserted(file, fact, step));
}

/** The nearest comes first. */
function statementsBefore(parent: Node, child: Node): Node[] {
  const statements = statementsIn(parent);
  return statements.slice(0, Math.max(0, statements.indexOf(child))).reverse();
}

function exits(statement: Node | null | undefined): boolean {
  if (statement?.type === "BlockStatement") return exits(statement.body.at(-1));
  return /^(Return|Throw|Continue|Break)Statement$/.test(statement?.type ?? "");
}

/** The conditions that were tested before `child`, a part of `parent`, runs. */
function guardsOf(parent: Node, child: Node, node: Node): Outcome[] {
  switch (parent.type) {
    case "ConditionalExpression":
    case "IfStatement":
      return child === parent.test ? [] : [{ test: parent.test, truthy: child === parent.consequent }];
    case "WhileStatement":
      return child === parent.test ? [] : [{ test: parent.test, truthy: true }];
    case "LogicalExpression":
      return child === parent.left || parent.operator === "??"
        ? []
        : [{ test: parent.left, truthy: parent.operator === "&&" }];
    default:
      return [...statementsBefore(parent, child).flatMap(outcomesAfter), ...blockGuards(parent, child, node)];
  }
}

/** What an early exit leaves known to the statements after it. */
function outcomesAfter(statement: Node | null): Outcome[] {
  if (statement?.type !== "IfStatement") return [];
  const { test, consequent, alternate } = statement;
  if (exits(consequent)) return [{ test, truthy: false }, ...outcomesAfter(alternate)];
  return exits(alternate) ? [{ test, truthy: true }] : [];
}

/** Every condition around a node of a template. */
export function guardsAround(node: Node): Outcome[] {
  return [...ancestry(node)].flatMap(([parent, child]) => guardsOf(parent, child, node));
}
