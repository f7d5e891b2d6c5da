// Other rules trust the types, and their autofixes simplify code by them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import type { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { newest, packageOf, strict } from "../../../scripts/lib/compilers";
import { lend, linkedProject } from "../../../scripts/lib/consumer";
import { writeFiles } from "../../../scripts/lib/files";
import { oxlint, oxlintConfig } from "../../../scripts/lib/oxlint";
import { exec } from "../../../scripts/lib/run";
import { root } from "../../../scripts/lib/project";
import { execute } from "./execute";
import { prelude, uses } from "./uses";
import { runEslint } from "../../support/eslint";

/** Each use of a key that was not checked, as a function on one line. */
const source = [
  prelude,
  ...uses.map(
    (use) =>
      `define(async (m: Items, _: unknown, a: string, b: string) => { if (m.has(a)) { ${use.replace("GET", "m.get(b)")} } });`,
  ),
].join("\n");

function projectOf(typescript: string) {
  const directory = linkedProject(typescript);
  const compilerOptions = { ...strict, skipLibCheck: true, types: ["keyed-types/dynamic-keys"] };
  writeFiles(directory, {
    "main.ts": source,
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["main.ts"] }),
  });
  return directory;
}

/** The lines that behave otherwise after the fixes, and have no report. */
async function silentChanges(directory: string, reportedLines: number[]) {
  const fixed = readFileSync(join(directory, "main.ts"), "utf8").split("\n");
  assert.equal(fixed.length, source.split("\n").length);
  const after = await execute(fixed, 1).catch(() => assert.fail(`A fixed program throws:\n${fixed.join("\n")}`));
  const before = await execute(source.split("\n"), 1);
  const differs = (line: number) => JSON.stringify(before.get(line)) !== JSON.stringify(after.get(line));
  return fixed.filter((_, line) => differs(line) && !reportedLines.includes(line + 1));
}

async function underEslint(withRule: boolean) {
  const directory = projectOf("typescript");
  lend(directory, "typescript-eslint");
  writeFiles(directory, {
    "eslint.config.mjs": `import keyed from "keyed-types/eslint"; import tseslint from "typescript-eslint";
      export default [...tseslint.configs.strictTypeChecked, { languageOptions: { parserOptions: { projectService: true } } },
      ${withRule ? "keyed.configs.recommended" : "{}"}];`,
  });
  const [result] = JSON.parse(runEslint(directory, "eslint", "--fix", "main.ts").stdout) as ESLint.LintResult[];
  const reports = result?.messages.filter(({ ruleId }) => ruleId === "keyed-types/proven-get") ?? [];
  return silentChanges(
    directory,
    reports.map(({ line }) => line),
  );
}

async function underOxlint(withRule: boolean) {
  const directory = projectOf(packageOf(newest));
  lend(directory, "oxlint-tsgolint", ".bin");
  const known = exec(root, "npx", "oxlint", "--rules", "--format", "json").stdout;
  const rules = Object.keys(tseslint.configs.strictTypeChecked.at(-1)?.rules ?? {})
    .filter((rule) => rule.startsWith("@") && known.includes(`"${rule.split("/")[1]}"`))
    .map((rule): [string, string] => [rule.replace("@typescript-eslint", "typescript"), "error"]);
  const config = oxlintConfig(withRule ? ["proven-get"] : [], Object.fromEntries(rules));
  // oxlint makes one pass, so a user runs it until nothing changes.
  for (let pass = 0; pass < 2; pass++) oxlint(directory, config, "--type-aware", "--fix", "main.ts");
  const reports = oxlint(directory, config, "main.ts").filter(({ rule }) => rule === "keyed-types/proven-get");
  return silentChanges(
    directory,
    reports.map(({ line }) => line),
  );
}

for (const [linter, fix] of Object.entries({ ESLint: underEslint, oxlint: underOxlint })) {
  test(`after ${linter} --fix with the strict type-aware rules, a program behaves as before or has a report`, async () => {
    assert.deepEqual(await fix(true), []);
  });

  test(`without proven-get, ${linter} --fix changes a program in silence`, async () => {
    assert.notDeepEqual(await fix(false), []);
  });
}
