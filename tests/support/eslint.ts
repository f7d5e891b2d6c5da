import { join } from "node:path";
import type { ESLint } from "eslint";
import { root } from "../../scripts/lib/project";
import { exec } from "../../scripts/lib/run";

/** Runs the command of the package `eslint` or `eslint-9`. */
export function runEslint(directory: string, name: string, ...words: string[]) {
  return exec(
    directory,
    process.execPath,
    join(root, "node_modules", name, "bin/eslint.js"),
    "--format",
    "json",
    ...words,
  );
}

/** Each report as `line rule`. A file that did not parse gives the reason in place of a rule. */
export function reportsIn({ stdout }: { stdout: string }) {
  return (JSON.parse(stdout) as ESLint.LintResult[]).flatMap(({ messages }) =>
    messages.map(({ line, ruleId, message }) => `${line} ${ruleId ?? message}`),
  );
}
