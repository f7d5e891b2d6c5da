// These are tests so that they share the two cores with the rest.
import assert from "node:assert/strict";
import { test } from "node:test";
import { root } from "../../scripts/lib/project";
import { exec } from "../../scripts/lib/run";

for (const script of ["lint", "typecheck"]) {
  test(`npm run ${script}`, () => {
    const { status, output } = exec(root, "npm", "run", "--silent", script);
    assert.equal(status, 0, output);
  });
}
