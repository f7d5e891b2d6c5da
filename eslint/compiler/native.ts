import { resolve } from "node:path";
import { textOnDisk } from "../lib/disk";
import { kept } from "../lib/memory";
import type { CheckedFile, Compiler, Declaration, Project, Type } from "./checker";
import type { Change, NativeProject, Server, Snapshot } from "./native-api";
import { nodeAt, type CompilerNode } from "./positions";

// TypeScript 7, which runs in a process of its own.

export function startNative(server: Server): Compiler {
  const lists = new Map<string, string[]>();
  const filesOf = (config: string): string[] => kept(lists, config, () => server.filesOf(config));
  const filesRead = new Map<string, Set<string>>();
  let snapshot: Snapshot | undefined;
  let edited: Change["edited"] = {};
  let saved: string[] = [];
  /** The configs that are made up to hold a virtual file. Each keeps its last text. */
  const madeUp: Change["edited"] = {};

  const find = (config: string): NativeProject | undefined =>
    snapshot?.getProjects().find(({ configFileName = "" }) => resolve(configFileName) === config);

  function load(config: string, texts: Change["edited"]): NativeProject {
    const differing = Object.keys({ ...edited, ...texts }).filter((file) => edited[file] !== texts[file]);
    const [changed, openProjects] = [[...saved, ...differing], find(config) ? [] : [config]];
    [edited, saved] = [texts, []];
    if (changed.length > 0) filesRead.clear();
    if (changed.length + openProjects.length > 0) {
      const previous = snapshot;
      snapshot = server.update({ openProjects, changed, edited });
      previous?.dispose();
    }
    const project = find(config);
    if (!project) throw new Error(`${config} was not loaded`);
    return project;
  }

  return {
    filesOf,
    open(config, { path, text, isVirtual }) {
      // A project cannot be given one more file. So a config beside it extends it, and lists that file too.
      const holder = isVirtual ? `${config}.keyed-types.json` : config;
      if (isVirtual)
        madeUp[holder] = JSON.stringify({ extends: config, files: [...filesOf(config), path], include: [] });
      const native = load(holder, { ...madeUp, ...(isVirtual || text !== textOnDisk(path) ? { [path]: text } : {}) });
      const project = projectOf(native);
      const read = kept(filesRead, holder, () => new Set(native.program.getSourceFileNames().map((it) => resolve(it))));
      return { project, file: read.has(path) ? fileOf(project, native, path) : undefined, filesRead: () => [...read] };
    },
    forget: (files) => saved.push(...files),
    close: () => server.close(),
  };
}

function projectOf(native: NativeProject): Project {
  const { checker } = native;
  return {
    checker,
    resolveName: (name, meaning, location) => checker.resolveName(name, meaning, location),
    exportOf: (namespace, name) => checker.getMemberInModuleExports(namespace, name),
    membersOf(type) {
      const union = type as Type & { isUnionType(): boolean; getTypes(): readonly Type[] };
      return union.isUnionType() ? union.getTypes() : [type];
    },
    declarationOf: (handle) => (handle as { resolve(project: NativeProject): Declaration | undefined }).resolve(native),
  };
}

function fileOf(project: Project, { program, checker }: NativeProject, path: string): CheckedFile {
  let tree: CompilerNode | undefined;
  return {
    ...project,
    nodeOf: (node) => (tree ??= program.getSourceFile(path)) && nodeAt(tree, node),
    symbolsAt: (offsets) => checker.getSymbolAtPosition(path, offsets),
  };
}
