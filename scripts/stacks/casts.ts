import { readFileSync } from "node:fs";
import { join } from "node:path";
import { exec, succeed } from "../lib/run";
import type { Stack } from "./list";
import { filesIn, pnpm, yarn } from "./set-up";

/** What stands for `npx` under each package manager. */
const runners: Record<"npm" | "pnpm" | "yarn", [string, ...string[]]> = {
  npm: ["npx", "--no-install"],
  pnpm: [process.execPath, pnpm, "exec"],
  yarn: [process.execPath, yarn],
};

/** Runs `keyed-types --write`. Each file must then have the text of its twin `*.fixed`, or else the text that it had. */
export function castFaults({ removesCastsIn, manager }: Stack, directory: string): string[] {
  if (!removesCastsIn) return [];
  const files = filesIn(directory);
  const textOf = (file: string): string => readFileSync(join(directory, file), "utf8");
  const expected = new Map(
    files.map((file) => [file, textOf(files.includes(`${file}.fixed`) ? `${file}.fixed` : file)]),
  );
  if (files.every((file) => textOf(file) === expected.get(file))) return ["no file has a cast to remove"];

  // The command passes over what git ignores, and the repository around this project ignores all of it.
  succeed(directory, "git", "init", "--quiet");
  const { status, output } = exec(
    join(directory, removesCastsIn),
    ...runners[manager ?? "npm"],
    "keyed-types",
    "--write",
  );
  if (status !== 0) return [`the command ended with ${status}:\n${output}`];
  const differing = filesIn(directory).filter((file) => textOf(file) !== expected.get(file));
  return differing.map((file) => `after the command, ${file} is:\n${textOf(file)}`);
}
