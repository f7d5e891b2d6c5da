import { sectionOf } from "../lib/manual";
import { hasTraits, type Line, type Trait } from "./lines";

/** A type that has changed since a release, as a rule because it was wrong. Code that relied on it may stop compiling, and no other may. */
interface Correction {
  reason: string;
  /** The heading under which docs/upgrading.md states it. */
  heading: string;
  /** The releases that had the wrong type. */
  releases: string[];
  /** It explains the lines that have all of these. */
  traits: Trait[];
  /**
   * A correction explains only the lines that the standard library refuses too, unless it has this. It names the file in
   * tests/types/runtime/ with a program whose run contradicts the old type.
   */
  evidence?: `${string}.test.ts` | typeof irreversible;
}

/** In place of evidence, for what changed before version 1. Undoing it would break code that was written against 0.6.0. */
export const irreversible = "irreversible";

export const corrections: Record<string, Correction> = {
  "a method as a value": {
    reason: "It took arguments that the method refuses, such as the `null` on which `Object.keys` throws.",
    heading: "A new type error",
    releases: ["0.5.0"],
    traits: ["wrong argument"],
  },
  "a wider get": {
    reason: "The result of a look-alike's own `get` lost types that it can have at run time.",
    heading: "A new type error",
    releases: ["0.5.0"],
    traits: ["wider get", "trusts get"],
  },
  "an unresolved list": {
    reason: "What a generic guard left was an unresolved type. It passed a cast that the standard library refuses too.",
    heading: "A new type error",
    releases: ["0.5.0"],
    traits: ["generic guard", "cast to a tuple"],
  },
  "an ignored guard": {
    reason: "The list kept the items that the guard rules out. Release 0.4 and the standard library drop them.",
    heading: "A new type error",
    releases: ["0.5.0"],
    traits: ["generic", "values", "generic guard"],
    evidence: irreversible,
  },
  "a get that takes fewer keys": {
    reason: "Such a map is no longer narrowed. Narrowing it again would refuse `let value = get(a); value = get(b)`.",
    heading: "A new type error",
    releases: ["0.4.0", "0.5.0"],
    traits: ["fewer keys", "trusts get"],
    evidence: irreversible,
  },
  "guarded entries with literal values": {
    reason: "They are an intersection of tuples. As a union of pairs they would no longer fit a generic function.",
    heading: "A new type error",
    releases: ["0.5.0"],
    traits: ["literal values", "infers its guard", "takes a pair apart"],
    evidence: irreversible,
  },
  "an intersection of arrays": {
    reason: "`array-includes` changed what a generic function infers from any such intersection, by accident.",
    heading: "A new type error",
    releases: ["0.4.0"],
    traits: ["entries", "guarded", "infers from the items"],
    evidence: irreversible,
  },
  "a narrowed look-alike": {
    reason:
      "A type that only resembles a map is narrowed like one, so a variable that holds its `get` is inferred narrower.",
    heading: "A new type error",
    releases: ["0.4.0"],
    traits: ["look-alike", "inferred too narrow"],
    evidence: irreversible,
  },
  "a borrowed name": {
    reason: "An object was taken for a built-in by the name of one field, so it had no exact keys.",
    heading: "A new type error",
    releases: ["0.4.0"],
    traits: ["borrowed name beside any"],
    evidence: irreversible,
  },
  "an unresolved field": {
    reason: "The whole call became `any`, which hid every mistake in its argument and in the use of its result.",
    heading: "A new type error",
    releases: ["0.4.0"],
    traits: ["unresolved import"],
    evidence: irreversible,
  },
};

export function correctionFor(line: Line, release: string, isRefusedByStandard: boolean): string | undefined {
  const explains = ({ releases, traits, evidence }: Correction): boolean =>
    releases.includes(release) && hasTraits(line, ...traits) && (isRefusedByStandard || evidence !== undefined);
  return Object.entries(corrections).find(([, correction]) => explains(correction))?.[0];
}

/** The corrected types that the upgrade page fails to state. */
export function unstatedCorrections(all: Record<string, Correction> = corrections): string[] {
  const missing = Object.values(all).filter(({ heading }) => !sectionOf("docs/upgrading.md", heading));
  return missing.map(({ heading }) => `docs/upgrading.md has no heading "${heading}"`);
}
