// Runs every example of the manual, and tests what the text around some of them claims.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { newest } from "../../scripts/lib/compilers";
import { linkedProject } from "../../scripts/lib/consumer";
import { scratch, writeFiles } from "../../scripts/lib/files";
import { bundle, entries, part, root } from "../../scripts/lib/project";
import { exec } from "../../scripts/lib/run";
import { versions } from "../support/compilers";
import { errorsOf } from "../support/errors";
import { directory, errorsAlone } from "./compile";
import { checks, lintsWith, withPack } from "./fences";
import { blocks, blockWith, textOf } from "./pages";

describe("examples", () => {
  for (const { name, page, fence, code } of blocks.filter((block) => block.fence !== "sh")) {
    const check = checks[fence.endsWith(" stack") ? "stack" : fence];
    test(name, () => (check ?? assert.fail(`No check runs a "${fence}" block.`))(code, page));
  }
});

const codesOf = (code: string, options: object) =>
  errorsAlone("6.0", code, options).map((error) => error.split(" ")[1]);

test("the recipe for a dependency's class is needed", () => {
  assert.deepEqual(codesOf(blockWith("declare module").replace(/^declare module [^]*?^}$/gm, ""), withPack), [
    "TS2322",
  ]);
});

test("the merges miss a second version of a dependency, and the recipe reaches it", () => {
  const cache = "export class ObservableMap<K, V> extends Map<K, V> { has(key: K): boolean }";
  writeFiles(directory, { "node_modules/mobx/index.d.ts": cache, "nested/node_modules/mobx/index.d.ts": cache });
  const recipe = blockWith("declare module")
    .replaceAll("some-cache", "mobx")
    .replace(/\bCache\b/g, "ObservableMap");
  const codesIn = (file: string, code: string) =>
    errorsOf(newest, [], { [file]: code }, { ...withPack, skipLibCheck: true }, directory).map(
      (error) => error.split(" ")[1],
    );
  const withoutMerge = recipe.replace(/^declare module [^]*?^}$/gm, "");
  assert.deepEqual(codesIn("beside.ts", withoutMerge), []);
  assert.deepEqual(codesIn("nested/main.ts", withoutMerge), ["TS2322"]);
  assert.deepEqual(codesIn("nested/main.ts", recipe), []);
});

test("the command that tells whether the pack is on prints nothing when it is off", () => {
  const command = blockWith("--listFilesOnly").replace(
    "npx tsc",
    `node ${join(root, "node_modules/typescript/bin/tsc")}`,
  );
  const printed = (files: Record<string, string>) => {
    const project = linkedProject();
    writeFiles(project, { ...files, "src/main.ts": "", "tsconfig.json": '{ "include": ["src"] }' });
    return exec(project, "sh", "-c", command).stdout;
  };
  const reference = '/// <reference types="keyed-types" />';
  assert.match(printed({ "src/keyed.d.ts": reference }), /global\.d\.ts/);
  assert.match(printed({ "src/keyed-types.d.ts": readFileSync(bundle("global"), "utf8") }), /keyed-types\.d\.ts/);
  assert.equal(printed({ "elsewhere/keyed.d.ts": reference }), "");
});

test("the lines for ESLint work in CommonJS too", () => {
  const required = /`(const keyed = require\(.*?\))`/.exec(textOf("docs/linting.md"))?.[1] ?? assert.fail();
  const config = blockWith("import keyed")
    .replace(/^import .*/, required)
    .replace("export default", "module.exports =");
  lintsWith("eslint.config.cjs", config, 'require("typescript-eslint")');
});

test("only TypeScript 5.4 cannot read its declaration of an exported has, and it can read that of the remedy", () => {
  for (const version of versions) {
    const codesOfEmitted = (code: string) => {
      const project = scratch();
      const options = { noEmit: false, declaration: true, rootDir: ".", outDir: "out" };
      assert.deepEqual(errorsOf(version, [part("global")], { "main.ts": code }, options, project), []);
      const emitted = { "main.d.ts": readFileSync(join(project, "out/main.d.ts"), "utf8") };
      return errorsOf(version, [part("global")], emitted).map((error) => error.split(" ")[1]);
    };
    assert.deepEqual(codesOfEmitted(blockWith("hasSeat = seats.has")), version === "5.4" ? ["TS2526"] : []);
    assert.deepEqual(codesOfEmitted(blockWith("hasSeat = (role")), []);
  }
});

test("a project without the pack reads a Keyed type as any", () => {
  writeFiles(directory, { "other.d.ts": 'export declare const names: Keyed.Keys<"a">;' });
  assert.deepEqual(codesOf('import { names } from "./other";\nnames satisfies number;', { types: [] }), []);
  assert.deepEqual(codesOf('import { names } from "./other";\nnames satisfies number;', withPack), ["TS1360"]);
});

test("every @example in the bundles compiles", () => {
  const found = entries.flatMap(
    (entry) => readFileSync(bundle(entry), "utf8").match(/(?<=@example\n)[^]*?(?=\*\/)/g) ?? [],
  );
  const texts = new Set(found.map((text) => `${text.replace(/^ *\* ?/gm, "")}\nexport {};`));
  assert.notEqual(texts.size, 0);
  const files = Object.fromEntries([...texts].map((code, index) => [`example-${index}.ts`, code]));
  for (const version of versions)
    assert.deepEqual(errorsOf(version, entries.map(part), files, { lib: ["esnext"] }), []);
});
