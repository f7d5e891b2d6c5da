import type { ChildProcess } from "node:child_process";
import { resolve } from "node:path";
import type * as native from "typescript-7.1/sync" with { "resolution-mode": "import" };
import { keepLatest, textOnDisk } from "../lib";
import type { Kinds } from "./kinds";
import { diagnosticOf, fromNative } from "./native-program";
import {
  asking,
  CompilerFailure,
  projectsKeptOpen,
  refuseBadConfig,
  type Compiler,
  type Program,
  type Texts,
} from "./program";

// TypeScript 7, which runs in a process of its own. That process ends with this one.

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

function projectIn(snapshot: native.Snapshot | undefined, config: string): native.Project {
  const projects = asking(() => snapshot?.getProjects());
  const project = projects?.find(({ configFileName = "" }) => resolve(configFileName) === config);
  if (!project) throw new CompilerFailure(`TypeScript did not load ${config}. Mend it, or reinstall TypeScript`);
  return project;
}

const differing = (a: Texts, b: Texts): string[] => Object.keys({ ...a, ...b }).filter((file) => a[file] !== b[file]);

export function startNative(API: new (options: object) => Api, kinds: Kinds, isStable: boolean): Compiler {
  const lists = new Map<string, readonly string[]>();
  /** The projects that are open. Each has the text of its config, if that is made up. */
  const opened = new Map<string, string | undefined>();
  let snapshot: native.Snapshot | undefined;
  /** The texts that differ from the disk, or are not on it. */
  let edited: Texts = {};
  let saved: string[] = [];
  /** Version 7.0 tells which trees are outdated by comparing a snapshot with the one before. So that one has to live until then. */
  const closed: native.Snapshot[] = [];
  const api = asking(() => new API(isStable ? {} : { fs: { readFile: (file: string) => edited[resolve(file)] } }));
  closeChannelOnExit(api);

  function update(projects: object, changed: string[]): native.Snapshot {
    if (!isStable) {
      const next = api.updateSnapshot({ ...projects, fileChanges: { changed } });
      for (const each of closed.splice(0)) each.dispose();
      return next;
    }
    // A layer stays in the snapshots that follow, so a file that is no longer edited gets its text from the disk.
    const files = { ...Object.fromEntries(changed.map((file) => [file, textOnDisk(file) ?? ""])), ...edited };
    const fileSystem = changed.length > 0 ? { kind: "layer", files } : undefined;
    const change: object = { ...projects, fileSystem, fileNotifications: { changed }, ensurePrograms: true };
    return snapshot ? snapshot.update(change) : api.createSnapshot(change);
  }

  /** A snapshot beside another. Version 7.0 can only go on from its latest, so there the next load has to undo this. */
  function branch(from: native.Snapshot, project: native.Project, texts: Texts, files: Texts): native.Snapshot {
    if (isStable) {
      const change = { fileSystem: { kind: "layer", files }, fileNotifications: { changed: Object.keys(files) } };
      return from.update({ ...change, ensurePrograms: [project.id] } as object);
    }
    const changed = differing(edited, texts);
    edited = texts;
    return update({}, changed);
  }

  function programIn(own: native.Snapshot | undefined, config: string, texts: Texts): Program {
    const project = projectIn(own, config);
    return {
      ...fromNative(project, kinds),
      with(files) {
        const all = { ...texts, ...files };
        return programIn(
          asking(() => own && branch(own, project, all, files)),
          config,
          all,
        );
      },
      close: () => asking(() => (isStable ? own?.dispose() : own && closed.push(own))),
    };
  }

  function load(config: string, madeUp: string | undefined, texts: Texts, kept: number): Program {
    const openProjects = opened.has(config) ? [] : [config];
    const closeProjects = keepLatest(opened, config, madeUp, kept);
    for (const [path, text] of opened) if (text) texts[path] = text;
    const changed = [...saved, ...differing(edited, texts)];
    [edited, saved] = [texts, []];
    if (changed.length + openProjects.length > 0) {
      const previous = snapshot;
      snapshot = asking(() => update({ openProjects, closeProjects }, changed));
      asking(() => previous?.dispose());
    }
    return programIn(snapshot, config, texts);
  }

  /** A project cannot be given more files. So a config beside it extends it, and lists those too. */
  function loadWith(config: string, added: Texts, references: string[], kept: number): Program {
    const madeUp = JSON.stringify({
      extends: config,
      files: lists.get(config)?.concat(Object.keys(added)),
      include: [],
      references: references.map((path) => ({ path })),
    });
    return load(`${config}.keyed-types.json`, madeUp, { ...added }, kept);
  }

  function parse(config: string): native.ParsedCommandLine {
    const parsed = asking(() => api.parseConfigFile(config));
    lists.set(config, parsed.fileNames ?? []);
    return parsed;
  }

  return {
    filesOf: (config) => parse(config).fileNames ?? [],
    open(config, { path, text, isVirtual }) {
      if (isVirtual) return loadWith(config, { [path]: text }, [], projectsKeptOpen);
      return load(config, undefined, text === textOnDisk(path) ? {} : { [path]: text }, projectsKeptOpen);
    },
    openAlone(config, added, references) {
      parse(config);
      const program = loadWith(config, added, references, 1);
      const project = projectIn(snapshot, `${config}.keyed-types.json`);
      refuseBadConfig(asking(() => project.program.getConfigFileParsingDiagnostics() ?? []).map(diagnosticOf));
      return program;
    },
    forget: (files) => saved.push(...files),
    close: () => api.close(),
  };
}
