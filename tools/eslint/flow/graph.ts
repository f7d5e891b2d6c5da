import { getOrInsert, memoized, spend } from "../../shared/lib";
import {
  around,
  childrenOf,
  contains,
  endOfChain,
  is,
  isLoop,
  isOwner,
  isStep,
  isUnknown,
  logicalAssignments,
  ownerOf,
  stepsIn,
  traitsOf,
  UnknownSyntax,
  type Node,
  type NodeOf,
} from "../syntax";
import type { Known } from "./conditions";

// The order in which the code of one function can run. It is built when a search first needs that function. The linters'
// own code paths leave out templates, and cost a walk of the whole file.

/** A moment in a run. At most one of the optional fields says what has just happened. */
export interface Point {
  /** The points that may come directly before. None in code that is never reached. */
  previous: Point[];
  step?: Node;
  /** A condition has turned out so. */
  outcome?: [test: Node, known: Known];
  /** This function has started. */
  start?: Node;
}

/** A `break`, `continue`, `return` or `?.` on its way to the end of a node. */
interface Jump {
  target: Node;
  point: Point;
}

/**
 * The points at which the parts of a node have run, and its own step is next. In a `finally` block there is one for each
 * way out. Given a function for both arguments, they are the points at which it ends.
 */
export function pointsAt(node: Node, owner: Node = ownerOf(node)): Point[] {
  const points = graphOf(owner).get(node);
  // With no points at all, the node would pass for code that is never reached.
  if (!points) throw new UnknownSyntax(node);
  return points;
}

const graphOf = memoized((owner: Node) => {
  const pointsByNode = new Map<Node, Point[]>();
  const points: Point[] = [];
  const jumps: Jump[] = [];
  const jumpsByTarget = new Map<Node, Jump[]>();
  /** It stands for all the code after a jump, so that no step there can end a fact. */
  const unreachable: Point = { previous: [] };

  function add(previous: Point[], what?: Partial<Point>): Point {
    if (previous.every((point) => point === unreachable)) return unreachable;
    const point = { previous, ...what };
    points.push(point);
    return point;
  }

  /** Adds the points of a node after `from`, and gives the one at its end. */
  function visit(node: Node | null, from: Point): Point {
    if (!node) return from;
    const ready = node === owner || !isOwner(node) ? visitParts(node, from) : from;
    const arrivals = (jumpsByTarget.get(node) ?? []).splice(0).map(({ point }) => point);
    getOrInsert(pointsByNode, node, () => []).push(ready, ...arrivals);
    // The step of a loop says that it took every item, so a `break` goes round it.
    const end = isStep(node) ? add([ready], { step: node }) : ready;
    return arrivals.length > 0 ? add([end, ...arrivals]) : end;
  }

  const visitAll = (nodes: Node[], from: Point): Point => nodes.reduce((point, node) => visit(node, point), from);

  /** Gives the points at which a condition has held and has failed. */
  function branch(test: Node, from: Point): [Point, Point] {
    const isNegation = is(test, "UnaryExpression") && test.operator === "!";
    if (!isNegation && !(is(test, "LogicalExpression") && test.operator !== "??")) {
      const end = visit(test, from);
      return [add([end], { outcome: [test, "truthy"] }), add([end], { outcome: [test, "falsy"] })];
    }
    const [held, failed] = branch(isNegation ? test.argument : test.left, from);
    let ends: [Point, Point] = [failed, held];
    if (!isNegation) {
      const [rightHeld, rightFailed] = branch(test.right, test.operator === "&&" ? held : failed);
      ends = test.operator === "&&" ? [rightHeld, add([failed, rightFailed])] : [add([held, rightHeld]), rightFailed];
    }
    getOrInsert(pointsByNode, test, () => []).push(...ends);
    return ends;
  }

  function visitParts(node: Node, from: Point): Point {
    switch (node.type) {
      case "IfStatement":
      case "ConditionalExpression": {
        const [held, failed] = branch(node.test, from);
        return add([visit(node.consequent, held), visit(node.alternate, failed)]);
      }
      case "LogicalExpression":
      case "AssignmentExpression": {
        const { operator } = node;
        if (operator === "&&" || operator === "||") return add(branch(node, from));
        if (is(node.left, "ArrayPattern", "ObjectPattern"))
          return visitTarget(node, node.left, visit(node.right, from));
        const left = visit(node.left, from);
        const right = visit(node.right, left);
        return operator === "??" || logicalAssignments.has(operator) ? add([left, right]) : right;
      }
      case "VariableDeclarator":
        return visitTarget(node, node.id, visit(node.init, from));
      case "AssignmentPattern":
        return visit(node.left, add([from, visit(node.right, from)]));
      case "MemberExpression":
      case "CallExpression": {
        const [start = node, ...rest] = partsAsWritten(node);
        const started = visit(start, from);
        // A `?.` skips all the rest of its chain.
        if (node.optional) jump(endOfChain(node), add([started], { outcome: [start, "missing"] }));
        return visitAll(rest, started);
      }
      case "WhileStatement":
      case "ForStatement": {
        const { init = null, update = null } = node as NodeOf<"ForStatement">;
        const head = add([visit(init, from)]);
        const [held, failed] = node.test ? branch(node.test, head) : [head, unreachable];
        head.previous.push(visitAll(update ? [node.body, update] : [node.body], held));
        return failed;
      }
      case "DoWhileStatement": {
        const head = add([from]);
        const [held, failed] = branch(node.test, visit(node.body, head));
        head.previous.push(held);
        return failed;
      }
      case "ForInStatement":
      case "ForOfStatement": {
        const head = add([visit(node.right, from)]);
        head.previous.push(visitAll([node.left, node.body], head));
        return head;
      }
      case "SwitchStatement":
        return visitSwitch(node, from);
      case "TryStatement":
        return visitTry(node, from);
      case "BreakStatement":
      case "ContinueStatement":
        return jump(targetOf(node) ?? owner, from);
      case "ReturnStatement":
        return jump(owner, visit(node.argument, from));
      case "ThrowStatement":
        visit(node.argument, from);
        return unreachable;
      default:
        if (traitsOf(node)?.order === "its own") throw new UnknownSyntax(node);
        if (!isUnknown(node)) return visitAll(partsAsWritten(node), from);
        // Anything may happen before each part, so a search that leaves one meets the node's step.
        return partsAsWritten(node).reduce((point, part) => visit(part, add([point], { step: node })), from);
    }
  }

  /** The target of a declaration or an assignment, once its value is there. A default may read what the pattern has written. */
  function visitTarget(step: Node, target: Node, from: Point): Point {
    const hasSteps = is(target, "ArrayPattern", "ObjectPattern") && stepsIn(target).length > 0;
    return visit(target, hasSteps ? add([from], { step }) : from);
  }

  function jump(target: Node, point: Point): Point {
    const made = { target, point };
    jumps.push(made);
    getOrInsert(jumpsByTarget, target, () => []).push(made);
    return unreachable;
  }

  function visitSwitch({ discriminant, cases }: NodeOf<"SwitchStatement">, from: Point): Point {
    let unmatched = visit(discriminant, from);
    const matches = cases.map(({ test }) => {
      if (!test) return undefined;
      if (!is(discriminant, "Literal") || discriminant.value !== true) return (unmatched = visit(test, unmatched));
      const [held, failed] = branch(test, unmatched);
      unmatched = failed;
      return held;
    });
    const end = cases.reduce(
      (above, { consequent }, index) => visitAll(consequent, add([above, matches[index] ?? unmatched])),
      unreachable,
    );
    return matches.includes(undefined) ? end : add([end, unmatched]);
  }

  function visitTry(node: NodeOf<"TryStatement">, from: Point): Point {
    const { block, handler, finalizer } = node;
    const [firstPoint, firstJump] = [points.length, jumps.length];
    /** An error may be thrown at any point so far. */
    const thrown = (): Point => add([from, ...points.slice(firstPoint)]);
    const tried = visit(block, from);
    const end = handler ? add([tried, visit(handler, thrown())]) : tried;
    if (!finalizer) return end;
    // Each way out gets a copy of the block. Blocks inside it multiply that, hence the budget.
    const leaving = jumps.slice(firstJump).filter(({ target }) => !contains(node, target));
    const firstCopied = points.length;
    visit(finalizer, thrown());
    for (const each of leaving) each.point = visit(finalizer, each.point);
    spend(points.length - firstCopied);
    return visit(finalizer, end);
  }

  visit(owner, { previous: [], start: owner });
  return pointsByNode;
});

function partsAsWritten(node: Node): Node[] {
  return childrenOf(node).sort((a, b) => a.range[0] - b.range[0]);
}

/** The node to whose end a jump leads: the statement that a `break` leaves, or the body that a `continue` does. */
function targetOf(jump: NodeOf<"BreakStatement" | "ContinueStatement">): Node | undefined {
  const isBreak = is(jump, "BreakStatement");
  let target = around(jump, (parent) =>
    jump.label
      ? is(parent, "LabeledStatement") && parent.label.name === jump.label.name
      : isLoop(parent) || (isBreak && is(parent, "SwitchStatement")),
  );
  if (isBreak) return target;
  while (is(target, "LabeledStatement")) target = target.body;
  return (target as NodeOf<"WhileStatement"> | undefined)?.body;
}
