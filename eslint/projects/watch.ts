import { dirname, sep } from "node:path";
import type { Source } from "../compiler/checker";
import { stampOf } from "../lib/disk";

/** A run from the command line takes file after file. After a longer pause, the linter is waiting in an editor. */
const pauseMs = 1000;

/** Notices what changes on disk under a linter that keeps running. */
export class Watch {
  private readonly configs = new Map<string, string>();
  private readonly folders = new Map<string, string>();
  private readonly sources = new Map<string, string>();
  private readonly linted = new Set<string>();
  private latest?: Source;
  private usedAt = Date.now();

  addConfigs(paths: string[]): void {
    for (const path of paths) add(this.configs, path);
  }

  addSources(paths: readonly string[]): void {
    for (const path of paths) add(this.sources, path);
  }

  /** Watches the folders in which a config may find more files than those that it lists. */
  addList(config: string, files: Iterable<string>): void {
    const top = dirname(config);
    add(this.folders, top);
    for (const file of files) {
      for (let folder = dirname(file); add(this.folders, folder) && folder.startsWith(top + sep);)
        folder = dirname(folder);
    }
  }

  /** Notes that a source has its types, so that the time it took is not taken for a pause. */
  rest(source: Source): void {
    this.latest = source;
    this.linted.add(source.path);
    this.usedAt = Date.now();
  }

  /** The sources that were saved since the last look, or "layout" if a config or what a folder holds has changed. */
  changesBefore(source: Source): string[] | "layout" {
    if (source === this.latest) return [];
    const file = source.path;
    if (changedIn(this.configs).length > 0) return "layout";
    const isRunGoingOn =
      !this.linted.has(file) && Date.now() - this.usedAt < pauseMs && this.sources.get(file) === stampOf(file);
    if (isRunGoingOn) return [];
    return changedIn(this.folders).length > 0 ? "layout" : changedIn(this.sources);
  }
}

/** False if the path is watched already. */
function add(stamps: Map<string, string>, path: string): boolean {
  if (stamps.has(path)) return false;
  stamps.set(path, stampOf(path));
  return true;
}

function changedIn(stamps: Map<string, string>): string[] {
  return [...stamps].flatMap(([path, before]) => {
    const now = stampOf(path);
    stamps.set(path, now);
    return now === before ? [] : [path];
  });
}
