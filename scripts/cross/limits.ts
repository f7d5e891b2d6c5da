import type { Entry } from "../lib/project";

/** A reason why only the pack may refuse a use. */
interface Limit {
  /** Words by which docs/limits.md states it. */
  stated: string;
  codes: string[];
  /** It holds only with this add-on. */
  entry?: Entry;
}

export const limits: Record<string, Limit> = {
  "undeclared key": { stated: "A key that is not declared", codes: ["TS2367"] },
  "inferred too narrow": { stated: "A variable that is inferred too narrow", codes: ["TS2322", "TS2769"] },
  "wide guard": { stated: "is wider than the exact items", codes: ["TS2677", "TS2322", "TS2769"] },
  "get without a return type": { stated: "has no return type", codes: ["TS7023"], entry: "dynamic-keys" },
};
