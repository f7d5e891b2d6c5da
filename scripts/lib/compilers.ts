import { join, resolve } from "node:path";
import type { Config, Diagnostic } from "./compilation";
import { writeFiles } from "./files";
import { diagnosticsOf } from "./in-process";
import { root } from "./project";
import { exec } from "./run";

/** The compiler that builds the plugin, and on which a check runs unless it is told another. */
export const newest = "7.1";
export const versions = ["5.4", "5.9", "6.0", newest] as const;
export type Version = (typeof versions)[number];

/** The name under which a compiler is installed. Every alias claims the `tsc` command, so each is called by its path. */
export function packageOf(version: Version): string {
  return version === "6.0" ? "typescript" : `typescript-${version}`;
}

export interface Compilation {
  diagnostics: Diagnostic[];
  output: string;
}

/** Strict, with `skipLibCheck` off so that the pack itself is checked, and no `@types` package. */
export const strict = {
  strict: true,
  noEmit: true,
  target: "es2022",
  lib: ["es2023"],
  module: "preserve",
  moduleResolution: "bundler",
  types: [],
};

/** The command of a compiler. That of TypeScript 7 only starts a binary, and takes longer than a small compilation. */
export function commandOf(version: Version): [string, ...string[]] {
  const folder = join(root, "node_modules", packageOf(version));
  if (version < "7") return [process.execPath, "--max-old-space-size=6144", join(folder, "bin/tsc")];
  const binaries = `@typescript/typescript-${process.platform}-${process.arch}/package.json`;
  return [join(require.resolve(binaries, { paths: [folder] }), "../lib/tsc")];
}

/** Writes `config` into `directory` and compiles it. A compiler that fails without a diagnostic is an error. */
export function compile(version: Version, directory: string, config: Config, flags: string[] = []): Compilation {
  writeFiles(directory, { "tsconfig.json": JSON.stringify(config) });
  const { status, stdout, output } = exec(directory, ...commandOf(version), "-p", ".", "--pretty", "false", ...flags);
  const diagnostics = parseDiagnostics(stdout, directory);
  if (status === null || output !== stdout || (status !== 0 && diagnostics.length === 0)) {
    throw new Error(`TypeScript ${version} did not finish:\n${output}`);
  }
  return { diagnostics, output };
}

/**
 * The diagnostics alone. This is much faster where a compiler can stay loaded. TypeScript 7 gets one
 * thread, since each further one checks the same few declarations again.
 */
export function diagnose(version: Version, directory: string, config: Config): Diagnostic[] {
  return version < "7"
    ? diagnosticsOf(packageOf(version), directory, config)
    : compile(version, directory, config, ["--singleThreaded"]).diagnostics;
}

/** Has a compiler print its figures. TypeScript 7 runs on one thread, since each further checker repeats work and counts it again. */
export function countingFlags(version: Version): string[] {
  return ["--extendedDiagnostics", ...(version < "7" ? [] : ["--singleThreaded"])];
}

export function figureIn(output: string, name: string): number {
  const found = new RegExp(`^${name}:\\s+([\\d.]+)`, "m").exec(output);
  if (!found) throw new Error(`TypeScript did not report "${name}":\n${output.slice(0, 2000)}`);
  return Number(found[1]);
}

export function parseDiagnostics(output: string, directory: string): Diagnostic[] {
  const matches = output.matchAll(/^(?:(.+?)\((\d+),(\d+)\): )?error (TS\d+): (.*(?:\r?\n +.*)*)/gm);
  return [...matches].map(([, file, line = 0, column = 0, code = "", message = ""]) => ({
    file: file ? resolve(directory, file) : "",
    line: Number(line),
    column: Number(column),
    code,
    message,
  }));
}
