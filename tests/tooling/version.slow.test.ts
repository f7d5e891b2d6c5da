// Rehearses the step of "Releasing" that numbers a release.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { freshCopy, lend } from "../../scripts/lib/consumer";
import { succeed } from "../../scripts/lib/run";
import { commitAll } from "../support/git";

test("npm version commits the number and the README's tarball together", () => {
  const copy = freshCopy();
  lend(copy, "");
  commitAll(copy);
  succeed(copy, "npm", "version", "7.8.9");

  assert.deepEqual(readFileSync(join(copy, "README.md"), "utf8").match(/keyed-types-.*\.tgz/g), [
    "keyed-types-7.8.9.tgz",
  ]);
  assert.equal(succeed(copy, "git", "status", "--porcelain"), "");
});
