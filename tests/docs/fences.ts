// How each kind of example in the manual is checked.
import assert from "node:assert/strict";
import { basename, join } from "node:path";
import plugin from "../../tools/eslint";
import { newest, strict } from "../../scripts/lib/compilers";
import { scratch, writeFiles } from "../../scripts/lib/files";
import { programOf } from "../../scripts/lib/in-process";
import { lint, ruleConfig } from "../../scripts/lib/lint";
import { oxlint } from "../../scripts/lib/oxlint";
import { versions } from "../support/compilers";
import { reportsIn, runEslint } from "../support/eslint";
import { directory, errorsAlone, errorsOfExample, withoutPack } from "./compile";
import { filesIn, textOf } from "./pages";

function compiles(code: string, types: string[]) {
  for (const version of versions) assert.deepEqual(errorsOfExample(version, code, types), [], `TypeScript ${version}`);
}

function fails(code: string, among = versions) {
  const marked = code
    .split("\n")
    .flatMap((line, index) => line.match(/(?<=\/\/ )TS\d+$/)?.map((each) => `main.ts:${index + 1} ${each}`) ?? []);
  assert.notEqual(marked.length, 0);
  for (const version of among) {
    const found = errorsOfExample(version, code, ["keyed-types"]).map((error) => error.split(" ", 2).join(" "));
    assert.deepEqual(found, marked, `TypeScript ${version}`);
  }
}

/** The pack gives the marked errors on some compilers and none on the others. Without the pack, all compile it. */
function breaksOnlyOn(code: string, isAffected: (version: string) => boolean) {
  for (const version of versions) {
    if (isAffected(version)) fails(code, [version]);
    else assert.deepEqual(errorsOfExample(version, code, ["keyed-types"]), [], `TypeScript ${version}`);
  }
  compiles(code, []);
}

/** The messages of the page's rule, each cut to the length of the comment on its line. */
function reports(code: string, page: string, types = ["keyed-types"]) {
  compiles(code, types);
  writeFiles(directory, { "main.ts": code });
  const program = programOf(directory, { compilerOptions: { ...strict, types }, files: ["main.ts"] });
  const comments = code.split("\n").map((line) => line.split("; // ")[1]);
  const found = lint(program, join(directory, "main.ts"), [ruleConfig(plugin, basename(page, ".md"))]);
  assert.deepEqual(
    found.map(({ line, message }) => message.slice(0, comments[line - 1]?.length)),
    comments.filter(Boolean),
  );
  return found.length;
}

export const withPack = { ...strict, types: ["keyed-types", "keyed-types/dynamic-keys"] };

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

export function lintsWith(name: string, code: string, typescriptEslint: string) {
  const config = code.replace(/\/\/ …all that is there.*/, `${typescriptEslint}.configs.base,`);
  assert.deepEqual(reportsIn(runEslint(lintedProject({ [name]: config }), "eslint", ".")), [
    "1 keyed-types/proven-get",
  ]);
}

const squeezed = (text: string) => text.replace(/\s+/g, "");
const stackSources = filesIn("scripts/stacks/projects", /\.(tsx?|mjs|vue|svelte)$/).map((file) =>
  squeezed(textOf(file)),
);

/** By its fence, what must hold of a block. docs/development.md lists them. */
export const checks: Record<string, (code: string, page: string) => void> = {
  ts: (code) => compiles(code, ["keyed-types"]),
  "ts standard": (code) => compiles(code, []),
  "ts fails": (code) => fails(code),
  "ts fails without plain-arrays"(code) {
    fails(code);
    compiles(code, ["keyed-types", "keyed-types/plain-arrays"]);
  },
  "ts from 5.5"(code) {
    for (const version of versions)
      assert.equal(errorsOfExample(version, code, ["keyed-types"]).length, version === "5.4" ? 1 : 0, version);
  },
  "ts breaks"(code) {
    fails(code);
    compiles(withoutPack(code), []);
  },
  "ts breaks from 5.5": (code) => breaksOnlyOn(code, (version) => version !== "5.4"),
  "ts breaks before 6.0": (code) => breaksOnlyOn(code, (version) => version < "6"),
  "ts correct": (code, page) => assert.equal(reports(code, page), 0),
  "ts incorrect": (code, page) => assert.notEqual(reports(code, page), 0),
  "ts incorrect proven-get": (code) => assert.notEqual(reports(code, "proven-get.md", withPack.types), 0),
  stack: (code) => assert.ok(stackSources.some((source) => source.includes(squeezed(code)))),
  json(code) {
    const { compilerOptions } = JSON.parse(code) as { compilerOptions: object };
    assert.deepEqual(errorsAlone(newest, 'Object.keys({ a: 1 })[0]; // => "a"', compilerOptions), []);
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
    const shown = errorsAlone("6.0", own, withPack).join("\n");
    for (const line of code.replace("error TS2416:", "TS2416").trim().split("\n"))
      assert.ok(shown.includes(line), line);
  },
};
