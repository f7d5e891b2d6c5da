import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Config } from "../lib/compilers";
import { writeFiles } from "../lib/files";
import { cache } from "../lib/project";
import list from "./packages.json";

export const corpus: string = join(cache, "corpus");
export const packageNames: string[] = Object.keys(list.packages);

const pinned: Record<string, string> = { ...list.packages, ...list.support };

export function sourceOf(name: string): string {
  return join(corpus, "node_modules", name, "src");
}

/** The project that checks one package's source together with some declaration files. */
export function configOf(name: string, declarations: string[]): Config {
  return {
    compilerOptions: { ...list.compilerOptions, typeRoots: [join(corpus, "node_modules/@types")] },
    files: declarations,
    include: [sourceOf(name)],
    exclude: list.exclude.map((pattern) => join(sourceOf(name), pattern)),
  };
}

function missing(): string[] {
  return Object.keys(pinned).filter((name) => {
    const manifest = join(corpus, "node_modules", name, "package.json");
    if (!existsSync(manifest) || (packageNames.includes(name) && !existsSync(sourceOf(name)))) return true;
    return (JSON.parse(readFileSync(manifest, "utf8")) as { version: string }).version !== pinned[name];
  });
}

/** Installs the pinned packages unless the cache holds them. None of their scripts runs. */
export function installCorpus(): void {
  if (missing().length === 0) return;
  console.log(`Installing ${missing().join(", ")}`);
  writeFiles(corpus, { "package.json": JSON.stringify({ private: true, dependencies: pinned }) });
  const flags = ["--ignore-scripts", "--legacy-peer-deps", "--no-audit", "--no-fund"];
  spawnSync("npm", ["install", ...flags], { cwd: corpus, stdio: "inherit" });
  if (missing().length > 0) {
    throw new Error(
      `Not installed with source at the pinned version: ${missing().join(", ")}. See npm's output above.`,
    );
  }
}
