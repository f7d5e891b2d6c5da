import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { TypeSymbol } from "./checker";

// Finds the project's TypeScript 7, and hides how the API of 7.0 differs from that of 7.1 and later.

export interface NativeNode {
  end: number;
  getStart(file: NativeNode): number;
  forEachChild(visit: (child: NativeNode) => NativeNode | undefined): NativeNode | undefined;
}

export interface Project {
  configFileName?: string;
  program: { getSourceFile(file: string): NativeNode | undefined };
  checker: {
    resolveName(name: string, meaning: number, location: object): object | undefined;
    getSymbolAtPosition(file: string, offsets: number[]): (TypeSymbol | undefined)[];
  };
}

export interface Snapshot {
  getProjects(): Project[];
  dispose(): void;
}

export interface Change {
  openProjects: string[];
  /** The texts that differ from the disk. */
  edited: Record<string, string>;
  /** The files to read again. */
  changed: string[];
}

/** A running compiler. Its process ends with the linter's. */
export interface Compiler {
  filesOf(config: string): string[];
  update(change: Change): Snapshot;
  close(): void;
}

interface Api {
  parseConfigFile(config: string): { fileNames?: string[] | null };
  close(): void;
  updateSnapshot(change: object): Snapshot;
  createSnapshot(change: object): Updatable;
}

type Updatable = Snapshot & { update(change: object): Updatable };
type ApiClass = new (options: object) => Api;

/** The second and third are aliases under which version 7 stands beside an older `typescript`. */
const packageNames = ["typescript", "typescript-7", "@typescript/native"];

const install =
  "Install it with `npm install -D typescript@7`, or beside an older one with `npm install -D typescript-7@npm:typescript@7`.";

export interface Installed {
  manifest: string;
  start: () => Compiler;
}

/** The TypeScript 7 that a file would import, or what is wrong. */
export function findCompiler(file: string): Installed | string {
  const load = createRequire(file);
  const versions: string[] = [];
  for (const name of packageNames) {
    const manifest = attempt(() => load.resolve(`${name}/package.json`));
    if (!manifest) continue;
    const { version, exports = {} } = load(manifest) as { version: string; exports?: object };
    const entry = ["sync", "unstable/sync"].find((path) => `./${path}` in exports);
    versions.push(version);
    if (!entry) continue;
    const start = (): Compiler => {
      const { API } = load(`${name}/${entry}`) as { API: ApiClass };
      return entry === "sync" ? start71(API) : start70(API);
    };
    return { manifest, start };
  }
  const found = versions.length > 0 ? `TypeScript ${versions.join(" and ")}` : "no TypeScript";
  return `The rule gets its types from TypeScript 7, and this project has ${found}. ${install}`;
}

/** What to say when a compiler that was found does not run. */
export function failureOf(error: unknown): string {
  const reason = error instanceof Error ? error.message.split("\n")[0] : String(error);
  return `The rule needs Node 20.19 or later and TypeScript 7, which did not answer (${reason}). ${install}`;
}

export function textOnDisk(file: string): string | undefined {
  return existsSync(file) ? readFileSync(file, "utf8").replace(/^\uFEFF/, "") : undefined;
}

function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

function common(api: Api): Omit<Compiler, "update"> {
  return { close: () => api.close(), filesOf: (config) => api.parseConfigFile(config).fileNames ?? [] };
}

function start71(API: ApiClass): Compiler {
  const api = new API({});
  let latest: Updatable | undefined;
  return {
    ...common(api),
    update({ edited, changed, openProjects }) {
      // A layer stays in the snapshots that follow, so a file that is no longer edited gets its text from the disk.
      const files = { ...Object.fromEntries(changed.map((file) => [file, textOnDisk(file) ?? ""])), ...edited };
      const fileSystem = changed.length > 0 ? { kind: "layer", files } : undefined;
      const change = { openProjects, fileSystem, fileNotifications: { changed }, ensurePrograms: true };
      return (latest = latest ? latest.update(change) : api.createSnapshot(change));
    },
  };
}

function start70(API: ApiClass): Compiler {
  let texts: Change["edited"] = {};
  const api = new API({ fs: { readFile: (file: string): string | undefined => texts[resolve(file)] } });
  return {
    ...common(api),
    update({ edited, changed, openProjects }) {
      texts = edited;
      return api.updateSnapshot({ openProjects, fileChanges: { changed } });
    },
  };
}
