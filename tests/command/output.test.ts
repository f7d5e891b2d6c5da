// What the command prints, and how it ends.
import assert from "node:assert/strict";
import { test } from "node:test";
import { version } from "../../package.json";
import { packageOf } from "../../scripts/lib/compilers";
import { writeFiles } from "../../scripts/lib/files";
import { versions } from "../support/compilers";
import { oneCast, projectOf, sizes, tsconfig, twoLines, withCast, withoutCast } from "./project";

const shop = {
  "src/shop.ts": `export type Colour = "red" | "blue";
export declare const paint: Record<Colour, string>;
export const keysOf = <T extends object>(from: T) => Object.keys(from) as (keyof T)[];\n`,
  "src/main.ts": `import type { Colour } from "./shop";
import { keysOf, paint } from "./shop";
export const colours = Object.keys(paint) as Colour[];
for (const key of keysOf(paint)) paint[key].trim();\n`,
};
const on = { ...shop, "tsconfig.json": tsconfig(), "src/keyed.d.ts": twoLines };
const listed = ["src/main.ts:1: import Colour", "src/main.ts:3: Object.keys(paint) as Colour[]"];

for (const compiler of versions) {
  test(`TypeScript ${compiler}: a preview changes nothing, --write deletes, and --helpers replaces`, () => {
    const { run, textOf } = projectOf(on, packageOf(compiler));
    assert.deepEqual(run(), {
      status: 0,
      stderr: "",
      lines: [
        ...listed,
        "tsconfig.json: 1 cast in 1 file can go. With --helpers, 1 call of `keysOf` can too.",
        "Nothing was changed. Run again with --write.",
      ],
    });
    assert.equal(textOf("src/main.ts"), shop["src/main.ts"]);
    assert.deepEqual(run("--write").lines, [
      ...listed,
      "Deleted 1 cast in 1 file, and 1 import that only they used. No new type error.",
    ]);
    assert.deepEqual(run("--write", "--helpers").lines.slice(-2), [
      "No longer used after these edits: `keysOf` in src/shop.ts.",
      "Replaced 1 call of `keysOf`, and deleted 1 import that only they used. No new type error.",
    ]);
    assert.equal(
      textOf("src/main.ts"),
      'import { paint } from "./shop";\nexport const colours = Object.keys(paint);\nfor (const key of Object.keys(paint)) paint[key].trim();\n',
    );
  });
}

test("where the pack is off, it says what turning it on would bring, and the file that it names does turn it on", () => {
  const { directory, run, textOf } = projectOf({
    "tsconfig.json": JSON.stringify({
      files: [],
      references: [{ path: "tsconfig.app.json" }, { path: "tsconfig.node.json" }],
    }),
    "tsconfig.app.json": tsconfig({ include: ["app/**/*"] }),
    "tsconfig.node.json": tsconfig({ include: ["vite.config.ts"] }),
    "vite.config.ts": "export default {} as object;",
    "app/sizes.d.ts": sizes,
    "app/a.ts": `${withCast}export const old: 1 = 2;\nObject.keys(stock).some((key) => key === "legacy");`,
  });
  const { status, lines } = run();
  assert.equal(status, 0);
  assert.match(lines[1] ?? "", /^app\/a.ts:3: new error TS2367: This comparison/);
  assert.deepEqual(lines.toSpliced(1, 1), [
    "app/a.ts:1: Object.keys(stock) as Size[]",
    "tsconfig.app.json: keyed-types is off. With it, 1 cast in 1 file could go. It would give 1 new error.",
    "To turn it on, put these two lines at the top of app/keyed.d.ts:",
    ...twoLines
      .trim()
      .split("\n")
      .map((line) => `  ${line}`),
    "Nothing was changed.",
  ]);

  const refused = run("--write");
  assert.deepEqual([refused.status, textOf("app/a.ts").includes(withCast)], [1, true]);
  assert.match(refused.stderr, /^keyed-types: It is off in every tsconfig here/);
  writeFiles(directory, { "app/keyed.d.ts": twoLines });
  assert.equal(run("--write").lines.at(-1), "Deleted 1 cast in 1 file. No new type error.");
});

test("it names a file that the tests' tsconfig includes too, as in create-vue", () => {
  const { run } = projectOf({
    "tsconfig.app.json": tsconfig({ include: ["env.d.ts", "src/**/*"], exclude: ["src/**/__tests__/*"] }),
    "tsconfig.vitest.json": JSON.stringify({
      extends: "./tsconfig.app.json",
      include: ["src/**/__tests__/*", "env.d.ts"],
      exclude: [],
    }),
    "env.d.ts": sizes,
    "src/a.ts": withCast,
    "src/__tests__/a.ts": 'export * from "../a";',
  });
  const { lines } = run();
  assert.deepEqual(
    lines.filter((line) => /^(To turn|src)/.test(line)),
    [
      "src/a.ts:1: Object.keys(stock) as Size[]",
      ...Array<string>(2).fill("To turn it on, put these two lines at the top of env.d.ts:"),
    ],
  );
});

test("it says so if the two lines are there, and the compiler does not find what they name", () => {
  const { run } = projectOf({ ...oneCast, "src/keyed.d.ts": `/// <reference types="keyed-types/absent" />\n${sizes}` });
  assert.match(run().lines.join("\n"), /^These name keyed-types, but TypeScript does not find it.*: tsconfig.json\.$/m);
});

test("a project with nothing to gain gets one line", () => {
  const { run } = projectOf({ "tsconfig.json": tsconfig(), "a.ts": "export {};" });
  assert.deepEqual(run().lines, [
    "keyed-types is off. With it, no cast could go, and it would give no new error. Nothing was changed.",
  ]);
});

test("copies of the declarations count as the pack", () => {
  const { directory, run, textOf } = projectOf({
    ...oneCast,
    "src/keyed.d.ts": sizes,
    "src/a.ts": "export const first = Object.keys(stock)[0] as Size;",
  });
  for (const entry of ["global", "plain-arrays"])
    writeFiles(directory, { [`src/${entry}.d.ts`]: textOf(`node_modules/keyed-types/dist/${entry}.d.ts`) });
  assert.equal(run("--write").status, 0);
  assert.equal(textOf("src/a.ts"), "export const first = Object.keys(stock)[0];");
});

test("paths limit what is edited, and it says what it has not checked", () => {
  const { run, textOf } = projectOf({
    ...oneCast,
    "src/more/b.ts": `${withCast}import { absent } from "absent";\nabsent as Size;`,
  });
  assert.deepEqual(run("--write", "src/more").lines.slice(1), [
    "These casts were not checked, since a type is unresolved or too large to compare: src/more/b.ts:3.",
    "Deleted 1 cast in 1 file. No new type error.",
  ]);
  assert.deepEqual([textOf("src/a.ts"), textOf("src/more/b.ts").startsWith(withoutCast)], [withCast, true]);
});

test("after an edit in a project with components, it says to run the framework's check", () => {
  const broken = '<script lang="ts">const = ;</script>';
  const { run } = projectOf({
    ...oneCast,
    "src/A.vue": `<template />\n<script lang="ts">\n${withCast}</script>`,
    "src/B.vue": broken,
  });
  const { lines } = run("--write");
  assert.deepEqual(lines.slice(0, 3), [
    "src/a.ts:1: Object.keys(stock) as Size[]",
    "src/A.vue:3: Object.keys(stock) as Size[]",
    "Left alone, since their scripts do not parse: src/B.vue:1.",
  ]);
  assert.match(lines[3] ?? "", /run your framework's own check, such as vue-tsc/);
});

test("--help, --version and a wrong option", () => {
  const { run } = projectOf({});
  assert.deepEqual(run("--version").lines, [version]);
  assert.match(run("--help").lines.join("\n"), /--write[^]*--helpers[^]*--project/);
  const { status, stderr } = run("--fix");
  assert.deepEqual([status, /Unknown option '--fix'[^]*--help/.test(stderr)], [2, true]);
});
