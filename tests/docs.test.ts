import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, test } from "node:test";
import { strict, versions, type Version } from "../scripts/lib/compilers";
import { scratch, writeFiles } from "../scripts/lib/files";
import { lint, programOf } from "../scripts/lib/lint";
import { bundle, entries, root } from "../scripts/lib/project";
import plugin from "../eslint";
import { errorsOf } from "./support/errors";
import { reportsIn, runEslint } from "./support/eslint";
import { expectType } from "./support/type-tests";

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)];
const textOf = (page: string) => readFileSync(join(root, page), "utf8");
const blocks = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^```(.*)\n([^]*?)^```$/gm)].map(({ 1: fence = "", 2: code = "", index }) => ({
    name: `${page}:${textOf(page).slice(0, index).split("\n").length}`,
    fence,
    code,
  })),
);

/** A project in which `keyed-types` is this checkout. */
const directory = scratch();
mkdirSync(join(directory, "node_modules"));
symlinkSync(root, join(directory, "node_modules/keyed-types"), "junction");
writeFiles(directory, { "package.json": "{}", "expect.d.ts": expectType });

function errors(version: Version, code: string, options: object) {
  const asserting = code.replace(/^( *)(.+); \/\/ => (.+)$/gm, "$1expectType<$3>()($2);");
  const sources = { "main.ts": `${asserting}\nimport { expectType } from "./expect";` };
  // The declarations of mobx need a newer library than TypeScript 5.4 has.
  return errorsOf(version, [], sources, { skipLibCheck: true, ...options }, directory);
}

function compiles(code: string, types: string[]) {
  for (const version of versions) assert.deepEqual(errors(version, code, { types }), [], `TypeScript ${version}`);
}

const withPack = { ...strict, types: ["keyed-types", "keyed-types/dynamic-keys"] };
const wrongKey = "export const f = (m: Map<string, 1>, a: string, b: string) => m.has(a) && m.get(b) + m.get(a);";

const checks: Record<string, (code: string) => void> = {
  ts: (code) => compiles(code, ["keyed-types"]),
  "ts standard": (code) => compiles(code, []),
  "ts reported"(code) {
    compiles(code, ["keyed-types"]);
    const program = programOf(directory, { compilerOptions: withPack, files: ["main.ts"] });
    const reports = lint(program, join(directory, "main.ts"), [plugin.configs.recommended]);
    const comments = code.split("\n").map((line) => line.split("; // ")[1]);
    assert.deepEqual(
      reports.map(({ line, message }) => message.slice(0, comments[line - 1]?.length)),
      comments.filter(Boolean),
    );
  },
  json(code) {
    const { compilerOptions } = JSON.parse(code) as { compilerOptions: object };
    assert.deepEqual(errors("6.0", 'Object.keys({ a: 1 })[0]; // => "a"', compilerOptions), []);
  },
  js(code) {
    const project = scratch(directory);
    const tsconfig = JSON.stringify({ compilerOptions: withPack });
    writeFiles(project, { "eslint.config.mjs": code, "tsconfig.json": tsconfig, "main.ts": wrongKey, "view.tsx": "" });
    assert.deepEqual(reportsIn(runEslint(project, "eslint", ".")), ["1 keyed-types/proven-get"]);
  },
  text(code) {
    const own = "export class Headers extends Map<string, string> { has(key: string) { return !key; } }";
    const shown = errors("6.0", own, withPack).join("\n");
    for (const line of code.replace("error TS2416:", "TS2416").trim().split("\n"))
      assert.ok(shown.includes(line), line);
  },
};

describe("examples", () => {
  for (const { name, fence, code } of blocks.filter((block) => block.fence !== "sh")) {
    test(name, () => (checks[fence] ?? assert.fail(`No check runs a "${fence}" block.`))(code));
  }
});

test("the recipe for a dependency's class is needed", () => {
  const recipe = blocks.find(({ code }) => code.includes('declare module "mobx"'))?.code ?? "";
  const without = errors("6.0", recipe.replace(/^declare module [^]*?^}$/gm, ""), withPack);
  assert.deepEqual(
    without.map((error) => error.split(" ")[1]),
    ["TS2345", "TS2345"],
  );
});

test("every @example in the bundles compiles", () => {
  const found = entries.flatMap(
    (entry) => readFileSync(bundle(entry), "utf8").match(/(?<=@example\n)[^]*?(?=\*\/)/g) ?? [],
  );
  const examples = new Set(found.map((text) => `${text.replace(/^ *\* ?/gm, "")}\nexport {};`));
  assert.notEqual(examples.size, 0);
  const files = Object.fromEntries([...examples].map((code, index) => [`example-${index}.ts`, code]));
  for (const version of versions) assert.deepEqual(errorsOf(version, entries.map(bundle), files), []);
});

test("every link leads to a page and a heading", () => {
  for (const page of pages) {
    for (const [link, path = "", anchor] of textOf(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      assert.ok(existsSync(join(root, target)), `${page}: ${link}`);
      const headings = textOf(target).match(/(?<=^#+ ).*/gm) ?? [];
      const anchors = headings.map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
      assert.ok(!anchor || anchors.includes(anchor), `${page}: ${link}`);
    }
  }
});
