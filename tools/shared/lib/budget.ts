// Bounds the work for one read. It counts steps and never looks at a clock, so a file gets the same reports on any machine.

/** How many variables or helpers in a row a value is followed through. The manual states both limits. */
export const deepest = 100;
export const mostSteps = 200_000;

/** Ends the work for one read without a verdict. The read is then reported as not checked. */
export class NotChecked extends Error {}

/** Whether some work has ended without a verdict. One expression may be nested deeply enough to overflow the stack by itself. */
export function isGivenUp(error: unknown): boolean {
  return error instanceof NotChecked || (error instanceof RangeError && error.message.includes("call stack"));
}

let depth = 0;
let spent = 0;

/** Gives some work a full budget of its own. */
export function withBudget<Result>(work: () => Result): Result {
  const before = spent;
  spent = 0;
  try {
    return work();
  } finally {
    spent = before;
  }
}

/** The same, where the work may end without a verdict. `otherwise` then gives the result. */
export function withinBudget<Result>(work: () => Result, otherwise: (error: unknown) => Result): Result {
  try {
    return withBudget(work);
  } catch (error) {
    if (!isGivenUp(error)) throw error;
    return otherwise(error);
  }
}

export function spend(steps = 1): void {
  spent += steps;
  if (spent > mostSteps || depth > deepest) throw new NotChecked();
}

/** Asks a question that may lead to further questions. */
export function descend<Answer>(ask: () => Answer): Answer {
  spend();
  depth++;
  try {
    return ask();
  } finally {
    depth--;
  }
}

const pending = new Set<object>();

/** The same for a question that a loop or a recursion may lead back to. Asked again from within itself, its answer is no. */
export function unlessPending(topic: object, ask: () => boolean): boolean {
  if (pending.has(topic)) return false;
  pending.add(topic);
  try {
    return descend(ask);
  } finally {
    pending.delete(topic);
  }
}
