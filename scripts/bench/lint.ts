import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { configOf, corpus, sourceOf } from "../corpus/packages";
import { scratch, writeFiles } from "../lib/files";
import { bundle, dist, root } from "../lib/project";
import { table } from "../lib/table";
import { alternate, median, type Settings } from "./measure";

const slowdown = 1.05;

function configWith(rule: boolean): string {
  return `const tseslint = require("typescript-eslint"), keyed = require(${JSON.stringify(join(dist, "eslint"))});
module.exports = [
  ...tseslint.configs.recommendedTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } }, linterOptions: { noInlineConfig: true } },
  ${rule ? "keyed.configs.recommended" : ""}
];`;
}

/** One ESLint process. The rule's own time is what ESLint's `TIMING` table gives for it. */
function run(directory: string, rule: boolean): { seconds: number; ownSeconds: number } {
  writeFiles(directory, { "eslint.config.cjs": configWith(rule) });
  const words = ["--max-old-space-size=6144", join(root, "node_modules/eslint/bin/eslint.js"), "-o", "report", "src"];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, words, {
    cwd: directory,
    encoding: "utf8",
    env: { ...process.env, TIMING: "all" },
  });
  const seconds = (performance.now() - start) / 1000;
  const own = /^keyed-types\/proven-get +\| +([\d.]+)/m.exec(stdout);
  // Status 1 only means that some rule had something to say about the code.
  if ((status !== 0 && status !== 1) || Boolean(own) !== rule)
    throw new Error(`ESLint did not run as asked:\n${stderr}`);
  return { seconds, ownSeconds: Number(own?.[1] ?? 0) / 1000 };
}

/** A type-aware lint run, without and with `proven-get`. */
export function benchLint({ rounds, miss }: Settings): void {
  const columns = ["package", "without s", "with s", "ratio", "the rule's own s", "its share"];
  const row = table("Type-aware lint run", columns);

  for (const name of ["zod", "@apollo/federation-internals"]) {
    // ESLint skips `node_modules`, so it gets a copy, in a place that still finds the package's dependencies.
    const directory = scratch(corpus);
    const config = configOf(name, [bundle("global"), bundle("dynamic-keys")]);
    cpSync(sourceOf(name), join(directory, "src"), {
      recursive: true,
      filter: (path) => !/[\\/](tests|__tests__|benchmarks)$/.test(path),
    });
    writeFiles(directory, { "tsconfig.json": JSON.stringify({ ...config, include: ["src"] }) });

    const results = alternate([false, true], rounds, (rule) => run(directory, rule));
    const figure = (rule: boolean, of: "seconds" | "ownSeconds"): number =>
      median(results.get(rule)?.map((each) => each[of]) ?? []);
    const [without, withRule, own] = [figure(false, "seconds"), figure(true, "seconds"), figure(true, "ownSeconds")];
    const ratio = withRule / without;
    row(
      name,
      without.toFixed(2),
      withRule.toFixed(2),
      ratio.toFixed(3),
      own.toFixed(2),
      `${((100 * own) / withRule).toFixed(1)}%`,
    );
    if (ratio > slowdown) miss(`${name}: ${ratio.toFixed(3)}× the lint time`);
  }
}
