import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, test } from "node:test";
import plugin from "../eslint";
import { strict, versions, type Version } from "../scripts/lib/compilers";
import { lend, linkedProject } from "../scripts/lib/consumer";
import { scratch, writeFiles } from "../scripts/lib/files";
import { programOf } from "../scripts/lib/in-process";
import { lint, ruleConfig } from "../scripts/lib/lint";
import { oxlint } from "../scripts/lib/oxlint";
import { bundle, entries, part, root } from "../scripts/lib/project";
import { exec } from "../scripts/lib/run";
import { errorsOf } from "./support/errors";
import { reportsIn, runEslint } from "./support/eslint";
import { expectType } from "./support/type-tests";

const filesIn = (folder: string, name: RegExp) =>
  readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => name.test(file))
    .map((file) => join(folder, file));
const textOf = (page: string) => readFileSync(join(root, page), "utf8");
const rareLimits = "tests/examples/limits.md";
const pages = ["README.md", ...filesIn("docs", /\.md$/), rareLimits];
const blocks = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^```(.*)\n([^]*?)^```$/gm)].map(({ 1: fence = "", 2: code = "", index }) => ({
    name: `${page}:${textOf(page).slice(0, index).split("\n").length}`,
    page,
    fence,
    code,
  })),
);

const directory = linkedProject("typescript-7.1");
lend(directory, "eslint", "typescript-eslint", "@types/node", "vue");
writeFiles(directory, {
  "expect.d.ts": expectType,
  "node_modules/some-cache/index.d.ts": "export class Cache<K, V> extends Map<K, V> { has(key: K): boolean }",
});

/** What an example needs besides the entries in `types`. Examples that need the same can share a program. */
function optionsOf(code: string) {
  const stated = JSON.parse(`{${/^\/\/ (".*)/.exec(code)?.[1] ?? ""}}`) as object;
  const imported = code.match(/(?<=^import |^\/\/\/ <reference types=)"keyed-types.*?"/gm) ?? [];
  return { stated, imported, lib: ["esnext", ...(code.includes("URLSearchParams") ? ["dom"] : [])] };
}

const withoutPack = (code: string) => code.replace(/^import "keyed-types.*/gm, "");
const examples = blocks
  .filter(({ fence }) => /^ts( |$)(?!stack)/.test(fence))
  .flatMap(({ code }) => [code, withoutPack(code)]);
const compiled = new Map<string, string[]>();

/** The errors of an example, which is compiled together with its like. */
function errors(version: Version, code: string, options: object) {
  const needs = JSON.stringify(optionsOf(code));
  const alike = examples.includes(code)
    ? [...new Set(examples)].filter((each) => JSON.stringify(optionsOf(each)) === needs)
    : [code];
  const key = JSON.stringify([version, alike, options]);
  if (!compiled.has(key)) {
    const asserting = (each: string) => each.replace(/^( *)(.+); \/\/ => (.+)$/gm, "$1expectType<$3>()($2);");
    const sources = alike.map(
      (each, index) => [`example-${index}.ts`, `${asserting(each)}\nimport { expectType } from "./expect";`] as const,
    );
    const { stated, lib } = optionsOf(code);
    compiled.set(
      key,
      errorsOf(version, [], Object.fromEntries(sources), { skipLibCheck: true, lib, ...stated, ...options }, directory),
    );
  }
  const own = `example-${alike.indexOf(code)}.ts`;
  return (compiled.get(key) ?? [])
    .filter((error) => error.startsWith(own) || !error.startsWith("example-"))
    .map((error) => error.replace(own, "main.ts"));
}

function compiles(code: string, types: string[]) {
  for (const version of versions) assert.deepEqual(errors(version, code, { types }), [], `TypeScript ${version}`);
}

function fails(code: string, among = versions) {
  const marked = code
    .split("\n")
    .flatMap((line, index) => line.match(/(?<=\/\/ )TS\d+$/)?.map((each) => `main.ts:${index + 1} ${each}`) ?? []);
  assert.notEqual(marked.length, 0);
  for (const version of among) {
    const found = errors(version, code, { types: ["keyed-types"] }).map((error) => error.split(" ", 2).join(" "));
    assert.deepEqual(found, marked, `TypeScript ${version}`);
  }
}

/** The messages of the page's rule, each cut to the length of the comment on its line. */
function reports(code: string, page: string) {
  compiles(code, ["keyed-types"]);
  writeFiles(directory, { "main.ts": code });
  const program = programOf(directory, { compilerOptions: { ...strict, types: ["keyed-types"] }, files: ["main.ts"] });
  const comments = code.split("\n").map((line) => line.split("; // ")[1]);
  const found = lint(program, join(directory, "main.ts"), [ruleConfig(plugin, basename(page, ".md"))]);
  assert.deepEqual(
    found.map(({ line, message }) => message.slice(0, comments[line - 1]?.length)),
    comments.filter(Boolean),
  );
  return found.length;
}

const withPack = { ...strict, types: ["keyed-types", "keyed-types/dynamic-keys"] };

/** A project with one wrong key, and a linter's config. */
function lintedProject(config: Record<string, string>) {
  const project = scratch(directory);
  const main = "export const f = (m: Map<string, 1>, a: string, b: string) => m.has(a) && m.get(b) + m.get(a);";
  writeFiles(project, {
    ...config,
    "tsconfig.json": JSON.stringify({ compilerOptions: withPack }),
    "main.ts": main,
    "view.tsx": "export {};",
  });
  return project;
}

function lintsWith(name: string, code: string, typescriptEslint: string) {
  const config = code.replace(/\/\/ …all that is there.*/, `${typescriptEslint}.configs.base,`);
  assert.deepEqual(reportsIn(runEslint(lintedProject({ [name]: config }), "eslint", ".")), [
    "1 keyed-types/proven-get",
  ]);
}

const squeezed = (text: string) => text.replace(/\s+/g, "");
const stackSources = filesIn("scripts/stacks/projects", /\.(tsx?|mjs|vue|svelte)$/).map((file) =>
  squeezed(textOf(file)),
);

const checks: Record<string, (code: string, page: string) => void> = {
  ts: (code) => compiles(code, ["keyed-types"]),
  "ts standard": (code) => compiles(code, []),
  "ts fails": (code) => fails(code),
  "ts breaks"(code) {
    fails(code);
    compiles(withoutPack(code), []);
  },
  "ts breaks from 5.5"(code) {
    fails(code, versions.slice(1));
    assert.deepEqual(errors("5.4", code, { types: ["keyed-types"] }), []);
    compiles(code, []);
  },
  "js checked"(code) {
    const options = { types: ["keyed-types"], allowJs: true, checkJs: true, skipLibCheck: true, noImplicitAny: false };
    const files = { "with.js": `${code}export {};`, "without.js": `${code.replace(/^\/\*\*.*\n/gm, "")}export {};` };
    assert.match(errorsOf("6.0", [], files, options, directory).join("\n"), /^without.js:\d+ TS2367 .*$/);
  },
  "ts correct": (code, page) => assert.equal(reports(code, page), 0),
  "ts incorrect": (code, page) => assert.notEqual(reports(code, page), 0),
  "ts incorrect proven-get": (code) => assert.notEqual(reports(code, "proven-get.md"), 0),
  stack: (code) => assert.ok(stackSources.some((source) => source.includes(squeezed(code)))),
  json(code) {
    const { compilerOptions } = JSON.parse(code) as { compilerOptions: object };
    assert.deepEqual(errors("7.1", 'Object.keys({ a: 1 })[0]; // => "a"', compilerOptions), []);
  },
  "json oxlint"(code) {
    const found = oxlint(lintedProject({ ".oxlintrc.json": code }), {}, "main.ts");
    assert.deepEqual(
      found.map(({ rule, message }) => `${rule} ${message.split(",")[0]}`),
      ["keyed-types/proven-get `m.has(a)` does not prove `b`"],
    );
  },
  js: (code) => lintsWith("eslint.config.mjs", code, '(await import("typescript-eslint"))'),
  text(code) {
    const own = "export class Headers extends Map<string, string> { has(key: string) { return !key; } }";
    const shown = errors("6.0", own, withPack).join("\n");
    for (const line of code.replace("error TS2416:", "TS2416").trim().split("\n"))
      assert.ok(shown.includes(line), line);
  },
};

describe("examples", () => {
  for (const { name, page, fence, code } of blocks.filter((block) => block.fence !== "sh")) {
    const check = checks[fence.endsWith(" stack") ? "stack" : fence];
    test(name, () => (check ?? assert.fail(`No check runs a "${fence}" block.`))(code, page));
  }
});

const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
const blockWith = (text: string) => blocks.find(({ code }) => code.includes(text))?.code ?? "";
const codesOf = (code: string, options: object) => errors("6.0", code, options).map((error) => error.split(" ")[1]);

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
    errorsOf("7.1", [], { [file]: code }, { ...withPack, skipLibCheck: true }, directory).map(
      (error) => error.split(" ")[1],
    );
  const withoutMerge = recipe.replace(/^declare module [^]*?^}$/gm, "");
  assert.deepEqual(codesIn("beside.ts", withoutMerge), []);
  assert.deepEqual(codesIn("nested/main.ts", withoutMerge), ["TS2322"]);
  assert.deepEqual(codesIn("nested/main.ts", recipe), []);
});

test("the manual names each error code that an example of a limit gives", () => {
  const codes = textOf(rareLimits).match(/(?<=\/\/ )TS\d+/g) ?? assert.fail();
  assert.deepEqual(
    codes.filter((code) => !textOf("docs/limits.md").includes(code)),
    [],
  );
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

test("the README installs the tarball of this version", () => {
  const { version } = JSON.parse(textOf("package.json")) as { version: string };
  assert.ok(textOf("README.md").includes(`keyed-types-${version}.tgz`));
});

test("the lines for ESLint work in CommonJS too", () => {
  const required = /`(const keyed = require\(.*?\))`/.exec(textOf("docs/linting.md"))?.[1] ?? assert.fail();
  const config = blockWith("import keyed")
    .replace(/^import .*/, required)
    .replace("export default", "module.exports =");
  lintsWith("eslint.config.cjs", config, 'require("typescript-eslint")');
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

test("every link leads to a page and a heading", () => {
  for (const page of pages) {
    for (const [link, path = "", anchor] of textOf(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      assert.ok(existsSync(join(root, target)), `${page}: ${link}`);
      const headings = textOf(target).match(/(?<=^#+ ).*/gm) ?? [];
      const anchors = headings.map(anchorOf);
      assert.ok(!anchor || anchors.includes(anchor), `${page}: ${link}`);
    }
  }
});

test("every package that the pack merges into is an optional peer, and is in the manual", () => {
  const { peerDependenciesMeta } = JSON.parse(textOf("package.json")) as { peerDependenciesMeta: object };
  const merged = filesIn("types/dependencies", /\.d\.ts$/).flatMap(
    (file) => textOf(file).match(/(?<=declare module ")(@[^/]+\/)?[^"/]+/g) ?? [],
  );
  assert.notEqual(merged.length, 0);
  for (const name of merged)
    assert.ok(name in peerDependenciesMeta && textOf("docs/overriding-has.md").includes(`\`${name}\``), name);
});
