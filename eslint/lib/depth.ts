/** How many variables or helpers in a row a value is followed through. The manual states it. */
export const deepest = 100;

/** Ways that branch at each variable multiply, however short they are. */
const mostForOneRead = 100_000;

export class TooDeep extends Error {}

/** Keeps the questions that lead to further questions within the stack, and within reason. */
export class Depth {
  private level = 0;
  private asked = 0;

  /** Starts on another read. */
  reset(): void {
    this.asked = 0;
  }

  descend<Answer>(ask: () => Answer): Answer {
    if (this.level > deepest || ++this.asked > mostForOneRead) throw new TooDeep();
    this.level++;
    try {
      return ask();
    } finally {
      this.level--;
    }
  }
}
