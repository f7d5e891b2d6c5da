import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { baseline, baselineFile, resolved } from "../../scripts/baseline/baseline";
import { objectProbes } from "../../scripts/baseline/probes";
import { borrowedNames, shapesWith } from "../../scripts/cross/subjects";
import { setUps } from "../../scripts/lib/set-ups";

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
