import { spawnSync } from "node:child_process";

export interface Finished {
  status: number | null;
  stdout: string;
  /** Both streams. */
  output: string;
}

export function exec(directory: string, command: string, ...words: string[]): Finished {
  const { status, stdout, stderr, error } = spawnSync(command, words, {
    cwd: directory,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (error) throw error;
  return { status, stdout, output: stdout + stderr };
}

export function succeed(directory: string, command: string, ...words: string[]): string {
  const { status, stdout, output } = exec(directory, command, ...words);
  if (status !== 0) throw new Error(`${command} ${words.join(" ")} failed:\n${output}`);
  return stdout;
}
