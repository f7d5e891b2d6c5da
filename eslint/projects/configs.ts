import { existsSync } from "node:fs";
import { join } from "node:path";
import { entriesOf, foldersFrom, textOnDisk } from "../lib/disk";
import { kept } from "../lib/memory";
import { readConfig, type Config } from "./config-file";
import type { Watch } from "./watch";

// The compiler can find a file's project itself. But it looks for two names only, and 7.1 crashes on a file of none.

/** How many levels of folders below the top of a repository are searched. */
const levelsSearched = 4;

/** Finds and reads configs. Each is read once, and watched from then on. */
export class Configs {
  private readonly read = new Map<string, Config>();
  private readonly byFolder = new Map<string, Config[]>();
  private readonly byRepository = new Map<string, Config[]>();

  constructor(private readonly watch: Watch) {}

  /** These configs, each followed by those that it refers to. */
  withReferences(paths: string[]): Config[] {
    const found = new Set<Config>();
    const add = (path: string): void => {
      const config = kept(this.read, path, () => readConfig(path));
      if (found.has(config)) return;
      found.add(config);
      this.watch.addConfigs(config.chain);
      config.references.forEach(add);
    };
    paths.forEach(add);
    return [...found];
  }

  /** The configs of one folder and their references, in the order an editor tries them, and then the rest. */
  in(folder: string): Config[] {
    return kept(this.byFolder, folder, () => {
      const names = entriesOf(folder)
        .map(({ name }) => name)
        .filter((name) => /^[tj]sconfig([.-].+)?\.json$/.test(name));
      const ordered = [...["tsconfig.json", "jsconfig.json"].filter((name) => names.includes(name)), ...names.sort()];
      return this.withReferences(ordered.map((name) => join(folder, name)));
    });
  }

  /** The configs of a folder and of those above it, the nearest first. */
  above(folder: string): Config[] {
    return foldersFrom(folder).flatMap((each) => this.in(each));
  }

  /** Every config of the repository or the workspace that holds a folder. */
  around(folder: string): Config[] {
    const top = foldersFrom(folder).find(isTop) ?? folder;
    return kept(this.byRepository, top, () => foldersBelow(top, levelsSearched).flatMap((each) => this.in(each)));
  }
}

function isTop(folder: string): boolean {
  return (
    [".git", "pnpm-workspace.yaml"].some((name) => existsSync(join(folder, name))) ||
    /"workspaces"\s*:/.test(textOnDisk(join(folder, "package.json")) ?? "")
  );
}

function foldersBelow(folder: string, levels: number): string[] {
  const inner = entriesOf(folder).filter((each) => each.isDirectory() && !/^(\.|node_modules$)/.test(each.name));
  return [folder, ...(levels === 0 ? [] : inner.flatMap(({ name }) => foldersBelow(join(folder, name), levels - 1)))];
}
