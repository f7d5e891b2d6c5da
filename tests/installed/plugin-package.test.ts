import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { strict } from "../../scripts/lib/compilers";
import { writeFiles } from "../../scripts/lib/files";
import { consumerOf, lend, pack } from "../../scripts/lib/consumer";
import { root } from "../../scripts/lib/project";
import { succeed } from "../../scripts/lib/run";
import { errorsOf } from "../support/errors";
import { reportsIn, runEslint } from "../support/eslint";

const app = consumerOf(pack());
lend(app, "eslint", "typescript", "typescript-eslint");

const typed = "{ languageOptions: { parserOptions: { projectService: true } }, files: ['**/*.ts'] }";
const migration = "{ rules: { '@typescript-eslint/no-unnecessary-type-assertion': 'error' }, files: ['**/*.ts'] }";
const esm = 'import keyed from "keyed-types/eslint"; import tseslint from "typescript-eslint"; export default';
const cjs = 'const keyed = require("keyed-types/eslint"), tseslint = require("typescript-eslint"); module.exports =';
const tsconfig = (...types: string[]) => JSON.stringify({ compilerOptions: { ...strict, types }, files: ["main.ts"] });

const main = `export function read(ages: Map<string, number>, id: string, other: string) {
  const unchecked = ages.get(id)!;
  if (!ages.has(id)) return 0;
  return unchecked + ages.get(id)! +
    ages.get(other)!;
}`;

function eslint(name: string, config: string, files: Record<string, string>, ...flags: string[]) {
  writeFiles(app, { "main.ts": main, "tsconfig.json": tsconfig("keyed-types", "keyed-types/dynamic-keys"), ...files });
  return runEslint(app, name, "--config", config, ...flags, "main.ts");
}

for (const name of ["eslint-9", "eslint"]) {
  for (const [config, header] of Object.entries({ "config.mjs": esm, "config.cjs": cjs })) {
    test(`${name} reports the key that was not checked, from ${config}`, () => {
      const result = eslint(name, config, {
        [config]: `${header} [tseslint.configs.base, ${typed}, keyed.configs.recommended];`,
      });
      assert.deepEqual(reportsIn(result), ["5 keyed-types/proven-get"]);
      assert.equal(result.status, 1);
    });
  }
}

test("without dynamic-keys there is nothing to report", () => {
  const files = {
    "config.mjs": `${esm} [tseslint.configs.base, ${typed}, keyed.configs.recommended];`,
    "tsconfig.json": tsconfig("keyed-types"),
  };
  assert.deepEqual(reportsIn(eslint("eslint", "config.mjs", files)), []);
});

test("no-unnecessary-type-assertion removes the old `!`, and the wrong key is still reported", () => {
  const files = { "config.mjs": `${esm} [tseslint.configs.base, ${typed}, ${migration}, keyed.configs.recommended];` };
  assert.deepEqual(reportsIn(eslint("eslint", "config.mjs", files, "--fix")), ["5 keyed-types/proven-get"]);
  assert.equal(readFileSync(join(app, "main.ts"), "utf8"), main.replace("! +", " +").replace("(other)!", "(other)"));
});

test("the one line is the whole set-up, and has ESLint open no other kind of file", () => {
  writeFiles(app, {
    "plain/eslint.config.mjs": `${esm} [tseslint.configs.base, { files: ["**/*.own"] }, keyed.configs.recommended];`,
    "plain/tsconfig.json": tsconfig("keyed-types", "keyed-types/dynamic-keys"),
    ...Object.fromEntries(["main.ts", "parsed.own", "other.vue", "other.md"].map((name) => [`plain/${name}`, main])),
  });
  const result = runEslint(join(app, "plain"), "eslint", ".");
  const opened = (JSON.parse(result.stdout) as { filePath: string }[]).map(({ filePath }) => basename(filePath));
  assert.deepEqual(opened, ["eslint.config.mjs", "main.ts", "parsed.own"]);
  assert.deepEqual(reportsIn(result), ["5 keyed-types/proven-get", "5 keyed-types/proven-get"]);
});

test("--cache misses an entry that is loaded later, until the cache is deleted", () => {
  const config = { "config.mjs": `${esm} [tseslint.configs.base, keyed.configs.recommended];` };
  const run = (files = {}) =>
    reportsIn(eslint("eslint", "config.mjs", { ...config, ...files }, "--cache", "--cache-strategy", "content"));
  assert.deepEqual([run({ "tsconfig.json": tsconfig("keyed-types") }), run()], [[], []]);
  rmSync(join(app, ".eslintcache"));
  assert.deepEqual(run(), ["5 keyed-types/proven-get"]);
});

test("a config written in TypeScript type-checks", () => {
  const config =
    'import { defineConfig } from "eslint/config"; import keyed from "keyed-types/eslint";\nexport default defineConfig(keyed.configs.recommended);';
  const options = { skipLibCheck: true, module: "nodenext", moduleResolution: "nodenext" };
  assert.deepEqual(errorsOf("6.0", [], { "config.mts": config, "config.cts": config }, options, app), []);
});

test("the plugin names its version, which `--cache` reads", () => {
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as { version: string };
  const shown = succeed(app, process.execPath, "-p", 'JSON.stringify(require("keyed-types/eslint").meta)');
  assert.deepEqual(JSON.parse(shown), { name: "keyed-types", namespace: "keyed-types", version });
});

test("a renamed plugin reports once, under its new name", () => {
  const config = `import { defineConfig } from "eslint/config"; ${esm} defineConfig(tseslint.configs.base, ${typed},
    { plugins: { keyed }, extends: ["keyed/recommended"], rules: { "keyed/proven-get": "error" } });`;
  assert.deepEqual(reportsIn(eslint("eslint", "config.mjs", { "config.mjs": config })), ["5 keyed/proven-get"]);
});
