import { join, resolve } from "node:path";
import { compilerFor, packIn, type Compiler, type Pack, type Source } from "../../shared/compiler";
import { attempt, getOrInsert, isFile, namesIn } from "../../shared/lib";
import { readConfig, type Config } from "../../shared/projects/config-file";
import { fileIn, type CheckedFile } from "../answers";
import { Watch } from "./watch";

/** The configs and the compilers that a linter has needed so far. A compiler starts on first use. */
export class Workspace {
  readonly watch = new Watch();
  private readonly configs = new Map<string, Config>();
  /** By name, since the packages of a repository may differ in theirs. */
  private readonly compilers = new Map<string, Compiler>();
  private readonly byConfig = new Map<Config, Compiler>();
  private readonly lists = new Map<Config, Set<string>>();
  /** What each project held when it was first opened, which saves opening it again for a file that it lacks. */
  private readonly surveys = new Map<Config, { pack: Pack; files: Set<string> }>();

  /** These configs, each followed by those that it refers to. */
  withReferences(paths: string[], found = new Set<Config>()): Config[] {
    for (const path of paths) {
      const config = getOrInsert(this.configs, path, () => readConfig(path));
      if (found.has(config)) continue;
      this.watch.configs.add(config.chain);
      this.withReferences(config.references, found.add(config));
    }
    return [...found];
  }

  /**
   * The configs of one folder and their references, in the order an editor tries them, and then the rest. The compiler
   * can find a file's project itself. But it looks for two names only, and 7.1 crashes on a file of none.
   */
  configsIn(folder: string): Config[] {
    const names = namesIn(folder).filter(
      (name) => /^[tj]sconfig([.-].+)?\.json$/.test(name) && isFile(join(folder, name)),
    );
    const ordered = [...["tsconfig.json", "jsconfig.json"].filter((name) => names.includes(name)), ...names.sort()];
    return this.withReferences(ordered.map((name) => join(folder, name)));
  }

  private compilerOf(config: Config): Compiler {
    return getOrInsert(this.byConfig, config, () => {
      const { name, start } = compilerFor(config.path);
      return getOrInsert(this.compilers, name, start);
    });
  }

  /** The files that a config lists. */
  filesOf(config: Config): Set<string> {
    return getOrInsert(this.lists, config, () => {
      const files = this.watch.addList(config.path, () => this.compilerOf(config).filesOf(config.path));
      return new Set(files.map((file) => resolve(file)));
    });
  }

  /** How much of the pack a project loads, and the files that it lists or imports. */
  survey(config: Config, source: Source): { pack: Pack; files: Set<string> } {
    return getOrInsert(this.surveys, config, () => {
      const file = this.open(config, source);
      const files = new Set(file.filesRead().map((each) => resolve(each)));
      const saved = this.watch.addSources(files);
      if (saved.length > 0) this.compilerOf(config).forget(saved);
      return { pack: packIn(file), files };
    });
  }

  /** A source as a project sees it. Opening another project may outdate the answer. */
  open(config: Config, source: Source): CheckedFile {
    return fileIn(this.compilerOf(config).open(config.path, source), source.path);
  }

  forget(saved: string[]): void {
    if (saved.length === 0) return;
    for (const compiler of this.compilers.values()) compiler.forget(saved);
    this.surveys.clear();
  }

  close(): void {
    for (const compiler of this.compilers.values()) attempt(() => compiler.close());
  }
}

let current: Workspace | undefined;

/** The workspace, in step with the disk. */
export function workspaceFor(source: Source): Workspace {
  const changes = current?.watch.changesBefore(source) ?? [];
  if (changes === "layout") restart();
  else current?.forget(changes);
  return (current ??= new Workspace());
}

/** Ends every compiler. The next file starts the one that it needs. */
export function restart(): void {
  current?.close();
  current = undefined;
}
