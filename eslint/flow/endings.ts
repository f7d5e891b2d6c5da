import type { File } from "../file";
import { ancestry, contains, loopBinding, writtenBy, type Node } from "../syntax/nodes";
import { variableOf } from "../syntax/references";
import { firstRunBy } from "./callbacks";
import { disposesLater, isErrorPath } from "./flow";

/** A step that ends a proof, and how. */
export interface Ending {
  reason: "removed" | "reassigned" | "paused";
  step: Node;
}

/** Something that single steps can end. */
export interface Endable {
  endedBy(step: Node): Ending | undefined;
}

/** Whether other code may run during a step. */
export function pauses(step: Node): boolean {
  const loop = loopBinding(step) ?? step;
  return (
    step.type === "AwaitExpression" ||
    step.type === "YieldExpression" ||
    (loop.type === "ForOfStatement" && loop.await) ||
    disposesLater(step)
  );
}

/** The ending in a step, or in the steps that it stands for: those of a callback, a `try` block or a `finally` block. */
export function endingAt(file: File, fact: Endable, step: Node, entered: Set<Node> = new Set()): Ending | undefined {
  const among = (steps: Node[]): Ending | undefined => firstEnding(file, fact, steps, entered);
  const own = fact.endedBy(step);
  if (own) return own;

  const neighbours = (): Node[] => file.flow.stepsOf(file.flow.ownerOf(step));
  if (isErrorPath(step)) {
    const start = step.parent?.range[0] ?? 0;
    return among(neighbours().filter(({ range }) => start < range[0] && range[1] <= step.range[0]));
  }
  if (step.type === "BreakStatement" || step.type === "ContinueStatement") {
    const left = blocksLeftBy(step);
    const finalizers = left.flatMap((node) =>
      node.type === "TryStatement" && node.finalizer && !contains(node.finalizer, step) ? [node.finalizer] : [],
    );
    return among([
      ...left.filter(disposesLater),
      ...neighbours().filter((each) => finalizers.some((block) => each !== block && contains(block, each))),
    ]);
  }
  return firstRunBy(file, step, (body) => {
    if (entered.has(body)) return undefined;
    // An `await` in a function does not pause its caller, and its own variables are not the caller's.
    const steps = file.flow.stepsOf(body).filter((each) => !pauses(each) && !writesOnlyLocals(file, each, body));
    return firstEnding(file, fact, steps, entered.add(body));
  });
}

export function firstEnding(file: File, fact: Endable, steps: Node[], entered?: Set<Node>): Ending | undefined {
  for (const step of steps) {
    // Whatever these stand for is among the steps already.
    const ending = isErrorPath(step) && !disposesLater(step) ? undefined : endingAt(file, fact, step, entered);
    if (ending) return ending;
  }
  return undefined;
}

/** The statements that a `break` or `continue` leaves. The linter's edge goes round their `finally` blocks. */
function blocksLeftBy(jump: Node & { label: { name: string } | null }): Node[] {
  const left: Node[] = [];
  for (const [parent] of ancestry(jump)) {
    const isLoop = /^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(parent.type);
    const isTarget = jump.label
      ? parent.type === "LabeledStatement" && parent.label.name === jump.label.name
      : isLoop || (parent.type === "SwitchStatement" && jump.type === "BreakStatement");
    if (isTarget) break;
    left.push(parent);
  }
  return left;
}

function writesOnlyLocals(file: File, step: Node, body: Node): boolean {
  const targets = writtenBy(step);
  const isLocal = (target: Node): boolean => {
    const declaredIn = variableOf(file, target)?.scope.block;
    return Boolean(declaredIn && contains(body, declaredIn));
  };
  return targets.length > 0 && targets.every(isLocal);
}
