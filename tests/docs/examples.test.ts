// Runs every example of the manual, and tests what the text around some of them claims.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { commandOf, newest, strict } from "../../scripts/lib/compilers";
import { linkedProject } from "../../scripts/lib/consumer";
import { scratch, writeFiles } from "../../scripts/lib/files";
import { sectionOf } from "../../scripts/lib/manual";
import { bundle, entries, part } from "../../scripts/lib/project";
import { exec } from "../../scripts/lib/run";
import { versions } from "../support/compilers";
import { errorsIn, errorsOf } from "../support/errors";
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

test("the line that tells whether it is on gives each of its answers, in a project whose tsconfig only refers to others", () => {
  const references = blockWith('<reference types="keyed-types/plain-arrays"');
  function answer(loaded: string, ...flags: string[]) {
    const project = linkedProject();
    writeFiles(project, {
      "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "./tsconfig.app.json" }] }),
      "tsconfig.app.json": JSON.stringify({ compilerOptions: { ...strict, skipLibCheck: true }, include: ["src"] }),
      "src/keyed.d.ts": loaded,
      "src/main.ts": blockWith("satisfies never"),
    });
    return /Type '(.*?)'/.exec(exec(project, ...commandOf(newest), ...flags).stdout)?.[1] ?? "No error";
  }
  const [first = ""] = references.split("\n");
  assert.deepEqual(
    [answer(references, "-b"), answer(first, "-b"), answer("", "-b"), answer(references)],
    sectionOf("docs/setup.md", "Is it on?")?.match(/(?<=^\| `)[^`]+|(?<=^\| )No error/gm),
  );
});

test("a project's own overload wins or loses by the order of the file names", () => {
  const own = `${blockWith("keys<O>")}export {};`;
  const keyWith = (name: string) => {
    const project = linkedProject();
    const reference = '/// <reference types="keyed-types" />';
    writeFiles(project, {
      [name]: own,
      "keyed.d.ts": reference,
      "main.ts": "Object.keys({ 4: 1 })[0] satisfies never;",
    });
    return /Type '(.*?)'/.exec(errorsIn(newest, project, { compilerOptions: strict }).join())?.[1];
  };
  assert.deepEqual([keyWith("globals.d.ts"), keyWith("types.d.ts")], ['"4"', "4"]);
});

test("in checked JavaScript, an annotation lets a key be compared with an undeclared one", () => {
  const code = 'const size = { width: 4 };\nObject.keys(size).filter((key) => key !== "depth");\nexport {};';
  const files = { "with.js": `/** @type {Record<string, number>} */ ${code}`, "without.js": code };
  const options = { types: ["keyed-types"], allowJs: true, checkJs: true, skipLibCheck: true };
  assert.match(errorsOf("6.0", [], files, options, directory).join("\n"), /^without.js:2 TS2367 .*$/);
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
    assert.deepEqual(codesOfEmitted(blockWith("hasSeat = new Map")), version === "5.4" ? ["TS2526"] : []);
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
