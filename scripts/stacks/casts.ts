import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../lib/project";
import { exec, succeed } from "../lib/run";
import type { Stack } from "./list";
import { filesIn } from "./set-up";

/** The command that removes the casts, as the README spells it. */
function readmeCommand(): string[] {
  const command = /^npx .*needless-cast.*$/m.exec(readFileSync(join(root, "README.md"), "utf8"));
  if (!command) throw new Error("The README has no command that removes the casts.");
  return command[0].split(" ");
}

/** Runs that command. Each file must then have the text of its twin `*.fixed`, or else the text that it had. */
export function castFaults({ removesCasts }: Stack, directory: string): string[] {
  if (!removesCasts) return [];
  const files = filesIn(directory);
  const textOf = (file: string): string => readFileSync(join(directory, file), "utf8");
  const expected = new Map(
    files.map((file) => [file, textOf(files.includes(`${file}.fixed`) ? `${file}.fixed` : file)]),
  );
  if (files.every((file) => textOf(file) === expected.get(file))) return ["no file has a cast to remove"];

  // oxlint passes over what git ignores, and the repository around this project ignores all of it.
  succeed(directory, "git", "init", "--quiet");
  const [npx = "", ...words] = readmeCommand();
  const { status, output } = exec(directory, npx, "--yes", ...words);
  if (status !== 0) return [`the README's command ended with ${status}:\n${output}`];
  const differing = filesIn(directory).filter((file) => textOf(file) !== expected.get(file));
  return differing.map((file) => `after the README's command, ${file} is:\n${textOf(file)}`);
}
