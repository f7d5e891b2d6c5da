import { firstEnding, type Endable } from "../flow/endings";
import { gapAt, unlessPending } from "../flow/search";
import { isCallback, methodCall, targetOfJump, type Node } from "../syntax/nodes";
import type { Lookup } from "./lookup";

// Loops that store, or check, every item of a list.

export interface Loop {
  /** The statement, or the callback of a `forEach`. */
  node: Node;
  list: Node;
  pattern: Node;
  body: Node;
}

/** The parts of a `for...of` loop or a `forEach`, from the step that ends it. */
export function loopIn(step: Node): Loop | undefined {
  if (step.type === "ForOfStatement") return { node: step, list: step.right, pattern: step.left, body: step.body };
  const { method, receiver, argument } = methodCall(step) ?? {};
  if (method !== "forEach" || !receiver || !isCallback(argument) || argument.async || argument.generator)
    return undefined;
  const [pattern] = argument.params;
  return pattern && { node: argument, list: receiver, pattern, body: argument.body };
}

/** Whether a loop takes every item, leaves a fact true of each at the end of its turn, and does nothing that ends `whole`. */
export function holdsAfterEachTurn(ofItem: Lookup, { node, pattern, body }: Loop, whole: Endable): boolean {
  const { file } = ofItem;
  const { flow } = file;
  const steps = flow.stepsWithin(body, isCallback(node) ? node : flow.ownerOf(node));
  const jumps = steps.filter(
    (step) => (step.type === "BreakStatement" || step.type === "ContinueStatement") && targetOfJump(step) === node,
  );
  if (jumps.some(({ type }) => type === "BreakStatement") || firstEnding(file, whole, steps)) return false;
  // A turn that changes its item stores another key than the list holds.
  const inTurn = ofItem.within(pattern);
  if (firstEnding(file, inTurn.unassigned(inTurn.key), steps)) return false;
  const ends = [
    ...[body, ...flow.returnsOf(node)].flatMap((each) => flow.placesAfter(each)),
    ...jumps.flatMap((jump) => flow.placesBefore(jump)),
  ];
  return ends.length > 0 && unlessPending(file, node, () => !file.depth.descend(() => gapAt(file, inTurn, ends)));
}
