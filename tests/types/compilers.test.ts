import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { test } from "node:test";
import { entries, root } from "../../scripts/lib/project";
import { versions } from "../support/compilers";
import { main } from "./support/type-runs";
import { typeErrors } from "./support/type-tests";

test("tests-d/ mirrors types/, and every file in it is run", () => {
  const namesIn = (folder: string, suffix: string) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(suffix) && !/^(internal|keyed|dependencies)/.test(file))
      .map((file) => file.slice(0, -suffix.length).replaceAll(sep, "/"))
      .sort();
  assert.deepEqual(namesIn("types", ".ts"), entries.toSorted());
  const run = new Set([...entries, ...Object.values(main).flatMap(({ tests }) => tests)]);
  assert.deepEqual(namesIn("tests-d", ".test-d.ts"), [...run].sort());
});

for (const version of versions) {
  // `npm run check` picks tests by the word "main" and the version.
  for (const [name, run] of Object.entries(main))
    test(`main, ${version}: ${name}`, () => assert.deepEqual(typeErrors(version, run), []));
}
