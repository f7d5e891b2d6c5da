import { readFileSync } from "node:fs";
import { addOns, baseEntries, bundle, entries, entriesWithLists, type Entry } from "../../../scripts/lib/project";
import { strictest, type TypeTestRun } from "./type-tests";

const base = [...baseEntries, "built-ins", "lists", "unchanged", "unchanged-generics"];
const allAddOns = [...addOns, "unchanged"];
const plainArrays = ["plain-arrays", "options/plain-generic-keys"];
const besideBase = addOns.filter((entry) => entry !== "dynamic-keys" && entry !== "generic-keys");
const secondCopy = Object.fromEntries(
  entries.map((entry) => [`dist/copy-${entry}.d.ts`, readFileSync(bundle(entry), "utf8")]),
);

/** The tests of code that an entry must leave alone. Two entries change such code on purpose. */
function unchangedBy(entry: Entry) {
  if (entry === "plain-arrays") return ["unchanged-generics"];
  return entry === "generic-keys" ? ["unchanged"] : ["unchanged", "unchanged-generics"];
}

/**
 * Together these hold every file of tests-d/. Declarations are global, so tests that need different entries or options
 * cannot share a program.
 */
export const main: Record<string, TypeTestRun> = {
  "the default file": { tests: ["global", ...base, "options/strict", "limits/global"], load: ["global"] },
  "the strictest options": { tests: [...base, "options/strictest", "dictionary", "from-entries"], options: strictest },
  "every add-on": { tests: [...allAddOns, "limits/add-ons"] },
  "plain arrays": { tests: plainArrays, load: ["global"] },
  "a project's own overloads": { tests: ["own-overloads"] },
};

export const combinations: Record<string, TypeTestRun> = {
  "the standard library alone": { tests: ["unchanged", "unchanged-generics"] },
  ...Object.fromEntries(
    entries.map((entry) => [`${entry} alone`, { tests: [entry, ...unchangedBy(entry)], copies: true }]),
  ),
  "add-ons, then the default file": { tests: allAddOns, load: [...addOns, "global"], options: strictest },
  "the default file, then add-ons in reverse": { tests: allAddOns, load: ["global", ...addOns.toReversed()] },
  "base entries among add-ons": { tests: [...base, ...besideBase], load: [...besideBase, ...baseEntries.toReversed()] },
  "every entry, with the compiler's own libraries checked too": {
    tests: ["unchanged"],
    load: [...entriesWithLists],
    options: { skipDefaultLibCheck: false, lib: ["esnext", "dom", "dom.iterable"] },
  },
  "a copy of every entry": { tests: allAddOns, load: entriesWithLists.toReversed(), copies: true },
  "plain arrays before every other entry": { tests: plainArrays, load: entries.toReversed() },
  "plain arrays after a copy of every other entry": { tests: plainArrays, load: [...entries], copies: true },
  "a copy of plain-arrays beside the package": { tests: plainArrays, load: ["global", "../plain-arrays"] },
  "a copy of the default file beside the package": { tests: allAddOns, load: ["../global"] },
  "the default file twice": { tests: base, load: ["global", "copy-global"], files: secondCopy, copies: true },
  "every entry twice": {
    tests: allAddOns,
    load: entriesWithLists.flatMap((entry) => [entry, `copy-${entry}`]),
    files: secondCopy,
    copies: true,
  },
};
