import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { configsFor } from "./configs";
import { textOnDisk, type Change, type Compiler, type Project, type Snapshot } from "./native-api";

/** A run from the command line takes file after file. After a longer pause, the linter is waiting in an editor. */
const pauseMs = 1000;

/** One running compiler, kept in step with the disk and with the text that is being linted. */
export class Workspace {
  private compiler: Compiler;
  private snapshot?: Snapshot;
  /** The text being linted, if it differs from the disk. */
  private edited: Change["edited"] = {};
  /** The files that each config includes. */
  private readonly included = new Map<string, Set<string>>();
  private readonly linted = new Set<string>();
  private readAt = Date.now();
  private usedAt = Date.now();

  constructor(private readonly start: () => Compiler) {
    this.compiler = start();
  }

  /** The project that includes a file, or else one that imports it. */
  projectOf(file: string, text: string): Project | undefined {
    this.refresh(file, text);
    const configs = configsFor(dirname(file));
    const config =
      configs.find((each) => this.filesOf(each).has(file)) ??
      configs.find((each) => this.filesOf(each).size > 0 && this.load(each)?.program.getSourceFile(file));
    const project = config === undefined ? undefined : this.load(config);
    this.linted.add(file);
    this.usedAt = Date.now();
    return project;
  }

  private filesOf(config: string): Set<string> {
    const files = this.included.get(config) ?? new Set(this.compiler.filesOf(config).map((file) => resolve(file)));
    this.included.set(config, files);
    return files;
  }

  private load(config: string): Project | undefined {
    const find = (): Project | undefined =>
      this.snapshot?.getProjects().find(({ configFileName = "" }) => resolve(configFileName) === config);
    if (!find()) this.update([config], []);
    return find();
  }

  private update(openProjects: string[], changed: string[]): void {
    const previous = this.snapshot;
    this.snapshot = this.compiler.update({ openProjects, changed, edited: this.edited });
    previous?.dispose();
  }

  private refresh(file: string, text: string): void {
    const mayBeStale = this.linted.has(file) || Date.now() - this.usedAt > pauseMs || isNewer(file, this.readAt);
    const saved = mayBeStale ? this.savedFiles() : [];
    if (!saved) {
      this.compiler.close();
      [this.compiler, this.snapshot, this.edited] = [this.start(), undefined, {}];
      this.included.clear();
    }
    const wasEdited = Object.keys(this.edited);
    this.edited = text === textOnDisk(file) ? {} : { [file]: text };
    const changed = [...(saved ?? []), ...wasEdited, ...Object.keys(this.edited)];
    if (changed.length > 0) this.update([], changed);
  }

  /** The source files that were saved since the last look. Nothing if more has changed: a config, or what a folder holds. */
  private savedFiles(): string[] | undefined {
    const { readAt } = this;
    this.readAt = Date.now();
    const isChanged = (path: string): boolean => isNewer(path, readAt);
    const configs = [...this.included.keys()];
    const files = [...new Set([...this.included.values()].flatMap((each) => [...each]))];
    const folders = new Set([...configs, ...files].map((path) => dirname(path)));
    return [...configs, ...folders].some(isChanged) ? undefined : files.filter(isChanged);
  }
}

/** Whether a path has changed or gone since a time. The clock of the file system may lag a little. */
function isNewer(path: string, time: number): boolean {
  const changedAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  // A date in the future, as an archive may set, would count as a change for ever.
  return changedAt === undefined || (time - 10 <= changedAt && changedAt <= Date.now() + 10);
}
