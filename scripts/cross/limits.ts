import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Version } from "../lib/compilers";
import { root, type Entry } from "../lib/project";
import { hasTraits, type Line, type Trait } from "./lines";

/** A reason why only the pack may refuse a line, or may accept a mistake. */
interface Limit {
  /** Words by which docs/limits.md states it. */
  stated: string;
  /** The errors that it explains. "lost" stands for one that the pack does not give, and "moved" for one in another place. */
  codes: string[];
  /** It explains a line that has all the traits of one of these lists. */
  lines: Trait[][];
  /** It holds only with this add-on. */
  entry?: Entry;
  /** It holds only on this compiler. */
  compiler?: Version;
  /** Only the types of a package meet it, so only `npm run corpus` does. */
  isForCorpus?: true;
}

export const limits: Record<string, Limit> = {
  "undeclared key": { stated: "### A key that is not declared", codes: ["TS2367"], lines: [["undeclared key"]] },
  "inferred too narrow": {
    stated: "### A variable that is inferred too narrow",
    codes: ["TS2322", "TS2345", "TS2769"],
    lines: [["inferred too narrow"], ["assigns wider"], ["copied", "takes an item"], ["assigns", "two lists"]],
  },
  "wide guard": {
    stated: "is wider than the exact items",
    codes: ["TS2677", "TS2322", "TS2769"],
    lines: [["wide guard"], ["named wide guard", "assigns"]],
  },
  "generic guard on entries": {
    stated: "A generic guard on entries",
    codes: ["TS18047", "TS2339"],
    lines: [["trusts a generic guard"]],
  },
  "no shared overload": {
    stated: "share no overload",
    codes: ["TS2349", "TS7006", "TS7031"],
    lines: [["union", "overloaded"]],
  },
  "unlike lists": {
    stated: "two lists with different items",
    codes: ["TS2322", "TS2339", "TS2345", "TS2349", "TS2551", "TS2684", "TS2769"],
    lines: [
      ["unlike lists", "overloaded"],
      ["unlike lists", "takes an item"],
      ["unlike lists", "assigns"],
      ["unlike lists", "assigns wider"],
    ],
  },
  "mixed entries": {
    stated: "Entries with mixed values",
    codes: ["TS2322", "TS2345", "TS2769"],
    lines: [
      ["entries", "mixed", "infers from the items"],
      ["entries", "generic", "infers from the items"],
      ["infers a map", "copied"],
      ["infers a map", "unlike lists"],
    ],
  },
  "exact items": {
    stated: "With `plain-arrays`, the result takes only its exact items",
    codes: ["TS2322", "TS2345", "TS2769", "TS1360"],
    lines: [["takes an item"], ["union of objects", "entries", "guarded"]],
    entry: "plain-arrays",
  },
  "mixed entries in a plain array": {
    stated: "With `plain-arrays`, entries with mixed values",
    codes: ["TS2769", "TS2345", "TS2322", "moved"],
    lines: [
      ["entries", "mixed", "infers its guard"],
      ["entries", "mixed", "infers a map"],
    ],
    entry: "plain-arrays",
  },
  "an entry as arguments": { stated: "An entry as arguments", codes: ["TS2556"], lines: [["spreads an entry"]] },
  "an entry after a guard": {
    stated: "An entry after a guard",
    codes: ["TS2322", "TS2345", "TS1360"],
    lines: [
      ["takes a pair apart", "guarded", "mixed"],
      ["takes a pair apart", "generic guard"],
    ],
  },
  "counting values": {
    stated: "Counting with `reduce`",
    codes: ["TS2365", "TS18047", "TS2339"],
    lines: [
      ["values", "interface", "counts"],
      ["values", "generic", "counts"],
    ],
  },
  "never undefined": {
    stated: "After `value === undefined`",
    codes: ["TS2339"],
    lines: [["tests for undefined"]],
  },
  "cast of generic keys": {
    stated: "With `generic-keys`, the keys and values of `T`",
    codes: ["TS2352"],
    lines: [["generic", "cast"]],
    entry: "generic-keys",
  },
  "type from the context": {
    stated: "takes its type from the context",
    codes: ["TS2769"],
    lines: [["type from the context"]],
  },
  "deep values": {
    stated: "very large or deep types",
    codes: ["TS2589", "TS5114"],
    lines: [["deep"]],
    isForCorpus: true,
  },
  "get without a return type": {
    stated: "has no return type",
    codes: ["TS7023"],
    lines: [["get without a return type"]],
    entry: "dynamic-keys",
  },
  "exported has": {
    stated: "On TypeScript 5.4, an exported",
    codes: ["TS2526"],
    lines: [["narrows this"]],
    compiler: "5.4",
  },
  "values take anything": {
    stated: "take an item of any type",
    codes: ["lost"],
    lines: [
      ["values", "interface", "wrong item"],
      ["values", "generic", "wrong item"],
    ],
  },
  "a search as a value": {
    stated: "is passed on as a value",
    codes: ["lost"],
    lines: [["takes any key", "wrong key"]],
  },
};

/** The declaration files and the compiler with which a line was compiled. */
export interface Setting {
  pack: string[];
  version: Version;
}

export function limitFor(line: Line, { pack, version }: Setting, code: string): string | undefined {
  const explains = ({ codes, lines, entry, compiler }: Limit): boolean =>
    codes.includes(code) &&
    (!compiler || compiler === version) &&
    lines.some((traits) => hasTraits(line, ...traits)) &&
    (!entry || pack.some((file) => basename(file) === `${entry}.d.ts`));
  return Object.entries(limits).find(([, limit]) => explains(limit))?.[0];
}

/** What the manual fails to say of some limits. It must give each code in the row, the point or the section of that limit. */
export function unstatedLimits(all: Record<string, Limit> = limits): string[] {
  const passages = readFileSync(join(root, "docs/limits.md"), "utf8").split(/^(?=#|\||- )/m);
  return Object.values(all).flatMap(({ stated, codes }) => {
    const passage = passages.find((each) => each.includes(stated));
    if (!passage) return `docs/limits.md does not say "${stated}"`;
    const missing = codes.filter((code) => code.startsWith("TS") && !new RegExp(`\\b${code}\\b`).test(passage));
    return missing.map((code) => `docs/limits.md does not give ${code} for "${stated}"`);
  });
}
