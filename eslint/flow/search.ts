import type { File } from "../file";
import { ancestry, contains, isCallback, type Node } from "../syntax/nodes";
import { constantOf } from "../syntax/references";
import { blockGuards, blockLoop, templateExpressionOf } from "../syntax/templates";
import { runsAtOnce } from "./callbacks";
import { implies, truthiness, type Known } from "./conditions";
import { endingAt, firstEnding, type Endable, type Ending } from "./endings";
import type { Block, Outcome, Place } from "./flow";

/** Why a fact does not stand: it was ended, or a path leads to the start of a function without meeting it. */
export type Gap = Ending | { reason: "unchecked"; step: Node };

/** Something that code can check, make true and end, such as that a map holds a key. */
export interface Fact extends Endable {
  shownBy(part: Node, known: Known): boolean;
  madeBy(step: Node): boolean;
  /** Whether it holds whenever a function starts. */
  holdsOnEntry?(owner: Node): boolean;
  /** Whether it holds in a template's loop, which binds a pattern to each item of a list. */
  holdsInBlock?(pattern: Node, list: Node): boolean;
}

/** Looks for a path to a step or a name on which the fact does not stand. */
export function findGap(file: File, fact: Fact, node: Node): Gap | undefined {
  const expression = templateExpressionOf(node);
  const owner = file.flow.ownerOf(node);
  // The code paths of a Svelte file run through its template as if it were straight code. Only its functions have true ones.
  if (expression && !(owner && contains(expression, owner))) return gapInTemplate(file, fact, node, expression);
  return search(file, fact, file.flow.placesBefore(node));
}

/** Whether another fact stands before a step that a search has met. */
export function holdsBefore(file: File, fact: Fact, step: Node): boolean {
  if (file.pending.has(step)) return false;
  file.pending.add(step);
  const gap = findGap(file, fact, step);
  file.pending.delete(step);
  return !gap;
}

/** Walks every path backwards until it meets the fact. */
function search(file: File, fact: Fact, starts: Place[]): Gap | undefined {
  const queue = [...starts];
  const seen = new Set<Block>();
  let unchecked: Gap | undefined;

  for (const { block, index } of queue) {
    const met = scan(file, fact, block, index);
    if (met === "made") continue;
    if (met) return met;

    for (const { from, outcomes } of file.flow.waysInto(block)) {
      const end = { block: from, index: from.steps.length };
      if (seen.has(from) || outcomes.some((outcome) => isShownBy(file, fact, outcome, end))) continue;
      seen.add(from);
      queue.push(end);
    }
    if (block.segment.prevSegments.length > 0 || fact.holdsOnEntry?.(block.owner)) continue;

    // A callback that runs at once is the body of a loop. The search goes on at its call, which stands for other turns.
    const call = runsAtOnce(file, block.owner);
    const expression = templateExpressionOf(block.owner);
    const caller = file.flow.ownerOf(block.owner);
    if (expression && !(caller && contains(expression, caller)))
      unchecked ??= gapInTemplate(file, fact, block.owner, expression);
    else if (!call) unchecked = { reason: "unchecked", step: block.owner };
    else {
      const ending = endingAt(file, fact, call);
      if (ending) return ending;
      queue.push(...file.flow.placesBefore(call));
    }
  }
  return unchecked;
}

function scan(file: File, fact: Fact, block: Block, end: number): Ending | "made" | undefined {
  for (const [index, step] of [...block.steps.entries()].slice(0, end).reverse()) {
    if (fact.madeBy(step) || isAsserted(file, fact, step, { block, index })) return "made";
    const ending = endingAt(file, fact, step);
    if (ending) return ending;
  }
  return undefined;
}

/** Whether a call lets nothing through for which the fact fails: `assert(condition)`, or a call that never returns. */
function isAsserted(file: File, fact: Fact, step: Node, at: Place): boolean {
  if (step.type !== "CallExpression" || step.parent.type !== "ExpressionStatement") return false;
  const guard = file.types.guardOf(step);
  if (!guard?.asserts) return file.types.neverReturns(step);
  if (!guard.allows) return isShownBy(file, fact, { test: guard.argument, truthy: true }, at);
  return (
    !guard.allows("undefined") && implies(guard.argument, "not undefined", (part, known) => fact.shownBy(part, known))
  );
}

/** Whether an outcome shows the fact, and nothing has ended it on the way to `at`. */
function isShownBy(file: File, fact: Fact, { test, truthy }: Outcome, at?: Place): boolean {
  return showsAt(file, fact, test, truthiness(truthy), at);
}

function showsAt(file: File, fact: Fact, test: Node, outcome: Known, at?: Place): boolean {
  return implies(test, outcome, (part, known) => {
    const restOfTest = (): Node[] =>
      file.flow
        .stepsOf(at?.block.owner)
        .filter(({ range }) => part.range[1] <= range[1] && range[1] <= test.range[1] && test.range[0] <= range[0])
        .filter((step) => step !== part);
    if (fact.shownBy(part, known)) return !firstEnding(file, fact, restOfTest());

    // `const found = map.has(key)` counts as long as nothing ends the proof between there and here.
    const declarator = part.type === "Identifier" ? constantOf(file, part) : undefined;
    const [declared] = declarator ? file.flow.placesBefore(declarator) : [];
    if (!at || !declarator || !declared || part.range[0] < declarator.range[1]) return false;
    return showsAt(file, fact, declarator.init, known, declared) && !search(file, since(declarator, fact), [at]);
  });
}

/** The fact that nothing has ended another since a step. */
export function since(start: Node, fact: Endable): Fact {
  return { shownBy: () => false, madeBy: (step) => step === start, endedBy: (step) => fact.endedBy(step) };
}

/**
 * A template has no order of execution, only the conditions around a node. A framework renders a block again when its
 * condition changes, so they count in an event handler too. Only the node's own expression can end a proof.
 */
function gapInTemplate(file: File, fact: Fact, node: Node, expression: Node): Gap | undefined {
  const endingSince = (start: Node): Ending | undefined =>
    firstEnding(
      file,
      fact,
      file.flow.steps.filter(
        (step) => contains(expression, step) && start.range[0] <= step.range[0] && step.range[1] <= node.range[0],
      ),
    );

  for (const [parent, child] of ancestry(node)) {
    const guard = guardsOf(parent, child, node).find((outcome) => isShownBy(file, fact, outcome));
    const loop = blockLoop(parent);
    if (guard) return endingSince(guard.test);
    if (loop && !contains(loop.list, node) && fact.holdsInBlock?.(loop.pattern, loop.list))
      return endingSince(loop.list);
    if (isCallback(parent) && fact.holdsOnEntry?.(parent)) return endingSince(parent);
  }
  return { reason: "unchecked", step: file.sourceCode.ast };
}

/** The conditions that were tested before `child`, a part of `parent`, runs. */
function guardsOf(parent: Node, child: Node, node: Node): Outcome[] {
  switch (parent.type) {
    case "ConditionalExpression":
    case "IfStatement":
      return child === parent.test ? [] : [{ test: parent.test, truthy: child === parent.consequent }];
    case "LogicalExpression":
      return child === parent.left || parent.operator === "??"
        ? []
        : [{ test: parent.left, truthy: parent.operator === "&&" }];
    default:
      return blockGuards(parent, child, node);
  }
}

/** Every condition around a node of a template. */
export function guardsAround(node: Node): Outcome[] {
  return [...ancestry(node)].flatMap(([parent, child]) => guardsOf(parent, child, node));
}
