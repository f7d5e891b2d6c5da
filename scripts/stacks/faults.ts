import { readFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import type { ESLint } from "eslint";
import { newDiagnostics } from "../corpus/check";
import { parseDiagnostics, type Diagnostic } from "../lib/compilers";
import { describe } from "../lib/diagnostics";
import { oxlint } from "../lib/oxlint";
import { exec } from "../lib/run";
import type { Stack } from "./list";
import { filesIn, rewrite, yarn } from "./set-up";

const narrows = (file: string): boolean => basename(file).startsWith("narrows.");

function diagnosticsOf({ manager }: Stack, directory: string, check: string[]): Diagnostic[] {
  const { status, output } = exec(directory, process.execPath, ...(manager === "yarn" ? [yarn] : []), ...check);
  const asTsc = output.replace(/^\d+ ERROR "(.*?)" (\d+):(\d+) /gm, "$1($2,$3): error TS0: ");
  const diagnostics = parseDiagnostics(asTsc, directory);
  if (status !== 0 && diagnostics.length === 0) throw new Error(`${check.join(" ")} did not finish:\n${output}`);
  return diagnostics;
}

function reportedLines({ linter }: Stack, directory: string): string[] {
  // The files are named, since oxlint passes over a folder that git ignores.
  if (linter === "oxlint")
    return oxlint(directory, {}, ...filesIn(directory, "src")).map(({ file, line }) => `${file}:${line}`);
  const { stdout, output } = exec(
    directory,
    process.execPath,
    "node_modules/eslint/bin/eslint.js",
    "--format",
    "json",
    "src",
  );
  if (!stdout.startsWith("[")) throw new Error(`ESLint did not run:\n${output}`);
  return (JSON.parse(stdout) as ESLint.LintResult[]).flatMap(({ filePath, messages }) =>
    messages.map(({ line, fatal, message }) => `${relative(directory, filePath)}:${line}${fatal ? ` ${message}` : ""}`),
  );
}

function lintFaults(stack: Stack, directory: string): string[] {
  const marked = filesIn(directory, "src").flatMap((file) =>
    readFileSync(join(directory, file), "utf8")
      .split("\n")
      .flatMap((text, index) => (text.includes("REPORT") ? [`${file}:${index + 1}`] : [])),
  );
  const reported = reportedLines(stack, directory);
  return [
    ...marked.filter((place) => !reported.includes(place)).map((place) => `not reported: ${place}`),
    ...reported.filter((place) => !marked.includes(place)).map((place) => `reported in error: ${place}`),
  ];
}

/**
 * What is wrong with a project. With the pack it must compile. Without the pack it must too, but for its file
 * `narrows.*`. An error that a dependency's own declarations have in both cases does not count.
 */
export function faultsOf(stack: Stack, directory: string): string[] {
  const withPack = stack.checks.map((check) => diagnosticsOf(stack, directory, check));
  const faults = stack.linter ? lintFaults(stack, directory) : [];
  rewrite(directory, /tsconfig.*\.json$/, (text) => text.replace(/"keyed-types[^"]*",?/g, ""));

  for (const [index, check] of stack.checks.entries()) {
    const without = diagnosticsOf(stack, directory, check);
    const theirs = without.filter(({ file }) => relative(directory, file).includes("node_modules"));
    const ours = without.filter((each) => !theirs.includes(each) && !narrows(each.file));
    faults.push(
      ...newDiagnostics(theirs, withPack[index] ?? []).map((each) => `with the pack: ${describe(each, directory)}`),
      ...ours.map((each) => `without the pack: ${describe(each, directory)}`),
      ...(without.some(({ file }) => narrows(file))
        ? []
        : [`${check.join(" ")}: the narrowing compiles without the pack`]),
    );
  }
  return faults;
}
