import { join } from "node:path";
import { configOf, copyOf } from "../corpus/packages";
import { newest, packageOf } from "../lib/compilers";
import { lend } from "../lib/consumer";
import { writeFiles } from "../lib/files";
import { oxlintConfig } from "../lib/oxlint";
import { root } from "../lib/project";
import { exec } from "../lib/run";
import { setUps } from "../lib/set-ups";
import { table } from "../lib/table";
import { alternate, type Settings } from "./measure";
import { median, withRange } from "./statistics";

const mostRunsOfTsc = 2;

function eslintConfig(extra: string): string {
  return `const tseslint = require("typescript-eslint"), keyed = require("keyed-types/eslint");
module.exports = [
  ...tseslint.configs.recommendedTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } }, linterOptions: { noInlineConfig: true } },
  ${extra}
];`;
}

const bin = (path: string): string => join(root, "node_modules", path);
const eslint = ["--max-old-space-size=6144", bin("eslint/bin/eslint.js"), "--quiet", "src", "--config"];
const oxlint = [bin("oxlint/bin/oxlint"), "src", "--config"];

const runs = {
  "ESLint without the rule": [...eslint, "without.cjs"],
  "ESLint with the rule": [...eslint, "with.cjs"],
  "oxlint with an idle plugin": [...oxlint, "idle.json"],
  "oxlint with the rule": [...oxlint, ".oxlintrc.json"],
  tsc: [bin(`${packageOf(newest)}/bin/tsc`), "-p", "."],
};

function projectOf(name: string): string {
  const directory = copyOf(name);
  lend(directory, "typescript-eslint");
  writeFiles(directory, {
    ...oxlintConfig(["proven-get"]),
    "idle.cjs": 'module.exports = { meta: { name: "idle" }, rules: { idle: { create: () => ({}) } } };',
    "idle.json": JSON.stringify({
      jsPlugins: ["./idle.cjs"],
      categories: { correctness: "off" },
      rules: { "idle/idle": "error" },
    }),
    "with.cjs": eslintConfig("keyed.configs.recommended"),
    "without.cjs": eslintConfig(""),
    "tsconfig.json": JSON.stringify({ ...configOf(name, setUps["dynamic keys"]), include: ["src"] }),
  });
  return directory;
}

function secondsOf(directory: string, words: string[]): number {
  const start = performance.now();
  const { status, output } = exec(directory, process.execPath, ...words);
  // A low status only means that the tool had something to say about the code.
  const ran = status === 0 || status === 1 || (status === 2 && output.includes("error TS"));
  if (!ran || /could not run|Error running|No files found/.test(output))
    throw new Error(`${words.join(" ")} failed:\n${output}`);
  return (performance.now() - start) / 1000;
}

/** Whole runs of both linters, without and with `proven-get`. */
export function benchLint({ rounds, miss }: Settings): void {
  const row = table("Wall time of a lint run, in seconds", ["package", ...Object.keys(runs)]);
  for (const name of ["@apollo/federation-internals", "zod"]) {
    const directory = projectOf(name);
    const results = alternate(Object.values(runs), rounds, (words) => secondsOf(directory, words));
    row(name, ...[...results.values()].map(withRange));
    const seconds = (run: keyof typeof runs): number => median(results.get(runs[run]) ?? []);
    const added = (seconds("oxlint with the rule") - seconds("oxlint with an idle plugin")) / seconds("tsc");
    if (added >= mostRunsOfTsc) miss(`${name}: under oxlint the rule adds ${added.toFixed(1)} times the time of tsc`);
  }
}
