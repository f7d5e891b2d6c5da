import assert from "node:assert/strict";
import { test } from "node:test";
import { scratch, writeFiles } from "../../scripts/lib/files";
import { groups, testFilesOf } from "../../scripts/test/files";

function groupsWith(files: Record<string, string>) {
  const project = scratch();
  writeFiles(project, files);
  return groups.map((group) => testFilesOf(group, project));
}

test("a test file at any depth is in one group", () => {
  const tests = ["tests/new/deep/a.test.ts", "tests/new/b.slow.test.ts", "tests/installed/deep/c.test.ts"];
  const files = Object.fromEntries([...tests, "tests/new/helper.ts"].map((file) => [file, ""]));
  assert.deepEqual(
    groupsWith(files),
    tests.map((file) => [file]),
  );
});

test("a file that runs on several compilers is both quick and slow", () => {
  const text = ['import { versions } from "..', 'compilers";'].join("/support/");
  assert.deepEqual(groupsWith({ "tests/types/a.test.ts": text }), [
    ["tests/types/a.test.ts"],
    ["tests/types/a.test.ts"],
    [],
  ]);
});

test("tests under a name that would not run are an error", () => {
  for (const [file, text] of [
    ["tests/a.spec.ts", ""],
    ["tests/a.test.mts", ""],
    ["tests/deep/a.ts", 'test("a", () => {});'],
  ] as const)
    assert.throws(() => groupsWith({ [file]: text }), {
      message: `These would never run. Name them *.test.ts: ${file}`,
    });
});
