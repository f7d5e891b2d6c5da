import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { textOnDisk, type Change, type Compiler, type Project, type Snapshot } from "./native-api";

/** A run from the command line takes file after file. After a longer pause, the linter is waiting in an editor. */
const pauseMs = 1000;

/** A project that the compiler has loaded. */
interface Loaded {
  config: string;
  files: Set<string>;
}

/** One running compiler, kept in step with the disk and with the text that is being linted. */
export class Workspace {
  private snapshot?: Snapshot;
  private editedFile?: string;
  /** By the tsconfig.json nearest to a file, or by the file's folder where that one only refers to others. */
  private readonly loaded = new Map<string, Loaded>();
  private readonly linted = new Set<string>();
  private readAt = Date.now();
  private usedAt = Date.now();

  constructor(private readonly compiler: Compiler) {}

  projectOf(file: string, text: string): Project | undefined {
    const isEdited = text !== textOnDisk(file);
    const onDisk = this.linted.has(file) || Date.now() - this.usedAt > pauseMs ? this.changesOnDisk() : [];
    const changed = [...(onDisk ?? []), ...(this.editedFile ? [this.editedFile] : []), ...(isEdited ? [file] : [])];
    if (!onDisk) this.loaded.clear();

    const nearest = nearestConfig(dirname(file));
    const known = [nearest, dirname(file)].map((key) => this.loaded.get(key)).find((each) => each?.files.has(file));
    if (!known || changed.length > 0) {
      this.update({
        openFiles: [file],
        edited: isEdited ? { [file]: text } : {},
        stale: onDisk ? { changed } : { invalidateAll: true },
      });
    }
    this.editedFile = isEdited ? file : undefined;
    this.linted.add(file);
    const project = known
      ? this.snapshot?.getProjects().find(({ configFileName }) => configFileName === known.config)
      : this.snapshot?.getDefaultProjectForFile(file);
    if (!known && project?.configFileName && existsSync(project.configFileName)) {
      const config = project.configFileName;
      const files = [...this.loaded.values()].find((each) => each.config === config)?.files ?? rootFilesOf(project);
      this.loaded.set(resolve(config) === nearest ? nearest : dirname(file), { config, files });
    }
    this.usedAt = Date.now();
    return project;
  }

  private update(change: Change): void {
    const previous = this.snapshot;
    this.snapshot = this.compiler.update(change);
    previous?.dispose();
  }

  /** The source files that were saved since the last look. Nothing if more has changed: a config, or what a folder holds. */
  private changesOnDisk(): string[] | undefined {
    const { readAt } = this;
    this.readAt = Date.now();
    const isNewer = (path: string): boolean =>
      (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity) >= readAt - 10;
    const projects = [...this.loaded.values()];
    const files = [...new Set(projects.flatMap((each) => [...each.files]))];
    const around = projects.flatMap(({ config }) => [config, dirname(config)]);
    return [...around, ...new Set(files.map((each) => dirname(each)))].some(isNewer)
      ? undefined
      : files.filter(isNewer);
  }
}

function rootFilesOf({ parsedCommandLine, rootFiles = [] }: Project): Set<string> {
  return new Set((parsedCommandLine?.fileNames ?? rootFiles).map((file) => resolve(file)));
}

function nearestConfig(directory: string): string {
  const config = ["tsconfig.json", "jsconfig.json"]
    .map((name) => join(directory, name))
    .find((path) => existsSync(path));
  return config ?? (dirname(directory) === directory ? "" : nearestConfig(dirname(directory)));
}
