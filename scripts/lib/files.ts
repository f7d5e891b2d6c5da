import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cache } from "./project";

export function writeFiles(directory: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), text);
  }
}

/** A new directory that is removed when the process ends. */
export function scratch(parent: string = cache): string {
  mkdirSync(parent, { recursive: true });
  const directory = mkdtempSync(join(parent, "keyed-"));
  made.push(directory);
  return directory;
}

const made: string[] = [];
process.on("exit", () => {
  for (const directory of made) rmSync(directory, { recursive: true, force: true });
});
