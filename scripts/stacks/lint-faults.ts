import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { ESLint } from "eslint";
import { oxlint } from "../lib/oxlint";
import { exec } from "../lib/run";
import type { Linter } from "./list";
import { filesIn } from "./set-up";

/** A report of another rule counts too, unless it is about the name of a file. */
export function reportsOf({ name, flags = [] }: Linter, directory: string, files: string[]): string[] {
  const shown = (file: string, line: number, rule: string, message: string): string =>
    `${file}:${line}${rule === "keyed-types/proven-get" ? "" : ` ${rule} ${message}`}`;
  // The files are named, since oxlint passes over a folder that git ignores.
  if (name === "oxlint") {
    return oxlint(directory, {}, ...flags, ...files).map(({ file, line, rule, message }) =>
      shown(file, line, rule, message),
    );
  }
  const command = [
    "node_modules/eslint/bin/eslint.js",
    "--format",
    "json",
    "--ignore-pattern",
    "out-tsc",
    ...flags,
    ".",
  ];
  const { stdout, output } = exec(directory, process.execPath, ...command);
  if (!stdout.startsWith("[")) throw new Error(`ESLint did not run:\n${output}`);
  return (JSON.parse(stdout) as ESLint.LintResult[]).flatMap(({ filePath, messages }) =>
    messages
      .filter(({ ruleId }) => ruleId !== "vue/multi-word-component-names")
      .map(({ line, ruleId, message }) => shown(relative(directory, filePath), line, ruleId ?? "", message)),
  );
}

/** Where a linter's reports differ from the lines that are marked. */
export function lintFaults(linter: Linter, directory: string): string[] {
  const files = filesIn(directory).filter((file) => /\.([cm]?[jt]sx?|vue|svelte|html)$/.test(file));
  const mark = linter.name === "oxlint" ? "// REPORT" : "REPORT";
  const marked = files.flatMap((file) =>
    readFileSync(join(directory, file), "utf8")
      .split("\n")
      .flatMap((text, index) => (text.includes(mark) ? [`${file}:${index + 1}`] : [])),
  );
  const reported = reportsOf(linter, directory, files);
  return [
    ...(marked.length === 0 ? ["no line is marked"] : []),
    ...marked.filter((place) => !reported.includes(place)).map((place) => `not reported: ${place}`),
    ...reported.filter((place) => !marked.includes(place)).map((place) => `reported in error: ${place}`),
  ].map((fault) => `${linter.name}, ${fault}`);
}
