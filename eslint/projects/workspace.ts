import { resolve } from "node:path";
import { asking, type CheckedFile, type Compiler, type Source } from "../compiler/checker";
import { compilerFor } from "../compiler/installed";
import { Pack, packIn, packInSource, packNamedBy } from "../compiler/pack";
import { attempt, textOnDisk } from "../lib/disk";
import { kept } from "../lib/memory";
import type { Config } from "./config-file";
import { Configs } from "./configs";
import { Watch } from "./watch";

/** No TypeScript of a supported version is installed for a config. */
export class NoCompiler extends Error {}

/** The configs and the compilers that a linter has needed so far. A compiler starts on first use. */
export class Workspace {
  readonly watch = new Watch();
  readonly configs = new Configs(this.watch);
  /** By manifest, since the packages of a repository may differ in theirs. */
  private readonly compilers = new Map<string, Compiler>();
  private readonly byConfig = new Map<Config, Compiler>();
  private readonly lists = new Map<Config, Set<string>>();
  private readonly mentions = new Map<Config, Pack>();
  /** What each project held when it was first opened, which saves opening it for a file that it lacks. */
  private readonly held = new Map<Config, { pack: Pack; files: Set<string> }>();

  private compilerOf(config: Config): Compiler {
    return kept(this.byConfig, config, () => {
      const installed = asking(() => compilerFor(config.path));
      if (!installed) throw new NoCompiler();
      return kept(this.compilers, installed.manifest, () => asking(installed.start));
    });
  }

  /** The files that a config lists. */
  filesOf(config: Config): Set<string> {
    return kept(this.lists, config, () => {
      const compiler = this.compilerOf(config);
      const files = new Set(asking(() => compiler.filesOf(config.path)).map((file) => resolve(file)));
      this.watch.addList(config.path, files);
      return files;
    });
  }

  /** What a project loads, by the text of its config and its files. Much cheaper than opening it. */
  packMentionedBy(config: Config): Pack {
    return kept(this.mentions, config, () => {
      let pack = packNamedBy(config.types ?? []);
      for (const file of this.filesOf(config)) {
        if (pack === Pack.everyKey) break;
        this.watch.addSources([file]);
        pack = Math.max(pack, packInSource(textOnDisk(file) ?? "")) as Pack;
      }
      return pack;
    });
  }

  /** What a project loads, and the source as it sees it, if it holds it. */
  open(config: Config, source: Source): { pack: Pack; file?: CheckedFile } {
    const known = this.held.get(config);
    if (known && !source.isVirtual && !known.files.has(source.path)) return { pack: known.pack };
    const compiler = this.compilerOf(config);
    return asking(() => {
      const { project, file, filesRead } = compiler.open(config.path, source);
      const pack = packIn(project);
      if (!known) {
        const files = filesRead().map((each) => resolve(each));
        this.watch.addSources(files);
        this.held.set(config, { pack, files: new Set(files) });
      }
      return { pack, file };
    });
  }

  forget(saved: string[]): void {
    if (saved.length === 0) return;
    for (const compiler of this.compilers.values()) compiler.forget(saved);
    this.held.clear();
    this.mentions.clear();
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
