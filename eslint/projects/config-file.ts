import { createRequire } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { attempt, foldersFrom, isFile, textOnDisk } from "../lib/disk";

// Reads a tsconfig without a compiler: none has started yet, and 7.0 tells neither its references nor its faults.

export interface Config {
  path: string;
  /** This file and all that it extends. */
  chain: string[];
  references: string[];
  types?: string[];
  /** The file of the chain that is missing, or is no JSON. */
  unreadable?: string;
}

interface Json {
  extends?: unknown;
  references?: unknown;
  compilerOptions?: { types?: unknown } | null;
}

function parse(path: string): Json | undefined {
  const text = textOnDisk(path)
    ?.replace(/("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g, "$1")
    .replace(/("(?:\\.|[^"\\])*")|,(?=\s*[}\]])/g, "$1");
  const json = text === undefined ? undefined : attempt((): unknown => JSON.parse(text.trim() || "{}"));
  return typeof json === "object" && json ? json : undefined;
}

const stringsIn = (value: unknown): string[] => [value].flat().filter((each) => typeof each === "string");

function resolveBase(name: string, from: string): string {
  const folder = dirname(from);
  if (/^\.\.?([\\/]|$)/.test(name) || isAbsolute(name)) {
    const path = resolve(folder, name);
    return isFile(path) || path.endsWith(".json") ? path : `${path}.json`;
  }
  const spellings = [name, `${name}.json`, `${name}/tsconfig.json`];
  const inPackage = (each: string): string[] => {
    const path = join(each, "node_modules", name);
    const { tsconfig } = (parse(join(path, "package.json")) ?? {}) as { tsconfig?: unknown };
    return [
      ...stringsIn(tsconfig).map((file) => join(path, file)),
      ...spellings.map((it) => join(each, "node_modules", it)),
    ];
  };
  const found = [
    ...spellings.flatMap((each) => attempt(() => createRequire(from).resolve(each)) ?? []),
    ...foldersFrom(folder).flatMap(inPackage),
  ];
  return found.find((path) => path.endsWith(".json") && isFile(path)) ?? join(folder, "node_modules", name);
}

/** The config that a reference or a setting means by a path, which may be that of its folder. */
export function configAt(path: string): string {
  return path.endsWith(".json") ? path : join(path, "tsconfig.json");
}

export function readConfig(path: string, extendedBy: string[] = []): Config {
  const json = extendedBy.includes(path) ? undefined : parse(path);
  if (!json) return { path, chain: [path], references: [], unreadable: path };
  const bases = stringsIn(json.extends).map((name) => readConfig(resolveBase(name, path), [...extendedBy, path]));
  const { types } = json.compilerOptions ?? {};
  const references = [json.references].flat().flatMap((each) => stringsIn((each as { path?: unknown } | null)?.path));
  return {
    path,
    chain: [path, ...bases.flatMap(({ chain }) => chain)],
    references: references.map((each) => configAt(resolve(dirname(path), each))),
    types: types ? stringsIn(types) : bases.findLast((base) => base.types)?.types,
    unreadable: bases.find((base) => base.unreadable)?.unreadable,
  };
}
