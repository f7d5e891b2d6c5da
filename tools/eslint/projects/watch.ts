import { join } from "node:path";
import type { Source } from "../../shared/compiler";
import { changedAt, foldersFrom, getOrInsert, namesIn } from "../../shared/lib";

/** A run from the command line takes file after file, each once. After a longer pause, the linter is waiting in an editor. */
const pauseMs = 1000;
const linted = new Set<string>();

/** Some files, each with the time of its last change. */
class Files extends Map<string, number | undefined> {
  add(paths: Iterable<string>): void {
    for (const path of paths) getOrInsert(this, path, () => changedAt(path));
  }

  /** Gives those that have changed since the last call. They stay watched, for they may change back. */
  takeChanged(): string[] {
    const changed = [...this.keys()].filter((path) => changedAt(path) !== this.get(path));
    for (const path of changed) this.set(path, changedAt(path));
    return changed;
  }
}

/** Notices what changes on disk under a linter that keeps running. */
export class Watch {
  readonly configs = new Files();
  private readonly sources = new Files();
  /** Tests of whether some list is still the same: the files of a config, or the packages in a folder. */
  private readonly lists = new Map<string, () => boolean>();
  private latest?: Source;
  private readonly startedAt = Date.now();
  private lookedAt = Date.now();
  private usedAt = Date.now();

  /**
   * Watches the files of a project. Gives the new ones that were saved while the linter ran: TypeScript 7 follows a new
   * import in every open project at once, so it may hold an earlier text of them.
   */
  addSources(paths: Set<string>): string[] {
    const added = [...paths].filter((path) => !this.sources.has(path));
    this.sources.add(added);
    return added.filter((path) => (this.sources.get(path) ?? 0) > this.startedAt);
  }

  /** Reads a list, and again at each later look. */
  addList(name: string, read: () => readonly string[]): readonly string[] {
    const list = read();
    this.lists.set(name, () => read().join() === list.join());
    return list;
  }

  /** Notes that a source has its types, so that the time it took is not taken for a pause. */
  rest(source: Source): void {
    for (const folder of foldersFrom(source.path))
      if (!this.lists.has(folder)) this.addList(folder, () => packagesIn(folder));
    linted.add(source.path);
    this.latest = source;
    this.usedAt = Date.now();
  }

  /** The sources that were saved since the last look, or "layout" if more than that has changed. */
  changesBefore(source: Source): string[] | "layout" {
    if (source === this.latest) return [];
    if (this.configs.takeChanged().length > 0) return "layout";
    const isEdited = linted.has(source.path) || (changedAt(source.path) ?? 0) > this.lookedAt;
    if (!isEdited && Date.now() - this.usedAt < pauseMs) return [];
    this.lookedAt = Date.now();
    return [...this.lists.values()].every((isSame) => isSame()) ? this.sources.takeChanged() : "layout";
  }
}

function packagesIn(folder: string): string[] {
  const names = namesIn(join(folder, "node_modules")).filter((name) => !name.startsWith("."));
  return names.flatMap((name) => (name.startsWith("@") ? namesIn(join(folder, "node_modules", name)) : name));
}
