import { stripVTControlCharacters } from "node:util";
import type { Diagnostic } from "../lib/compilation";
import { parseDiagnostics } from "../lib/compilers";
import { exec } from "../lib/run";
import type { Stack } from "./list";
import { yarn } from "./set-up";

/** The errors of one of a project's checks, whichever checker runs it. */
export function diagnosticsOf({ manager }: Stack, directory: string, check: string[]): Diagnostic[] {
  const { status, output } = exec(directory, process.execPath, ...(manager === "yarn" ? [yarn] : []), ...check);
  const asTsc = stripVTControlCharacters(output)
    .replace(/^\d+ ERROR "(.*?)" (\d+):(\d+) /gm, "$1($2,$3): error TS0: ")
    .replace(/^(\S+):(\d+):(\d+) - error [A-Z]+(\d+):/gm, "$1($2,$3): error TS$4:");
  const diagnostics = parseDiagnostics(asTsc, directory);
  if (status !== 0 && diagnostics.length === 0) throw new Error(`${check.join(" ")} did not finish:\n${output}`);
  return diagnostics;
}
