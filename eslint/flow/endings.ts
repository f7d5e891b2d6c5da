import type { Effect } from "../effects/effects";
import { effectsOf } from "../effects/functions";
import type { File } from "../file";
import { remembered } from "../lib/memory";
import { ancestry, contains, targetOfJump, type Node } from "../syntax/nodes";
import { disposesLater, isErrorPath } from "./flow";

export type Reason = "removed" | "reassigned" | "paused";

/** A step that ends a proof, and how. */
export interface Ending {
  reason: Reason;
  step: Node;
}

/** Something that single effects can end. */
export interface Endable {
  /** The same for two that mean the same. Answers are remembered under it. */
  id: string;
  endedBy(effect: Effect): Reason | undefined;
}

/** The effects of a step, and of the steps that it stands for: those of a `try` block or a `finally` block. */
const effectsAt = remembered((file: File, step: Node): Effect[] => {
  const own = effectsOf(file, step);
  const isJump = step.type === "BreakStatement" || step.type === "ContinueStatement";
  if (!isJump && !isErrorPath(step)) return own;
  const { flow } = file;
  const owner = flow.ownerOf(step);
  const others = isJump
    ? blocksLeftBy(step).flatMap((node) => {
        const finalizer =
          node.type === "TryStatement" && node.finalizer && !contains(node.finalizer, step) && node.finalizer;
        return finalizer ? flow.stepsWithin(finalizer, owner) : disposesLater(node) ? [node] : [];
      })
    : flow.stepsBetween(step.parent?.range[0] ?? 0, step.range[0]).filter((each) => flow.ownerOf(each) === owner);
  return [...own, ...others.flatMap((each) => effectsOf(file, each))];
});

function endingAmong(fact: Endable, effects: Effect[]): Ending | undefined {
  for (const effect of effects) {
    const reason = fact.endedBy(effect);
    if (reason) return { reason, step: effect.step };
  }
  return undefined;
}

export function endingAt(file: File, fact: Endable, step: Node): Ending | undefined {
  return endingAmong(fact, effectsAt(file, step));
}

/** The first ending in a stretch of code. Whatever one of its steps stands for is among them already. */
export function firstEnding(file: File, fact: Endable, steps: Node[]): Ending | undefined {
  for (const step of steps) {
    const ending = endingAmong(fact, effectsOf(file, step));
    if (ending) return ending;
  }
  return undefined;
}

/** The statements that a `break` or `continue` leaves. The linter's edge goes round their `finally` blocks. */
function blocksLeftBy(jump: Parameters<typeof targetOfJump>[0]): Node[] {
  const around = [...ancestry(jump)].map(([parent]) => parent);
  return around.slice(0, around.indexOf(targetOfJump(jump) ?? jump));
}
