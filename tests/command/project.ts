import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { newest, packageOf, strict } from "../../scripts/lib/compilers";
import { command, linkedProject } from "../../scripts/lib/consumer";
import { writeFiles } from "../../scripts/lib/files";

export const twoLines = '/// <reference types="keyed-types" />\n/// <reference types="keyed-types/plain-arrays" />\n';

export const sizes = 'type Size = "s" | "m";\ndeclare const stock: Record<Size, number>;\n';
export const withCast = "export const all = Object.keys(stock) as Size[];\n";
export const withoutCast = "export const all = Object.keys(stock);\n";

export function tsconfig(rest: object = {}, options: object = {}) {
  return JSON.stringify({ compilerOptions: { ...strict, skipLibCheck: true, ...options }, ...rest });
}

/** The pack is on, and one cast can go. */
export const oneCast = { "tsconfig.json": tsconfig(), "src/keyed.d.ts": twoLines + sizes, "src/a.ts": withCast };

/** A project with the built package in it, and the way to run its command. */
export function projectOf(files: Record<string, string>, typescript: string | null = packageOf(newest)) {
  const directory = linkedProject(typescript ?? undefined);
  writeFiles(directory, files);
  function runIn(folder: string, words: string[], env: Record<string, string> = {}) {
    const options = { cwd: join(directory, folder), encoding: "utf8", env: { ...process.env, ...env } } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [join(directory, command), ...words], options);
    return { status, lines: stdout.split("\n").slice(0, -1), stderr: stderr.trim() };
  }
  return {
    directory,
    runIn,
    run: (...words: string[]) => runIn(".", words),
    textOf: (file: string) => readFileSync(join(directory, file), "utf8"),
  };
}
