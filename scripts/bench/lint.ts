import { join } from "node:path";
import { installLarge, largeProjectOf } from "../corpus/large";
import { configOf, copyOf } from "../corpus/packages";
import { newest, packageOf } from "../lib/compilers";
import { lend } from "../lib/consumer";
import { writeFiles } from "../lib/files";
import { castsConfig, oxlintConfig } from "../lib/oxlint";
import { part, root } from "../lib/project";
import { exec } from "../lib/run";
import { setUps } from "../lib/set-ups";
import { table } from "../lib/table";
import { alternate, type Settings } from "./measure";
import { median, withRange } from "./statistics";

/** The most that `proven-get` may add to a run of oxlint, in runs of `tsc`. */
const mostRunsOfTsc = { "@apollo/federation-internals": 2, zod: 2, webpack: 2.6 };

/** The most that a run with `needless-cast` may take, in runs with `proven-get`. Each trial is a further program. */
const mostForCasts = 2;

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

const oxlintRuns = {
  tsc: [bin(`${packageOf(newest)}/bin/tsc`), "-p", "."],
  "oxlint, idle": [...oxlint, "idle.json"],
  "oxlint, proven-get": [...oxlint, ".oxlintrc.json"],
  "oxlint, needless-cast": [...oxlint, castsConfig],
};
const eslintRuns = { "ESLint alone": [...eslint, "without.cjs"], "ESLint, proven-get": [...eslint, "with.cjs"] };

function projectOf(name: string): string {
  const directory = name === "webpack" ? largeProjectOf(name, true) : copyOf(name);
  if (name !== "webpack") {
    lend(directory, "typescript-eslint");
    const config = configOf(name, setUps["plain arrays"].concat(part("dynamic-keys")));
    writeFiles(directory, { "tsconfig.json": JSON.stringify({ ...config, include: ["src"] }) });
  }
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

/** Whole runs of both linters, without and with a rule. webpack is JavaScript, which ESLint's typed rules do not take. */
export function benchLint({ rounds, miss }: Settings): void {
  installLarge();
  const columns = ["package", "proven-get adds, in runs of tsc", ...Object.keys({ ...oxlintRuns, ...eslintRuns })];
  const row = table("Wall time of a lint run, in seconds", columns);
  for (const [name, most] of Object.entries(mostRunsOfTsc)) {
    const directory = projectOf(name);
    const runs = Object.values({ ...oxlintRuns, ...(name === "webpack" ? {} : eslintRuns) });
    const results = alternate(runs, rounds, (words) => secondsOf(directory, words));
    const seconds = (run: keyof typeof oxlintRuns): number => median(results.get(oxlintRuns[run]) ?? []);
    const added = (seconds("oxlint, proven-get") - seconds("oxlint, idle")) / seconds("tsc");
    row(name, added.toFixed(1), ...[...results.values()].map(withRange));
    if (added >= most) miss(`${name}: under oxlint, proven-get adds ${added.toFixed(1)} times the time of tsc`);
    const ofCasts = seconds("oxlint, needless-cast") / seconds("oxlint, proven-get");
    if (ofCasts > mostForCasts) miss(`${name}: needless-cast takes ${ofCasts.toFixed(2)} times as long as proven-get`);
  }
}
