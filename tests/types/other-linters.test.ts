// What typescript-eslint's typed rules say about the pack's types. docs/limits.md states both limits.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { plugin } from "typescript-eslint";
import { strict } from "../../scripts/lib/compilers";
import { scratch, writeFiles } from "../../scripts/lib/files";
import { programOf } from "../../scripts/lib/in-process";
import { lint } from "../../scripts/lib/lint";
import { setUps, type SetUp } from "../../scripts/lib/set-ups";

/** Each report of some rules, as `line rule`. */
function reportsOn(lines: string[], names: string[], options = {}, setUp: SetUp = "default") {
  const directory = scratch();
  writeFiles(directory, { "main.ts": `${lines.join("\n")}\nexport {};` });
  const compilerOptions = { ...strict, skipLibCheck: true, ...options };
  const program = programOf(directory, { compilerOptions, files: ["main.ts", ...setUps[setUp]] });
  const rules = Object.fromEntries(names.map((name) => [`typed/${name}`, "error" as const]));
  return lint(program, join(directory, "main.ts"), [{ plugins: { typed: plugin }, rules }]).map(
    ({ line, ruleId }) => `${line} ${ruleId?.replace("typed/", "")}`,
  );
}

test("no-unnecessary-condition objects to a needed test of an optional value, and to neither remedy", () => {
  const lines = [
    "interface User { name: string; nickname?: string } declare const user: User;",
    "Object.entries(user).filter(([, value]) => value !== undefined);",
    "Object.entries(user).filter(([key]) => user[key] !== undefined);",
    "interface Open { name: string; nickname?: string | undefined } declare const open: Open;",
    "Object.entries(open).filter(([, value]) => value !== undefined);",
  ];
  const rule = "no-unnecessary-condition";
  assert.deepEqual(reportsOn(lines, [rule]), [`2 ${rule}`, `5 ${rule}`]);
  assert.deepEqual(reportsOn(lines, [rule], { exactOptionalPropertyTypes: true }), [`2 ${rule}`]);
});

test("rules for arrays pass over a list, and check it once it is annotated, or with plain-arrays", () => {
  const faults = {
    "require-array-sort-compare": "LIST.sort();",
    "no-array-delete": "delete LIST[0];",
    "prefer-find": "LIST.filter((each) => each > 0)[0];",
    "prefer-includes": "LIST.indexOf(1) !== -1;",
    "prefer-reduce-type-parameter": "LIST.reduce((all, each) => all.concat(each), [] as number[]);",
  };
  const lines = [
    "interface Size { width: number } declare const size: Size;",
    "const list = Object.values(size), array: number[] = Object.values(size);",
    ...["list", "array"].map((name) => Object.values(faults).join(" ").replaceAll("LIST", name)),
  ];
  assert.deepEqual(
    reportsOn(lines, Object.keys(faults)),
    Object.keys(faults).map((rule) => `4 ${rule}`),
  );
  assert.deepEqual(
    reportsOn(lines, Object.keys(faults), {}, "plain arrays"),
    [3, 4].flatMap((line) => Object.keys(faults).map((rule) => `${line} ${rule}`)),
  );
});
