// The quick part of the cross check. `npm run corpus -- --only types` runs all of it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { baseline, baselineFile, resolved } from "../scripts/cross/baseline";
import { cross } from "../scripts/cross/cross";
import { limits } from "../scripts/cross/limits";
import { objectProbes } from "../scripts/cross/probes";
import { borrowedNames, domTypes, generatedShapes, plainInterface, shapesWith } from "../scripts/cross/subjects";
import { afterFailedCheck, furtherUses, mistakes, objectUses } from "../scripts/cross/uses";
import { versions } from "../scripts/lib/compilers";
import { scratch, writeFiles } from "../scripts/lib/files";
import { root } from "../scripts/lib/project";
import { setUps } from "../scripts/lib/set-ups";

const packs = [setUps.default, setUps["every add-on"]];

test("generated shapes take every use", () => {
  const { tried, faults } = cross({ subjects: generatedShapes, uses: objectUses, version: "7.1", packs });
  assert.deepEqual(faults, []);
  assert.ok(tried > 0.9 * generatedShapes.length * objectUses.length, `only ${tried} lines were tried`);
});

test("the interfaces of lib.dom can be listed, and a failed check keeps each event and element", () => {
  const [subjects, crossing] = [
    domTypes(),
    { version: "7.1" as const, packs: [setUps.default], lib: ["es2023", "dom"] },
  ];
  const listed = cross({ ...crossing, subjects, uses: objectUses.filter(({ code }) => code.includes("!= null")) });
  // The one that is left out is a mixin.
  const inheriting = subjects.filter(({ name }) => /(Event|Element)$/.test(name) && name !== "HTMLOrSVGElement");
  const checked = cross({ ...crossing, subjects: inheriting, uses: [afterFailedCheck] });
  assert.deepEqual([...listed.faults, ...checked.faults], []);
  assert.ok(listed.tried > 1000 && checked.tried > 200, `only ${listed.tried} and ${checked.tried} lines were tried`);
});

for (const version of versions) {
  test(`TypeScript ${version}: no use breaks but by a limit, and the error of a mistake stays plain and in place`, () => {
    const uses = [...objectUses, ...furtherUses, ...mistakes];
    const { faults, limitsMet } = cross({ subjects: [plainInterface], uses, version, packs });
    assert.deepEqual(faults, []);
    assert.deepEqual(
      [...limitsMet].sort(),
      Object.keys(limits)
        .filter((name) => !limits[name]?.subject)
        .sort(),
    );
  });
}

test("the manual states each limit that excuses an error, with its codes", () => {
  const manual = readFileSync(join(root, "docs/limits.md"), "utf8");
  const wanted = Object.values(limits).flatMap(({ stated, codes }) => [stated, ...codes]);
  assert.deepEqual(
    wanted.filter((text) => !manual.includes(text)),
    [],
  );
});

test("the check finds a new error, a lost one, a moved one, and a device in a message", () => {
  const directory = scratch();
  writeFiles(directory, {
    "faulty.d.ts": `interface ObjectConstructor {
      keys<T extends object>(o: T): (keyof T)[];
      values(o: null): never[];
      isSealed(o: string, more: string): boolean;
      hasOwn(o: object, key: string, stepAside?: never): boolean;
    }`,
  });
  const uses = [
    { code: "Object.keys(x).includes(text);" },
    ...["values(null)", "isSealed(1, text)", "hasOwn(x, null)"].map((call) => ({
      code: `Object.${call};`,
      isMistake: true,
    })),
  ];
  const { faults } = cross({
    subjects: [plainInterface],
    uses,
    version: "5.9",
    packs: [[join(directory, "faulty.d.ts")]],
  });
  assert.deepEqual(
    faults.map((fault) => /\n +(.*?):/.exec(fault)?.[1]),
    ["only the pack gives", "the error is lost", "the error has moved", "the message shows stepAside"],
  );
});

test("what a field is called makes no difference to the types", () => {
  const names = ["field", ...borrowedNames];
  const lines = resolved(
    names.flatMap((name) => shapesWith(name).map((shape) => [shape, objectProbes.slice(0, 4)])),
    setUps.default,
  );
  const kinds = shapesWith("field").length;
  // The members of a union are sorted by name.
  const wordsFor = (name: string) =>
    lines
      .slice(names.indexOf(name) * kinds)
      .slice(0, kinds)
      .flat()
      .map((line) => line.replaceAll(name, "field").split(/\W+/).sort().join(" "));
  for (const name of borrowedNames) assert.deepEqual(wordsFor(name), wordsFor("field"), name);
});

test("the types are those of the baseline. To accept a change, run `npm run baseline`", () => {
  assert.deepEqual(baseline().split("\n"), readFileSync(baselineFile, "utf8").split("\n"));
});
