import { basename, join, relative } from "node:path";
import { newDiagnostics } from "../corpus/check";
import { describe } from "../lib/diagnostics";
import { exec } from "../lib/run";
import { castFaults } from "./casts";
import { diagnosticsOf } from "./diagnostics";
import { lintFaults } from "./lint-faults";
import type { Stack } from "./list";
import { plantedFaults } from "./planted";
import { filesIn, rewrite } from "./set-up";

const narrows = (file: string): boolean => basename(file).startsWith("narrows.") && !file.endsWith(".fixed");

function runFaults({ runs = [] }: Stack, directory: string): string[] {
  return runs.flatMap(({ command, failsWith }) => {
    const { status, output } = exec(directory, process.execPath, ...command);
    const isRight = failsWith ? status !== 0 && output.includes(failsWith) : status === 0;
    return isRight ? [] : [`${command.join(" ")} ended with ${status}:\n${output}`];
  });
}

/**
 * What is wrong with a project. With the pack it must compile. Without the pack it must too, but for its files
 * `narrows.*`, each of which must fail, so that each is known to be checked. An error that a dependency's own declarations have in both cases does not count.
 */
export function faultsOf(stack: Stack, directory: string): string[] {
  const afterCommand = castFaults(stack, directory);
  const withPack = stack.checks.map((check) => diagnosticsOf(stack, directory, check));
  const faults = [
    ...afterCommand,
    ...(stack.linters ?? []).flatMap((linter) => lintFaults(linter, directory)),
    ...runFaults(stack, directory),
    ...plantedFaults(stack, directory),
  ];
  const unfailed = new Set(
    filesIn(directory)
      .filter(narrows)
      .map((file) => join(directory, file)),
  );
  rewrite(directory, /\.d\.ts$/, (text) => text.replace(/^.*<reference types="keyed-types.*/gm, ""));
  rewrite(directory, /tsconfig.*\.json$/, (text) => text.replace(/"keyed-types[^"]*",?/g, ""));

  for (const [index, check] of stack.checks.entries()) {
    const without = diagnosticsOf(stack, directory, check);
    const theirs = without.filter(({ file }) => relative(directory, file).includes("node_modules"));
    const ours = without.filter((each) => !theirs.includes(each) && !narrows(each.file));
    for (const { file } of without) unfailed.delete(file);
    faults.push(
      ...newDiagnostics(theirs, withPack[index] ?? []).map((each) => `with the pack: ${describe(each, directory)}`),
      ...ours.map((each) => `without the pack: ${describe(each, directory)}`),
      ...(without.some(({ file }) => narrows(file))
        ? []
        : [`${check.join(" ")}: the narrowing compiles without the pack`]),
    );
  }
  return [...faults, ...[...unfailed].map((file) => `${relative(directory, file)} compiles without the pack`)];
}
