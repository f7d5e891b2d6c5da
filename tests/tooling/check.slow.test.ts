// `npm run check` must fail where it has not checked. Each test spoils a copy of the project, and names the tests that notice.
import assert from "node:assert/strict";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { freshCopy, lend } from "../../scripts/lib/consumer";
import { writeFiles } from "../../scripts/lib/files";
import { dist } from "../../scripts/lib/project";
import { exec } from "../../scripts/lib/run";

// Node would take a run that starts from a test for a part of that test, and run no file.
delete process.env.NODE_TEST_CONTEXT;

function builtCopy() {
  const directory = freshCopy();
  lend(directory, "");
  cpSync(dist, join(directory, "dist"), { recursive: true });
  return directory;
}

const check = (directory: string) =>
  exec(directory, process.execPath, "--require", "tsx/cjs", "scripts/test/index.ts", "check");

test("it fails if one of its files has been renamed", () => {
  const directory = builtCopy();
  rmSync(join(directory, "tests/types/compilers.test.ts"));
  const { status, output } = check(directory);
  assert.equal(status, 1);
  assert.match(output, /Could not find .*compilers\.test\.ts/);
});

test("it fails on a new entry that is listed nowhere", () => {
  const directory = builtCopy();
  writeFiles(directory, { "types/object-seal.ts": "declare global {}\nexport {};" });
  const { status, output } = check(directory);
  assert.equal(status, 1);
  assert.match(output, /every file at the top of types\/ is an entry/);
});

test("an entry that is missing from package.json or from the manual is noticed in each place", () => {
  const directory = builtCopy();
  for (const file of ["package.json", "docs/add-ons.md"])
    writeFiles(directory, { [file]: readFileSync(join(directory, file), "utf8").replaceAll("group-by", "other") });
  const { stdout } = exec(directory, process.execPath, "--require", "tsx/cjs", "tests/types/entries.test.ts");
  assert.deepEqual(stdout.match(/(?<=^(not ok \d+ -|✖) )(the )?\w+/gm)?.slice(0, 3), [
    "exports",
    "typesVersions",
    "the manual",
  ]);
});
