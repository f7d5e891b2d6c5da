// The quick part of the cross check, which needs no git history. `npm run cross` runs all of it.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { mapSubjects, mapUses, ownerSubjects, ownerUses } from "../../scripts/cross/checks";
import { corrections, faultsOfCorrections, type Correction } from "../../scripts/cross/corrections";
import { cross, describeFault, type Crossing } from "../../scripts/cross/cross";
import { isKnownFault } from "../../scripts/cross/known-faults";
import { limits, unstatedLimits } from "../../scripts/cross/limits";
import { sampleOf, type Use } from "../../scripts/cross/lines";
import { listSubjects, listUses } from "../../scripts/cross/lists";
import type { Release } from "../../scripts/cross/releases";
import { domTypes, oddShapes, plainInterface } from "../../scripts/cross/subjects";
import { afterFailedCheck, furtherUses, mistakes, objectUses } from "../../scripts/cross/uses";
import { exportedUses, valueUses } from "../../scripts/cross/values";
import { newest, type Version } from "../../scripts/lib/compilers";
import { scratch, writeFiles } from "../../scripts/lib/files";
import { part } from "../../scripts/lib/project";
import { setUpsNamed } from "../../scripts/lib/set-ups";
import { versions } from "../support/compilers";

const packs = setUpsNamed("default", "every add-on", "plain arrays");

function assertNoFault(program: Omit<Crossing, "packs" | "version"> & Partial<Crossing>) {
  const { tried, faults } = cross({ version: newest, packs, ...program });
  assert.deepEqual(faults.map(describeFault), []);
  assert.ok(tried > 0.3 * program.subjects.length * program.uses.length, `only ${tried} lines were tried`);
}

test("a sample of the uses of a list", () => assertNoFault({ subjects: listSubjects, uses: sampleOf(listUses) }));
test("a sample of the checks of a map", () => assertNoFault({ subjects: mapSubjects, uses: sampleOf(mapUses) }));
test("a sample of the checks of an object", () =>
  assertNoFault({ subjects: ownerSubjects, uses: sampleOf(ownerUses) }));
test("methods as values", () => assertNoFault({ subjects: listSubjects.slice(0, 2), uses: valueUses }));
test("exported values", () => assertNoFault({ subjects: listSubjects.slice(0, 1), uses: exportedUses, emits: true }));
test("odd shapes take every use", () => assertNoFault({ subjects: oddShapes, uses: objectUses }));

test("a failed check keeps each event and element of lib.dom", () => {
  // The one that is left out is a mixin.
  const subjects = domTypes().filter(({ name }) => /(Event|Element)$/.test(name) && name !== "HTMLOrSVGElement");
  assert.ok(subjects.length > 200);
  assertNoFault({ subjects, uses: [afterFailedCheck], packs: setUpsNamed("default"), lib: ["es2023", "dom"] });
});

for (const version of versions) {
  test(`TypeScript ${version}: no use breaks but by a limit, and the error of a mistake stays plain and in place`, () =>
    assertNoFault({ subjects: [plainInterface], uses: [...objectUses, ...furtherUses, ...mistakes], version }));
}

test("a known fault of an older compiler is excused only there, and hides no other fault of its line", () => {
  const traits = ["entries", "guarded"];
  const code =
    "(isItem: (item: unknown) => item is [string, S[keyof S]]) => Object.entries(x).filter(isItem).map(([key]) => key);";
  const crossing = { subjects: listSubjects.filter(({ name }) => name === "a union"), packs: setUpsNamed("default") };
  const faultsOn = (version: Version, use: Use, releases: Release[] = []) =>
    cross({ ...crossing, uses: [use], version, releases }).faults.map(({ what }) => what);
  const dist = scratch();
  writeFiles(dist, { "parts/global.d.ts": "" });

  assert.deepEqual(faultsOn("5.4", { code }), ["only the pack refuses it"]);
  assert.deepEqual(faultsOn("5.4", { code, traits }), []);
  assert.deepEqual(faultsOn("5.4", { code, traits }, [{ name: "0.0.1", dist }]), ["release 0.0.1 compiled it"]);
  const errors = [{ file: "", line: 1, column: 1, code: "TS2488", message: "" }];
  assert.equal(
    isKnownFault({ subject: plainInterface, use: { code, traits } }, newest, "only the pack refuses it", errors),
    false,
  );
});

test("the manual states each limit with its codes, and each corrected type", () => {
  assert.deepEqual([...unstatedLimits(), ...faultsOfCorrections()], []);
});

test("an excuse that the manual lacks is found, and so is a code that it gives only for another limit", () => {
  const limit = limits["undeclared key"]!;
  assert.deepEqual(unstatedLimits({ a: { ...limit, heading: "unheard of" }, b: { ...limit, codes: ["TS2416"] } }), [
    'docs/limits.md has no heading "unheard of"',
    'docs/limits.md does not give TS2416 under "A key that is not declared"',
  ]);
});

test("a correction must say what it covers, name its test, and have its own row", () => {
  const blank: Correction = {
    reason: "",
    row: "",
    releases: ["1.0.0"],
    traits: [],
    test: "cross.test.ts",
    evidence: "run",
  };
  const known = corrections["a wider get"]!;
  const all = {
    everything: blank,
    "a wider get": known,
    "a borrowed name": { ...known, releases: ["1.0.0"], evidence: "irreversible" as const },
  };
  assert.deepEqual(
    faultsOfCorrections(all).map((fault) => fault.replace(/^The correction |"/g, "")),
    [
      "everything gives no reason.",
      "everything names no trait of the lines that it covers.",
      "everything has no row of its own in docs/upgrading.md.",
      "everything has no test of that name in cross.test.ts.",
      "everything has no test that runs a program.",
      "a wider get has no row of its own in docs/upgrading.md.",
      "a borrowed name has no row of its own in docs/upgrading.md.",
      "a borrowed name calls a change after version 1 irreversible.",
    ],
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
  const faulty = [join(directory, "faulty.d.ts")];
  const { faults } = cross({ subjects: [plainInterface], uses, version: "5.9", packs: { faulty } });
  assert.deepEqual(
    faults.map(({ what }) => what),
    ["only the pack refuses it", "the error is lost", "the error has moved", "the message shows stepAside"],
  );
});

test("it finds a line that only a release compiled, and no limit excuses that", () => {
  const dist = scratch();
  writeFiles(dist, { "parts/global.d.ts": "interface ObjectConstructor { size(o: object): number }" });
  const uses = [{ code: "Object.size(x);" }, { code: 'Object.keys(x)[0] === "absent";', traits: ["undeclared key"] }];
  const crossing: Crossing = {
    subjects: [plainInterface],
    uses,
    version: newest,
    packs: { default: [part("global")] },
  };
  assert.deepEqual(cross(crossing).faults, []);
  assert.deepEqual(
    cross({ ...crossing, releases: [{ name: "0.0.1", dist }] }).faults.map(({ what }) => what),
    ["release 0.0.1 compiled it", "release 0.0.1 compiled it"],
  );
});

test("an add-on that a release lacks does not end the comparison with it, nor do that add-on's limits count as faults", () => {
  const dist = scratch();
  writeFiles(dist, { "parts/global.d.ts": "interface ObjectConstructor { size(o: object): number }" });
  const uses = [{ code: "Object.size(x);" }, { code: "Object.keys(x).push(text);", traits: ["takes an item"] }];
  const crossing: Crossing = { subjects: [plainInterface], uses, version: newest, packs: setUpsNamed("plain arrays") };
  assert.deepEqual(
    cross({ ...crossing, releases: [{ name: "0.0.1", dist }] }).faults.map(({ use, what }) => `${use.code} ${what}`),
    ["Object.size(x); release 0.0.1 compiled it"],
  );
  assert.throws(() => cross({ ...crossing, releases: [{ name: "0.0.1", dist: scratch() }] }), /0.0.1 has none of/);
});

test("a correction without evidence excuses only a line that the standard library refuses too", () => {
  const dist = scratch();
  writeFiles(dist, { "parts/global.d.ts": "interface ObjectConstructor { size(o: object): number }" });
  const traits = ["wrong argument", "undeclared key"];
  const uses = ["Object.size(x);", 'Object.keys(x)[0] === "absent";'].map((code) => ({ code, traits }));
  const releases = [{ name: "0.5.0", dist }];
  const { faults } = cross({
    subjects: [plainInterface],
    uses,
    version: newest,
    packs: setUpsNamed("default"),
    releases,
  });
  assert.deepEqual(
    faults.map(({ use }) => use),
    [uses[1]],
  );
});
