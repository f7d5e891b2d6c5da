// These are tests so that they share the two cores with the rest.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { newest } from "../../scripts/lib/compilers";
import { root } from "../../scripts/lib/project";
import { exec } from "../../scripts/lib/run";
import { filesIn, textOf } from "../docs/pages";

for (const script of ["lint", "typecheck"]) {
  test(`npm run ${script}`, () => {
    const { status, output } = exec(root, "npm", "run", "--silent", script);
    assert.equal(status, 0, output);
  });
}

test("the scripts and the tests spell the newest compiler once", () => {
  const spelled = new RegExp(`["-]${newest.replace(".", "\\.")}["/]`);
  const files = ["scripts", "tests"].flatMap((folder) => filesIn(folder, /\.ts$/));
  assert.deepEqual(
    files.filter((file) => spelled.test(textOf(file))),
    [join("scripts/lib/compilers.ts")],
  );
});
