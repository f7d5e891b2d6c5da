import { join } from "node:path";
import type { Config } from "../lib/compilers";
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
