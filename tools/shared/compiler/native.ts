import type { ChildProcess } from "node:child_process";
import { resolve } from "node:path";
import type ts from "typescript";
import type * as native from "typescript-7.1/sync" with { "resolution-mode": "import" };
import { keepLatest, textOnDisk } from "../lib";
import { askedOnce, asking, CompilerFailure, projectsKeptOpen, type Program, type Compiler } from "./program";

// TypeScript 7, which runs in a process of its own. That process ends with the linter's.

type Texts = Record<string, string>;

/** The API of 7.0 is not yet stable. It has this method in place of `createSnapshot` and `update`. */
type Api = Pick<native.API, "close" | "createSnapshot" | "parseConfigFile"> & {
  updateSnapshot(change: object): native.Snapshot;
};

/**
 * The API writes to the number of a pipe. When its process ends, Node closes that pipe, and the next file that anyone opens
 * gets the number. A closed channel throws instead. The API has no public way to notice, and its own `close` sends requests.
 */
function closeChannelOnExit(api: Api): void {
  const { channel } = (api as { client?: { channel?: { child?: ChildProcess; close(): void } } }).client ?? {};
  channel?.child?.once("exit", () => channel.close());
}

export function startNative(API: new (options: object) => Api, isStable: boolean): Compiler {
  const lists = new Map<string, readonly string[]>();
  /** The projects that are open. Each has the text of its config, if that is made up. */
  const opened = new Map<string, string | undefined>();
  let snapshot: native.Snapshot | undefined;
  /** The texts that differ from the disk, or are not on it. */
  let edited: Texts = {};
  let saved: string[] = [];
  const api = asking(() => new API(isStable ? {} : { fs: { readFile: (file: string) => edited[resolve(file)] } }));
  closeChannelOnExit(api);

  function update(projects: object, changed: string[]): native.Snapshot {
    if (!isStable) return api.updateSnapshot({ ...projects, fileChanges: { changed } });
    // A layer stays in the snapshots that follow, so a file that is no longer edited gets its text from the disk.
    const files = { ...Object.fromEntries(changed.map((file) => [file, textOnDisk(file) ?? ""])), ...edited };
    const fileSystem = changed.length > 0 ? { kind: "layer", files } : undefined;
    const change: object = { ...projects, fileSystem, fileNotifications: { changed }, ensurePrograms: true };
    return snapshot ? snapshot.update(change) : api.createSnapshot(change);
  }

  function load(config: string, madeUp: string | undefined, texts: Texts): native.Project {
    const openProjects = opened.has(config) ? [] : [config];
    const closeProjects = keepLatest(opened, config, madeUp, projectsKeptOpen);
    for (const [path, text] of opened) if (text) texts[path] = text;
    const changed = [...saved, ...Object.keys({ ...edited, ...texts }).filter((file) => edited[file] !== texts[file])];
    [edited, saved] = [texts, []];
    if (changed.length + openProjects.length > 0) {
      const previous = snapshot;
      snapshot = asking(() => update({ openProjects, closeProjects }, changed));
      asking(() => previous?.dispose());
    }
    const project = asking(() => snapshot?.getProjects())?.find(
      ({ configFileName = "" }) => resolve(configFileName) === config,
    );
    if (!project) throw new CompilerFailure(`TypeScript did not load ${config}. Mend it, or reinstall TypeScript`);
    return project;
  }

  return {
    filesOf(config) {
      const files = asking(() => api.parseConfigFile(config)).fileNames ?? [];
      lists.set(config, files);
      return files;
    },
    open(config, { path, text, isVirtual }) {
      // A project cannot be given one more file. So a config beside it extends it, and lists that file too.
      const madeUp = isVirtual
        ? JSON.stringify({ extends: config, files: lists.get(config)?.concat(path), include: [] })
        : undefined;
      const texts = isVirtual || text !== textOnDisk(path) ? { [path]: text } : {};
      return fromNative(load(madeUp ? `${config}.keyed-types.json` : config, madeUp, texts));
    },
    forget: (files) => saved.push(...files),
    close: () => api.close(),
  };
}

/** Its types, symbols and nodes go under the names of the classic API, with which they agree in all that the rules use. */
function fromNative(project: native.Project): Program {
  const [program, checker] = [askedOnce(project.program), askedOnce(project.checker)];
  return {
    checker: checker as unknown as ts.TypeChecker,
    resolveName: (name, meaning, location) => checker.resolveName(name, meaning, location as never),
    exportOf: (namespace, name) => checker.getMemberInModuleExports(namespace as never, name),
    membersOf(type) {
      const union = askedOnce(type as unknown as { isUnionType(): boolean; getTypes(): ts.Type[] });
      return union.isUnionType() ? union.getTypes() : [type];
    },
    declarationOf: (handle) => askedOnce(handle as native.NodeHandle).resolve(project) as never,
    treeOf: (path) => program.getSourceFile(path) as never,
    filesRead: () => program.getSourceFileNames(),
    options: () => program.getCompilerOptions() as ts.CompilerOptions,
    errorsIn: (path) =>
      program.getSemanticDiagnostics(path).map((error) => ({ at: error.pos, text: JSON.stringify(error) })),
    glance: {
      symbolsAt: (path, offsets) => (offsets.length > 0 ? checker.getSymbolAtPosition(path, offsets) : []),
      typesAt: (path, offsets) => (offsets.length > 0 ? (checker.getTypeAtPosition(path, offsets) as never) : []),
    },
  };
}
