import { resolve } from "node:path";
import { textOnDisk } from "../lib/disk";
import type { Checker, TypeSymbol } from "./checker";
import type { CompilerNode } from "./positions";

// Hides how the API of TypeScript 7.0 differs from that of 7.1 and later.

export interface NativeProject {
  configFileName?: string;
  program: { getSourceFile(file: string): CompilerNode | undefined; getSourceFileNames(): readonly string[] };
  checker: Checker & {
    resolveName(name: string, meaning: number, location?: object): TypeSymbol | undefined;
    getMemberInModuleExports(namespace: TypeSymbol, name: string): TypeSymbol | undefined;
    getSymbolAtPosition(file: string, offsets: number[]): (TypeSymbol | undefined)[];
  };
}

export interface Snapshot {
  getProjects(): NativeProject[];
  dispose(): void;
}

export interface Change {
  openProjects: string[];
  /** The texts that differ from the disk, or are not on it. */
  edited: Record<string, string>;
  /** The files to read again. */
  changed: string[];
}

/** A running compiler. Its process ends with the linter's. */
export interface Server {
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
export type ApiClass = new (options: object) => Api;

function common(api: Api): Omit<Server, "update"> {
  return { close: () => api.close(), filesOf: (config) => api.parseConfigFile(config).fileNames ?? [] };
}

export function start71(API: ApiClass): Server {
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

export function start70(API: ApiClass): Server {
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
