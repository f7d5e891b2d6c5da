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
  private compiler: Compiler;
  private snapshot?: Snapshot;
  /** The text being linted, if it differs from the disk. */
  private edited: Change["edited"] = {};
  /** The compiler keeps the text that an open file had, so all are closed when a text changes. */
  private openFiles: string[] = [];
  /** By the tsconfig.json nearest to a file, or by the file's folder where that one only refers to others. */
  private readonly loaded = new Map<string, Loaded>();
  private readonly linted = new Set<string>();
  private readAt = Date.now();
  private usedAt = Date.now();

  constructor(private readonly start: () => Compiler) {
    this.compiler = start();
  }

  projectOf(file: string, text: string): Project | undefined {
    const mayBeStale = this.linted.has(file) || Date.now() - this.usedAt > pauseMs || isNewer(file, this.readAt);
    const saved = mayBeStale ? this.savedFiles() : [];
    if (!saved) this.restart();
    const wasEdited = Object.keys(this.edited);
    this.edited = text === textOnDisk(file) ? {} : { [file]: text };
    const changed = [...(saved ?? []), ...wasEdited, ...Object.keys(this.edited)];
    if (changed.length > 0) this.update({ changed });

    const nearest = nearestConfig(dirname(file));
    const known = [nearest, dirname(file)].map((key) => this.loaded.get(key)).find((each) => each?.files.has(file));
    const project = known
      ? this.snapshot?.getProjects().find(({ configFileName }) => configFileName === known.config)
      : this.open(file, nearest);
    this.linted.add(file);
    this.usedAt = Date.now();
    return project;
  }

  /** Lets the compiler find a file's project, as it does for an editor, and remembers it for the files beside it. */
  private open(file: string, nearest: string): Project | undefined {
    this.update({ openFiles: [file] });
    const project = this.snapshot?.getDefaultProjectForFile(file);
    const config = project?.configFileName;
    if (project && config && existsSync(config)) {
      const files = [...this.loaded.values()].find((each) => each.config === config)?.files ?? rootFilesOf(project);
      this.loaded.set(resolve(config) === nearest ? nearest : dirname(file), { config, files });
    }
    return project;
  }

  private update({ openFiles = [], changed = [] }: Partial<Change>): void {
    const previous = this.snapshot;
    const openProjects = [...new Set([...this.loaded.values()].map(({ config }) => config))];
    // Never in a request that opens a file: that crashes 7.1 where a tsconfig.json has references.
    const closeFiles = changed.length > 0 ? this.openFiles.splice(0) : [];
    this.snapshot = this.compiler.update({ openProjects, openFiles, closeFiles, changed, edited: this.edited });
    this.openFiles.push(...openFiles.filter((file) => !this.openFiles.includes(file)));
    previous?.dispose();
  }

  private restart(): void {
    this.compiler.close();
    this.compiler = this.start();
    [this.snapshot, this.openFiles, this.edited] = [undefined, [], {}];
    this.loaded.clear();
  }

  /** The source files that were saved since the last look. Nothing if more has changed: a config, or what a folder holds. */
  private savedFiles(): string[] | undefined {
    const { readAt } = this;
    this.readAt = Date.now();
    const isChanged = (path: string): boolean => isNewer(path, readAt);
    const projects = [...this.loaded.values()];
    const files = [...new Set(projects.flatMap((each) => [...each.files]))];
    const around = projects.flatMap(({ config }) => [config, dirname(config)]);
    return [...around, ...new Set(files.map((each) => dirname(each)))].some(isChanged)
      ? undefined
      : files.filter(isChanged);
  }
}

/** Whether a path has changed or gone since a time. The clock of the file system may lag a little. */
function isNewer(path: string, time: number): boolean {
  const changedAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  // A date in the future, as an archive may set, would count as a change for ever.
  return changedAt === undefined || (time - 10 <= changedAt && changedAt <= Date.now() + 10);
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
