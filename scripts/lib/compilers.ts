import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { writeFiles } from "./files";
import { diagnosticsOf } from "./in-process";
import { root } from "./project";

/** Every alias claims the `tsc` command, so each compiler is called by its path. */
const packages = { "5.4": "typescript-5.4", "5.9": "typescript-5.9", "6.0": "typescript", "7.1": "typescript-7.1" };

export type Version = keyof typeof packages;
export const versions = Object.keys(packages) as Version[];

export interface Diagnostic {
  /** An absolute path, or "" for a complaint about the whole project. */
  file: string;
  line: number;
  column: number;
  code: string;
  message: string;
}

export interface Compilation {
  diagnostics: Diagnostic[];
  output: string;
}

export interface Config {
  compilerOptions: Record<string, unknown>;
  files?: string[];
  include?: string[];
  exclude?: string[];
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

/** Writes `config` into `directory` and compiles it. A compiler that fails without a diagnostic is an error. */
export function compile(version: Version, directory: string, config: Config, flags: string[] = []): Compilation {
  writeFiles(directory, { "tsconfig.json": JSON.stringify(config) });
  const tsc = join(root, "node_modules", packages[version], "bin/tsc");
  const run = spawnSync(
    process.execPath,
    ["--max-old-space-size=6144", tsc, "-p", ".", "--pretty", "false", ...flags],
    {
      cwd: directory,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    },
  );
  const diagnostics = parseDiagnostics(run.stdout, directory);
  if (run.error || run.signal || run.stderr || (run.status !== 0 && diagnostics.length === 0)) {
    throw new Error(`TypeScript ${version} did not finish:\n${run.error?.message ?? run.stdout + run.stderr}`);
  }
  return { diagnostics, output: run.stdout };
}

/**
 * The diagnostics alone. This is much faster where a compiler can stay loaded. TypeScript 7 gets one
 * thread, since each further one checks the same few declarations again.
 */
export function diagnose(version: Version, directory: string, config: Config): Diagnostic[] {
  return version < "7"
    ? diagnosticsOf(packages[version], directory, config)
    : compile(version, directory, config, ["--singleThreaded"]).diagnostics;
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
