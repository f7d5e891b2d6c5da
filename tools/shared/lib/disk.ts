import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";

// A path may be absent, unreadable, or lead through a file, as that of a processor's block does. None of that is an error.

export function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

export function textOnDisk(file: string): string | undefined {
  return attempt(() => readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
}

export function isFile(path: string): boolean {
  return attempt(() => statSync(path).isFile()) ?? false;
}

export function namesIn(folder: string): string[] {
  return attempt(() => readdirSync(folder)) ?? [];
}

/** When a file was last saved or moved into its place. */
export function changedAt(path: string): number | undefined {
  return attempt(() => statSync(path).ctimeMs);
}

/** A folder and those above it, the nearest first. */
export function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}
