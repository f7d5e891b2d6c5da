import type { Diagnostic } from "../lib/compilation";
import { versions, type Version } from "../lib/compilers";
import { hasTraits, type Line, type Trait } from "./lines";

/** A fault that only older compilers have. Every release has it, and to mend it would take a change of an overload. */
interface KnownFault {
  compilers: readonly Version[];
  /** What the check says of the line. */
  fault: string;
  /** The line has this error, and all of these traits. */
  code: string;
  traits: Trait[];
}

const before = (version: string): Version[] => versions.filter((each) => each < version);

export const knownFaults: Record<string, KnownFault> = {
  "the error of a call on a union lists the overloads": {
    compilers: before("7"),
    fault: "the message shows this: never",
    code: "TS2349",
    traits: ["union"],
  },
  "the error of filter or reduce on entries shows a hidden parameter": {
    compilers: before("7"),
    fault: "the message shows stepAside",
    code: "TS2769",
    traits: ["entries", "overloaded"],
  },
  "the error of includes on generic items shows a helper": {
    compilers: before("7"),
    fault: "the message shows When<",
    code: "TS2769",
    traits: ["generic", "takes an item"],
  },
  "reduce is refused on the entries of either a generic object or another": {
    compilers: before("7"),
    fault: "only the pack refuses it",
    code: "TS2365",
    traits: ["generic", "entries", "unlike lists", "counts"],
  },
  // docs/limits.md has its remedy, under "An entry after a guard".
  "a guarded entry cannot be taken apart": {
    compilers: before("6"),
    fault: "only the pack refuses it",
    code: "TS2488",
    traits: ["entries", "guarded"],
  },
};

export function isKnownFault(line: Line, version: Version, fault: string, errors: Diagnostic[]): boolean {
  return Object.values(knownFaults).some(
    (known) =>
      known.compilers.includes(version) &&
      known.fault === fault &&
      errors.some(({ code }) => code === known.code) &&
      hasTraits(line, ...known.traits),
  );
}
