import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Config } from "../lib/compilation";
import { newest, packageOf, type Version } from "../lib/compilers";
import { link, linkedProject } from "../lib/consumer";
import { install } from "../lib/install";
import { cache } from "../lib/project";
import list from "./list.json";

export const corpus: string = join(cache, "corpus");
export const packageNames: string[] = Object.keys(list.packages);

export function sourceOf(name: string): string {
  return join(corpus, "node_modules", name, "src");
}

/** The project that checks one package's source together with some declaration files. */
export function configOf(name: string, declarations: string[]): Config {
  return {
    compilerOptions: { ...list.compilerOptions, typeRoots: [join(corpus, "node_modules/@types")] },
    // An empty list is an error, even beside `include`.
    files: declarations.length > 0 ? declarations : undefined,
    include: [sourceOf(name)],
    exclude: list.exclude.map((pattern) => join(sourceOf(name), pattern)),
  };
}

export function installCorpus(): void {
  install(corpus, { ...list.packages, ...list.support });
}

/** A linter skips `node_modules`. This is a project with a copy of a package's source in `src`. */
export function copyOf(name: string, version: Version = newest): string {
  const directory = linkedProject(packageOf(version));
  const installed = join(corpus, "node_modules");
  for (const each of readdirSync(installed)) if (each !== "typescript") link(directory, each, join(installed, each));
  cpSync(sourceOf(name), join(directory, "src"), {
    recursive: true,
    filter: (path) => !/[\\/](tests?|__tests__|benchmarks)$|\.(test|test-d|spec)\.ts$/.test(path),
  });
  return directory;
}

/** The code below a folder, without declaration files. */
export function codeFilesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => /(?<!\.d)\.tsx?$/.test(file))
    .sort();
}
