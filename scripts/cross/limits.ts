import { basename } from "node:path";
import type { Version } from "../lib/compilers";
import { sectionOf } from "../lib/manual";
import type { Entry } from "../lib/project";
import { hasTraits, type Line, type Trait } from "./lines";

/** A reason why only the pack may refuse a line, or may accept a mistake. */
interface Limit {
  /** Its heading in docs/limits.md. */
  heading: string;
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
  "undeclared key": { heading: "A key that is not declared", codes: ["TS2367"], lines: [["undeclared key"]] },
  "cast to other keys": { heading: "A key that is not declared", codes: ["TS2352"], lines: [["cast to other keys"]] },
  "inferred too narrow": {
    heading: "A variable that is inferred too narrow",
    codes: ["TS2322", "TS2345", "TS2769"],
    lines: [["inferred too narrow"], ["assigns wider"], ["copied", "takes an item"], ["assigns", "two lists"]],
  },
  "wide guard": {
    heading: "A type guard that is wider than the items",
    codes: ["TS2677", "TS2322", "TS2769"],
    lines: [["wide guard"], ["named wide guard", "assigns"]],
  },
  "generic guard on entries": {
    heading: "A generic guard on entries",
    codes: ["TS18047", "TS2339"],
    lines: [["trusts a generic guard"]],
  },
  "no shared overload": {
    heading: "A union of a list and an array",
    codes: ["TS2349", "TS7006", "TS7031"],
    lines: [["union", "overloaded"]],
  },
  "unlike lists": {
    heading: "The keys of two objects",
    codes: ["TS2322", "TS2339", "TS2345", "TS2349", "TS2551", "TS2684", "TS2769"],
    lines: [
      ["unlike lists", "overloaded"],
      ["unlike lists", "takes an item"],
      ["unlike lists", "assigns"],
      ["unlike lists", "assigns wider"],
    ],
  },
  "mixed entries": {
    heading: "Entries in a generic function, or as arguments",
    codes: ["TS2322", "TS2345", "TS2769"],
    lines: [
      ["entries", "mixed", "infers from the items"],
      ["entries", "generic", "infers from the items"],
      ["infers a map", "copied"],
      ["infers a map", "unlike lists"],
    ],
  },
  "exact items": {
    heading: "The result takes only its exact items",
    codes: ["TS2322", "TS2345", "TS2769", "TS1360"],
    lines: [["takes an item"], ["union of objects", "entries", "guarded"]],
    entry: "plain-arrays",
  },
  "mixed entries in a plain array": {
    heading: "A `Map` of mixed entries",
    codes: ["TS2769", "TS2345", "TS2322", "moved"],
    lines: [
      ["entries", "mixed", "infers its guard"],
      ["entries", "mixed", "infers a map"],
    ],
    entry: "plain-arrays",
  },
  "an entry as arguments": {
    heading: "Entries in a generic function, or as arguments",
    codes: ["TS2556"],
    lines: [["spreads an entry"]],
  },
  "an entry after a guard": {
    heading: "An entry after a guard",
    codes: ["TS2322", "TS2345", "TS1360"],
    lines: [
      ["takes a pair apart", "guarded", "mixed"],
      ["takes a pair apart", "generic guard"],
    ],
  },
  "a search of an entry": {
    heading: "An entry after a guard",
    codes: ["TS2345", "TS2769"],
    lines: [["searches an entry"]],
  },
  "counting values": {
    heading: "Counting with `reduce`",
    codes: ["TS2365", "TS18047", "TS2339"],
    lines: [
      ["values", "interface", "counts"],
      ["values", "generic", "counts"],
    ],
  },
  "never undefined": {
    heading: "An optional key that holds `undefined`",
    codes: ["TS2339"],
    lines: [["tests for undefined"]],
  },
  "cast of generic keys": {
    heading: "Generic keys and values are exact",
    codes: ["TS2352"],
    lines: [["generic", "cast"]],
    entry: "generic-keys",
  },
  "type from the context": {
    heading: "An argument that takes its type from the context",
    codes: ["TS2769"],
    lines: [["type from the context"]],
  },
  "deep values": {
    heading: "Very large types",
    codes: ["TS2589", "TS5114"],
    lines: [["deep"]],
    isForCorpus: true,
  },
  "get without a return type": {
    heading: "A type that depends on itself",
    codes: ["TS7023"],
    lines: [["get without a return type"]],
    entry: "dynamic-keys",
  },
  "exported has": {
    heading: "An exported `has` on TypeScript 5.4",
    codes: ["TS2526"],
    lines: [["narrows this"]],
    compiler: "5.4",
  },
  "values take anything": {
    heading: "Reports that a list loses",
    codes: ["lost"],
    lines: [
      ["values", "interface", "wrong item"],
      ["values", "generic", "wrong item"],
    ],
  },
  "a search as a value": {
    heading: "A wrong key that is not refused",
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

/** What the manual fails to say of some limits. Each needs its section, and that must give each of its codes. */
export function unstatedLimits(all: Record<string, Limit> = limits): string[] {
  return Object.values(all).flatMap(({ heading, codes }) => {
    const section = sectionOf("docs/limits.md", heading);
    if (!section) return `docs/limits.md has no heading "${heading}"`;
    const missing = codes.filter((code) => code.startsWith("TS") && !new RegExp(`\\b${code}\\b`).test(section));
    return missing.map((code) => `docs/limits.md does not give ${code} under "${heading}"`);
  });
}
