import { readFileSync } from "node:fs";
import { addOns, baseEntries, bundle, entries } from "../../scripts/lib/project";
import { strictest, type TypeTestRun } from "./type-tests";

const base = [...baseEntries, "lists", "unchanged", "unchanged-generics"];
const allAddOns = [...addOns, "unchanged"];
const besideBase = addOns.filter((entry) => entry !== "dynamic-keys" && entry !== "generic-keys");
const secondCopy = Object.fromEntries(
  entries.map((entry) => [`dist/copy-${entry}.d.ts`, readFileSync(bundle(entry), "utf8")]),
);

/** Declarations are global, so tests that need different entries or options cannot share a program. */
export const ofDefault: Record<string, TypeTestRun> = {
  "the default file": { tests: ["global", ...base, "options/strict", "limits/global"], load: ["global"] },
  "the strictest options": { tests: [...base, "options/strictest", "dictionary", "from-entries"], options: strictest },
};

export const ofAddOns: Record<string, TypeTestRun> = {
  "every add-on": { tests: [...allAddOns, "limits/add-ons"] },
  "a project's own overloads": { tests: ["own-overloads"] },
};

/** Together these hold every file of tests-d/. */
export const main = { ...ofDefault, ...ofAddOns };

export const combinations: Record<string, TypeTestRun> = {
  "the standard library alone": { tests: ["unchanged", "unchanged-generics"] },
  ...Object.fromEntries(
    entries.map((entry) => [
      `${entry} alone`,
      { tests: [entry, "unchanged", ...(entry === "generic-keys" ? [] : ["unchanged-generics"])], copies: true },
    ]),
  ),
  "add-ons, then the default file": { tests: allAddOns, load: [...addOns, "global"], options: strictest },
  "the default file, then add-ons in reverse": { tests: allAddOns, load: ["global", ...addOns.toReversed()] },
  "base entries among add-ons": { tests: [...base, ...besideBase], load: [...besideBase, ...baseEntries.toReversed()] },
  "every entry, with the compiler's own libraries checked too": {
    tests: ["unchanged"],
    load: [...entries],
    options: { skipDefaultLibCheck: false, lib: ["esnext", "dom", "dom.iterable"] },
  },
  "a copy of every entry": { tests: allAddOns, load: entries.toReversed(), copies: true },
  "a copy of the default file beside the package": { tests: allAddOns, load: ["../global"] },
  "the default file twice": { tests: base, load: ["global", "copy-global"], files: secondCopy, copies: true },
  "every entry twice": {
    tests: allAddOns,
    load: entries.flatMap((entry) => [entry, `copy-${entry}`]),
    files: secondCopy,
    copies: true,
  },
};
