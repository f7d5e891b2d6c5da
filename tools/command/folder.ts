import { isUtf8 } from "node:buffer";
import { execFileSync } from "node:child_process";
import { accessSync, constants, existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { attempt, foldersFrom, isFile } from "../shared/lib";
import { Stop } from "./stop";

function filesKnownToGit(repository: string): string[] {
  try {
    const words = ["ls-files", "--cached", "--others", "--exclude-standard", "-z"];
    const output = execFileSync("git", words, { cwd: repository, encoding: "utf8", maxBuffer: 2 ** 30, stdio: "pipe" });
    return output.split("\0").map((name) => join(repository, name));
  } catch (error) {
    throw new Stop(`git could not say which files it ignores. ${(error as Error).message.trim()}`);
  }
}

function filesBelow(folder: string): string[] {
  const entries = attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  return entries.flatMap((entry) => {
    if (!entry.isDirectory()) return join(folder, entry.name);
    return entry.name === "node_modules" || entry.name.startsWith(".") ? [] : filesBelow(join(folder, entry.name));
  });
}

function isBelow(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** Why a file is not edited, as the end of the sentence "Left alone, since…". */
export const reasons = {
  outside: "they lie outside this folder, or behind a link",
  ignored: "git ignores them, or they are in a submodule or a hidden folder",
  encoding: "they are not UTF-8",
  readOnly: "they are read-only",
  changed: "they changed while the command ran",
};

/** The folder in which the command runs, and which files it may edit. */
export class Folder {
  /** The files of the repository that git does not ignore. Without a repository, those in this folder. */
  readonly files: Set<string>;
  private readonly chosen: string[];

  constructor(
    readonly path: string,
    paths: string[],
    /** The files that were saved during this run. */
    private readonly changed: string[],
  ) {
    const repository = foldersFrom(path).find((folder) => existsSync(join(folder, ".git")));
    const files = repository ? filesKnownToGit(repository) : filesBelow(path);
    this.files = new Set(files.filter((file) => !file.split(sep).includes("node_modules")).sort());
    this.chosen = paths.map((each) => {
      const real = attempt(() => realpathSync(resolve(path, each)));
      if (!real) throw new Stop(`${each} does not exist.`);
      if (!isBelow(path, real) && !isBelow(real, path)) throw new Stop(`${each} lies outside this folder.`);
      return real;
    });
  }

  holds(file: string): boolean {
    return isBelow(this.path, file);
  }

  /** Whether a file is among the paths that the user has named, if any. */
  isChosen(file: string): boolean {
    return this.chosen.length === 0 || this.chosen.some((path) => isBelow(path, file));
  }

  filesNamed(name: RegExp): string[] {
    return [...this.files].filter((file) => name.test(file) && isFile(file));
  }

  reasonToLeave(file: string): keyof typeof reasons | undefined {
    if (!this.holds(file) || realpathSync(file) !== file) return "outside";
    if (!this.files.has(file)) return "ignored";
    if (this.changed.includes(file)) return "changed";
    if (!isUtf8(readFileSync(file))) return "encoding";
    return attempt(() => (accessSync(file, constants.W_OK), true)) ? undefined : "readOnly";
  }

  /** A path as it is printed. */
  nameOf(file: string): string {
    return relative(this.path, file).replaceAll(sep, "/");
  }
}
