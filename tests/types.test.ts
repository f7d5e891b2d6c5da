import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { describe, test } from "node:test";
import { versions } from "../scripts/lib/compilers";
import { addOns, baseEntries, bundle, entries, root } from "../scripts/lib/project";
import { strictest, tsdErrors, typeErrors, type TypeTestRun } from "./support/type-tests";

const base = [...baseEntries, "unchanged"];
const allAddOns = [...addOns, "unchanged"];
const besideBase = addOns.filter((entry) => entry !== "dynamic-keys");
const secondCopy = Object.fromEntries(
  entries.map((entry) => [`dist/copy-${entry}.d.ts`, readFileSync(bundle(entry), "utf8")]),
);

/** Declarations are global, so tests that need different entries or options cannot share a program. */
const main: Record<string, TypeTestRun> = {
  "the default file": { tests: ["global", ...base, "options/strict", "limits/global"], load: ["global"] },
  "the strictest options": { tests: [...base, "options/strictest", "dictionary", "from-entries"], options: strictest },
  "every add-on": { tests: [...allAddOns, "limits/add-ons"] },
};

const combinations: Record<string, TypeTestRun> = {
  "the standard library alone": { tests: ["unchanged"] },
  ...Object.fromEntries(entries.map((entry) => [`${entry} alone`, { tests: [entry, "unchanged"] }])),
  "add-ons, then the default file": { tests: allAddOns, load: [...addOns, "global"], options: strictest },
  "the default file, then add-ons in reverse": { tests: allAddOns, load: ["global", ...addOns.toReversed()] },
  "base entries among add-ons": { tests: [...base, ...besideBase], load: [...besideBase, ...baseEntries.toReversed()] },
  "every entry, with the compiler's own libraries checked too": {
    tests: ["unchanged"],
    load: [...entries],
    options: { skipDefaultLibCheck: false, lib: ["esnext", "dom", "dom.iterable"] },
  },
  "the default file twice": { tests: base, load: ["global", "copy-global"], files: secondCopy },
  "every entry twice": {
    tests: allAddOns,
    load: entries.flatMap((entry) => [entry, `copy-${entry}`]),
    files: secondCopy,
  },
};

test("tests-d/ mirrors types/, and every file in it is run", () => {
  const namesIn = (folder: string, suffix: string) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(suffix) && !file.startsWith("internal"))
      .map((file) => file.slice(0, -suffix.length).replaceAll(sep, "/"))
      .sort();
  assert.deepEqual(namesIn("types", ".ts"), entries.toSorted());
  const run = new Set([...entries, ...Object.values(main).flatMap(({ tests }) => tests)]);
  assert.deepEqual(namesIn("tests-d", ".test-d.ts"), [...run].sort());
});

describe("tsd", () => {
  for (const [name, run] of Object.entries(main)) test(name, async () => assert.deepEqual(await tsdErrors(run), []));
});

for (const version of versions) {
  describe(`TypeScript ${version}`, () => {
    for (const [name, run] of Object.entries({ ...main, ...combinations })) {
      test(name, () => assert.deepEqual(typeErrors(version, run), []));
    }
  });
}
