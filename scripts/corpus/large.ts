import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import type { ESLint } from "eslint";
import { newest, packageOf } from "../lib/compilers";
import { lend, linkedProject } from "../lib/consumer";
import { writeFiles } from "../lib/files";
import { install } from "../lib/install";
import { oxlint, oxlintConfig } from "../lib/oxlint";
import { cache, root } from "../lib/project";
import { exec } from "../lib/run";
import { table } from "../lib/table";
import large from "./large.json";
import list from "./list.json";

// Published code that is large enough to stall a lint rule: a folder of many files, or single files of 10,000 lines and more.

const installed = join(cache, "large");
const sources: Record<string, { version: string; path: string }> = large;
export const largeNames: string[] = Object.keys(sources);

const rules = ["proven-get", "proven-assertion"];
const eslintConfig = `module.exports = [{
  files: ["src/**/*.{js,mjs,ts}"],
  languageOptions: { parser: require("typescript-eslint").parser },
  linterOptions: { noInlineConfig: true },
  plugins: { "keyed-types": require("keyed-types/eslint") },
  rules: ${JSON.stringify(Object.fromEntries(rules.map((rule) => [`keyed-types/${rule}`, "error"])))},
}];`;

/** The messages of the rules under each linter. */
const linters: Record<string, (directory: string) => string[]> = {
  oxlint: (directory) =>
    oxlint(directory, oxlintConfig(rules), "src").map(({ rule, message }) => (rule ? message : `Error: ${message}`)),
  ESLint(directory) {
    const command = [
      "--max-old-space-size=8192",
      join(root, "node_modules/eslint/bin/eslint.js"),
      "--quiet",
      "--format",
      "json",
    ];
    const { stdout, output } = exec(directory, process.execPath, ...command, "src");
    if (!stdout.startsWith("[")) return [`Error: ${output}`];
    return (JSON.parse(stdout) as ESLint.LintResult[]).flatMap(({ messages }) =>
      messages.map(({ fatal, message }) => (fatal ? `Error: ${message}` : message)),
    );
  },
};

/** A linter skips `node_modules`, so it gets a copy. Without a config the syntax decides, which leaves the rules more to do. */
export function largeProjectOf(name: string, hasConfig: boolean): string {
  const directory = linkedProject(packageOf(newest));
  const path = sources[name]?.path ?? "";
  const source = join(installed, "node_modules", name, path);
  if (!existsSync(source)) throw new Error(`${name} has no ${path}.`);
  cpSync(source, join(directory, "src", path), { recursive: true });
  lend(directory, "typescript-eslint", "@types/node");
  const compilerOptions = {
    ...list.compilerOptions,
    allowJs: true,
    types: ["node", "keyed-types", "keyed-types/dynamic-keys"],
  };
  writeFiles(directory, { "eslint.config.cjs": eslintConfig });
  if (hasConfig) writeFiles(directory, { "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }) });
  return directory;
}

export function installLarge(): void {
  install(installed, Object.fromEntries(Object.entries(sources).map(([name, { version }]) => [name, version])));
}

/** Runs both rules under both linters, prints the times, and returns each read that was not checked and each crash. */
export function checkLarge(names: string[]): string[] {
  installLarge();
  const row = table("Both rules on large code", ["source", "config", "linter", "seconds", "reports"]);
  const faults: string[] = [];
  for (const name of names) {
    for (const hasConfig of [true, false]) {
      const directory = largeProjectOf(name, hasConfig);
      for (const [linter, run] of Object.entries(linters)) {
        const start = performance.now();
        const messages = run(directory);
        const seconds = ((performance.now() - start) / 1000).toFixed(1);
        row(`${name}/${sources[name]?.path}`, hasConfig ? "yes" : "no", linter, seconds, messages.length);
        const failed = messages.filter((message) => /^Error: |was not checked|did not answer/.test(message));
        faults.push(...failed.map((message) => `${name}, ${linter}: ${message}`));
      }
    }
  }
  return faults;
}
