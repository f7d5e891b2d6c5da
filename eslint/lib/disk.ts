import { readdirSync, readFileSync, statSync, type Dirent } from "node:fs";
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
  return attempt(() => statSync(path, { throwIfNoEntry: false })?.isFile()) ?? false;
}

export function entriesOf(folder: string): Dirent[] {
  return attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
}

/** Differs after a file is saved, and after a folder gains or loses an entry. */
export function stampOf(path: string): string {
  const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
  return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : "";
}

/** A folder and those above it, the nearest first. */
export function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}
