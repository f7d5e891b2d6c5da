// Several tsconfigs: each that reads a changed file has its say.
import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { packageOf } from "../../scripts/lib/compilers";
import { link } from "../../scripts/lib/consumer";
import { succeed } from "../../scripts/lib/run";
import { versions } from "../support/compilers";
import { oneCast, projectOf, sizes, tsconfig, twoLines, withCast, withoutCast } from "./project";

const pairs = "export const pairs = Object.entries(stock) as [Size, number][];\n";
const spread = 'import { pairs } from "lib";\n((size: string, count: number) => size + count)(...pairs[0]);\n';
const built = { composite: true, noEmit: false, outDir: "dist", rootDir: "src" };

for (const version of versions) {
  test(`TypeScript ${version}: a workspace keeps what another needs of it, although nothing is built`, () => {
    const { directory, runIn, textOf } = projectOf(
      {
        ".gitignore": "node_modules",
        "lib/package.json": JSON.stringify({ name: "lib", types: "dist/index.d.ts" }),
        "lib/tsconfig.json": tsconfig({ include: ["src"] }, built),
        "lib/src/keyed.d.ts": twoLines,
        "lib/src/index.ts": sizes + pairs + withCast,
        "app/tsconfig.json": tsconfig({ include: ["src"], references: [{ path: "../lib" }] }, built),
        "app/src/keyed.d.ts": twoLines,
        "app/src/main.ts": spread,
      },
      packageOf(version),
    );
    link(directory, "lib", join(directory, "lib"));
    succeed(directory, "git", "init", "--quiet");
    assert.deepEqual(runIn("lib", ["--write"]).lines, [
      "src/index.ts:4: Object.keys(stock) as Size[]",
      "These stay, since ../app/tsconfig.json needs them: src/index.ts:3.",
      "Deleted 1 cast in 1 file. No new type error.",
    ]);
    assert.equal(textOf("lib/src/index.ts"), sizes + pairs + withoutCast);
  });
}

test("a project that only refers to another needs no pack for the casts inside that one's functions", () => {
  const code = (cast: string) =>
    `${sizes}export function total(): number { return Object.keys(stock).map((key) => stock[key${cast}]).length; }`;
  const { run, textOf } = projectOf({
    "lib/tsconfig.json": tsconfig({ include: ["src"] }, built),
    "lib/src/keyed.d.ts": twoLines,
    "lib/src/index.ts": code(" as Size"),
    "app/tsconfig.json": tsconfig({ references: [{ path: "../lib" }] }),
    "app/main.ts": 'export { total } from "../lib/src";',
  });
  run("--write");
  assert.equal(textOf("lib/src/index.ts"), code(""));
});

const withTests = {
  "tsconfig.json": tsconfig({ include: ["src"] }),
  "tsconfig.test.json": tsconfig({ include: ["tests"] }),
  "src/keyed.d.ts": twoLines,
  "src/a.ts": sizes + withCast,
  "src/b.ts": sizes + withCast,
  "tests/a.ts": 'export * from "../src/a";',
};

test("a tsconfig without the pack keeps the casts of the files that it checks, also if --project names another", () => {
  for (const words of [[], ["--project", "tsconfig.json"]]) {
    const { run, textOf } = projectOf(withTests);
    const { lines } = run("--write", ...words);
    assert.ok(
      lines.includes("These stay, since tsconfig.test.json, which does not load keyed-types, needs them: src/a.ts:3."),
    );
    assert.deepEqual(["src/a.ts", "src/b.ts"].map(textOf), [sizes + withCast, sizes + withoutCast]);
  }
});

test("a file that two tsconfigs check is edited and counted once", () => {
  const { run } = projectOf({ ...withTests, "tests/keyed.d.ts": twoLines });
  assert.equal(run("--write").lines.at(-1), "Deleted 2 casts in 2 files. No new type error.");
});

test("a cast that is ours only once one in another workspace is gone goes in the same run", () => {
  const { run, textOf } = projectOf({
    "tsconfig.json": tsconfig({ include: ["src"] }),
    "tsconfig.test.json": tsconfig({ include: ["tests", "src/keyed.d.ts"] }),
    "src/keyed.d.ts": twoLines + sizes,
    "src/a.ts": withCast,
    "tests/a.ts": 'import { all } from "../src/a"; export const first = all[0] as Size;',
  });
  run("--write");
  assert.equal(textOf("tests/a.ts"), 'import { all } from "../src/a"; export const first = all[0];');
});

test("an import stays if another tsconfig would emit it", () => {
  const main = `import { type Own } from "./own";\n${withCast.replace("Size", "Own")}`;
  const { run, textOf } = projectOf({
    ...oneCast,
    "tsconfig.build.json": tsconfig({ include: ["src"] }, { verbatimModuleSyntax: true }),
    "src/own.ts": "export type Own = Size;",
    "src/a.ts": main,
  });
  assert.equal(run("--write").status, 0);
  assert.equal(textOf("src/a.ts"), main);
});

test("a config that only holds options is no project", () => {
  const { run } = projectOf({
    ...oneCast,
    "src/keyed.d.ts": sizes,
    "tsconfig.base.json": tsconfig(),
    "tsconfig.json": JSON.stringify({
      extends: "./tsconfig.base.json",
      compilerOptions: { types: ["keyed-types", "keyed-types/plain-arrays"] },
    }),
  });
  assert.deepEqual(run().lines.slice(1), [
    "tsconfig.json: 1 cast in 1 file can go.",
    "Nothing was changed. Run again with --write.",
  ]);
});

test("a broken tsconfig that --project does not name gets a word, and does not stop the run", () => {
  const { run } = projectOf({ ...oneCast, "fixtures/tsconfig.json": "{ oops" });
  assert.deepEqual(run("--write", "-p", ".").lines.slice(1), [
    "These tsconfigs cannot be loaded, so the edits were not checked under them: fixtures/tsconfig.json.",
    "Deleted 1 cast in 1 file. No new type error.",
  ]);
});

test("a file stays as it is if another project reads it by way of a link", () => {
  const { directory, run, textOf } = projectOf({
    ...oneCast,
    "tsconfig.json": tsconfig({ include: ["src"] }),
    "other/tsconfig.json": tsconfig(),
    "other/sizes.d.ts": sizes,
  });
  symlinkSync(join(directory, "src/a.ts"), join(directory, "other/a.ts"));
  assert.match(run("--write").lines.join("\n"), /These stay, since other\/tsconfig.json.* needs them: src\/a.ts\./);
  assert.equal(textOf("src/a.ts"), withCast);
});
