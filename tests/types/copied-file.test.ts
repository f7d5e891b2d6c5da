// A copied file lies among its project's own, so that project's linter reads it and may fix it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { version } from "../../package.json";
import { lend } from "../../scripts/lib/consumer";
import { scratch, writeFiles } from "../../scripts/lib/files";
import { bundle, entries, root, specifier } from "../../scripts/lib/project";
import { exec } from "../../scripts/lib/run";

const copies = Object.fromEntries(entries.map((entry) => [`src/${entry}.d.ts`, readFileSync(bundle(entry), "utf8")]));
const withoutHeader = (text: string) => text.slice(text.indexOf("\n\n") + 2);

const eslintConfig = (...configs: string[]) =>
  `import tseslint from "typescript-eslint"; export default [${configs.join()}];`;
const configs = {
  "strict.mjs": eslintConfig("...tseslint.configs.strict", "...tseslint.configs.stylistic"),
  "mild.mjs": eslintConfig("tseslint.configs.base", '{ files: ["**/*.ts"] }'),
};

const eslint = ["eslint/bin/eslint.js", "--max-warnings=0", "--fix", "--config"];
const linters = {
  "typescript-eslint's strict and stylistic configs": [...eslint, "strict.mjs"],
  oxlint: ["oxlint/bin/oxlint", "--deny-warnings", "-W", "suspicious", "-W", "pedantic", "-W", "style", "--fix"],
  Biome: ["@biomejs/biome/bin/biome", "check", "--error-on-warnings", "--write", "--unsafe"],
};

/** Runs a linter's fix. Gives the files that it has changed, and what it printed if it found a fault. */
function outcomeOf([script = "", ...flags]: string[], files: Record<string, string>) {
  const directory = scratch(tmpdir());
  lend(directory, "typescript-eslint");
  writeFiles(directory, { ...configs, ...files });
  const { status, output } = exec(directory, process.execPath, join(root, "node_modules", script), ...flags, "src");
  const changed = Object.keys(files).filter((file) => readFileSync(join(directory, file), "utf8") !== files[file]);
  return { changed, faults: status === 0 ? "" : output };
}

for (const [name, command] of Object.entries(linters)) {
  test(`${name} finds no fault in a copy, and would change it without its header`, () => {
    assert.deepEqual(outcomeOf(command, copies), { changed: [], faults: "" });
    const bare = { "src/global.d.ts": withoutHeader(copies["src/global.d.ts"]!) };
    assert.deepEqual(outcomeOf(command, bare).changed, ["src/global.d.ts"]);
  });
}

test("an ESLint config without rules does not take the header for unused", () => {
  assert.deepEqual(outcomeOf([...eslint, "mild.mjs"], copies), { changed: [], faults: "" });
});

test("the header of a copy names its entry and its release", () => {
  for (const entry of entries) assert.ok(copies[`src/${entry}.d.ts`]?.includes(`\n// ${specifier(entry)} ${version} `));
});
