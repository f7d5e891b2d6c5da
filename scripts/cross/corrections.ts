import { join } from "node:path";
import { textOnDisk } from "../../tools/shared/lib";
import { sectionOf } from "../lib/manual";
import { root } from "../lib/project";
import { hasTraits, type Line, type Trait } from "./lines";

/** A type that has changed since a release, as a rule because it was wrong. Code that relied on it may stop compiling, and no other may. */
export interface Correction {
  reason: string;
  /** The first cell of its own row in docs/upgrading.md. */
  row: string;
  /** The releases that had the wrong type. */
  releases: string[];
  /** It explains the lines that have all of these. */
  traits: Trait[];
  /** The file below tests/types/ that has a test with the name of this correction. */
  test: `${string}.test.ts`;
  /**
   * A correction explains only the lines that the standard library refuses too, unless it has this. "run" says that its test
   * runs a program which contradicts the old type. "irreversible" is for a change before version 1 that later code relies on.
   */
  evidence?: "run" | "irreversible";
}

export const corrections: Record<string, Correction> = {
  "a method as a value": {
    reason: "It took arguments that the method refuses, such as the `null` on which `Object.keys` throws.",
    row: "`rows.map(Object.keys)`",
    test: "corrections.test.ts",
    releases: ["0.5.0"],
    traits: ["wrong argument"],
  },
  "a wider get": {
    reason: "The result of a look-alike's own `get` lost types that it can have at run time.",
    row: "`get` after `has`, on a type that only resembles a map",
    test: "corrections.test.ts",
    releases: ["0.5.0"],
    traits: ["wider get", "trusts get"],
  },
  "an unresolved list": {
    reason: "What a generic guard left was an unresolved type. It passed a cast that the standard library refuses too.",
    row: "A cast to a tuple after `filter` with a generic guard",
    test: "corrections.test.ts",
    releases: ["0.5.0"],
    traits: ["generic guard", "cast to a tuple"],
  },
  "an ignored guard": {
    reason: "The list kept the items that the guard rules out. Release 0.4 and the standard library drop them.",
    row: "The values of a generic object after such a guard",
    test: "corrections.test.ts",
    releases: ["0.5.0"],
    traits: ["generic", "values", "generic guard"],
    evidence: "irreversible",
  },
  "a get that takes fewer keys": {
    reason: "Such a map is no longer narrowed. Narrowing it again would refuse `let value = get(a); value = get(b)`.",
    row: "`get` after `has`, on a subclass",
    test: "corrections.test.ts",
    releases: ["0.4.0", "0.5.0"],
    traits: ["fewer keys", "trusts get"],
    evidence: "irreversible",
  },
  "guarded entries with literal values": {
    reason: "They are an intersection of tuples. As a union of pairs they would no longer fit a generic function.",
    row: "A spread of a guarded entry",
    test: "corrections.test.ts",
    releases: ["0.5.0"],
    traits: ["literal values", "infers its guard", "takes a pair apart"],
    evidence: "irreversible",
  },
  "an intersection of arrays": {
    reason: "`array-includes` changed what a generic function infers from any such intersection, by accident.",
    row: "A generic function on guarded entries",
    test: "corrections.test.ts",
    releases: ["0.4.0"],
    traits: ["entries", "guarded", "infers from the items"],
    evidence: "irreversible",
  },
  "a narrowed look-alike": {
    reason:
      "A type that only resembles a map is narrowed like one, so a variable that holds its `get` is inferred narrower.",
    row: "A variable that holds `get` after `has`",
    test: "corrections.test.ts",
    releases: ["0.4.0"],
    traits: ["look-alike", "inferred too narrow"],
    evidence: "irreversible",
  },
  "a borrowed name": {
    reason: "An object was taken for a built-in by the name of one field, so it had no exact keys.",
    row: "The keys of an object with a field such as `description`",
    test: "corrections.test.ts",
    releases: ["0.4.0"],
    traits: ["borrowed name beside any"],
    evidence: "irreversible",
  },
  "an unresolved field": {
    reason: "The whole call became `any`, which hid every mistake in its argument and in the use of its result.",
    row: "The keys of an object with a field whose import does not resolve",
    test: "corrections.test.ts",
    releases: ["0.4.0"],
    traits: ["unresolved import"],
    evidence: "irreversible",
  },
  "a search of a guarded entry": {
    reason: "It is a pair again, as in 0.5.0, and so no longer also a pair of any string.",
    row: "`entry.includes(text)` after `filter` with a guard",
    test: "corrections.test.ts",
    releases: ["0.4.0", "0.6.0"],
    traits: ["searches an entry"],
    evidence: "irreversible",
  },
  "a cast of guarded entries": {
    reason: "As a pair with exact keys, an entry no longer overlaps one with other keys.",
    row: "A cast of such entries to other keys",
    test: "corrections.test.ts",
    releases: ["0.4.0", "0.6.0"],
    traits: ["cast to other keys"],
    evidence: "irreversible",
  },
};

export function correctionFor(line: Line, release: string, isRefusedByStandard: boolean): string | undefined {
  const explains = ({ releases, traits, evidence }: Correction): boolean =>
    releases.includes(release) && hasTraits(line, ...traits) && (isRefusedByStandard || evidence !== undefined);
  return Object.entries(corrections).find(([, correction]) => explains(correction))?.[0];
}

/** What some corrections fail to say. One that said nothing would excuse every line of a release. */
export function faultsOfCorrections(all: Record<string, Correction> = corrections): string[] {
  const rows = sectionOf("docs/upgrading.md", "A new type error")?.match(/(?<=^\| ).*?(?= +\| \d)/gm) ?? [];
  return Object.entries(all).flatMap(([name, { reason, row, releases, traits, test, evidence }]) => {
    const hasOwnRow =
      rows.some((each) => each === row) && Object.values(all).filter((each) => each.row === row).length === 1;
    const demands = {
      "gives no reason": reason.trim() !== "",
      "names no trait of the lines that it covers": traits.length > 0,
      "has no row of its own in docs/upgrading.md": hasOwnRow,
      [`has no test of that name in ${test}`]: textOnDisk(join(root, "tests/types", test))?.includes(`"${name}"`),
      "has no test that runs a program": evidence !== "run" || test.startsWith("runtime/"),
      "calls a change after version 1 irreversible":
        evidence !== "irreversible" || releases.every((each) => each.startsWith("0.")),
    };
    return Object.entries(demands).flatMap(([fault, isMet]) => (isMet ? [] : `The correction "${name}" ${fault}.`));
  });
}
