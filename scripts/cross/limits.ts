import type { Entry } from "../lib/project";

/** A reason why only the pack may refuse a use. */
interface Limit {
  /** Words by which docs/limits.md states it. */
  stated: string;
  codes: string[];
  /** It holds only with this add-on. */
  entry?: Entry;
  /** It excuses any use, but only on the subject of this name. */
  subject?: string;
}

export const limits: Record<string, Limit> = {
  "undeclared key": { stated: "A key that is not declared", codes: ["TS2367"] },
  "inferred too narrow": { stated: "A variable that is inferred too narrow", codes: ["TS2322", "TS2769"] },
  "wide guard": { stated: "is wider than the exact items", codes: ["TS2677", "TS2322", "TS2769"] },
  "type from the context": { stated: "takes its type from the context", codes: ["TS2769"] },
  "deep values": {
    stated: "very large or deep types",
    codes: ["TS2589", "TS5114"],
    subject: 'import("mongoose").Mongoose',
  },
  "get without a return type": { stated: "has no return type", codes: ["TS7023"], entry: "dynamic-keys" },
};
