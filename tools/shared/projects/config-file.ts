import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { attempt, foldersFrom, isFile, textOnDisk } from "../lib";

// Reads a tsconfig without a compiler: none has started yet, and 7.0 tells neither its references nor its faults.

const lists = ["files", "include", "exclude"] as const;
type List = (typeof lists)[number];

export interface Config {
  path: string;
  /** This file and all that it extends. */
  chain: string[];
  references: string[];
  /** Its `files`, `include` and `exclude`, its own or inherited. Each entry is a whole path, unless it starts with `${configDir}`. */
  lists: Partial<Record<List, string[]>>;
  /** The file of the chain that is missing, or is no JSON. */
  unreadable?: string;
}

interface Json extends Partial<Record<List, unknown>> {
  extends?: unknown;
  references?: unknown;
}

function parse(path: string): Json | undefined {
  const text = textOnDisk(path)
    ?.replace(/("(?:\\.|[^"\\])*"?)|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, "$1")
    .replace(/("(?:\\.|[^"\\])*"?)|,(?=\s*[}\]])/g, "$1");
  const json = text === undefined ? undefined : attempt((): unknown => JSON.parse(text.trim() || "{}"));
  return typeof json === "object" && json ? json : undefined;
}

const stringsIn = (value: unknown): string[] => [value].flat().filter((each) => typeof each === "string");

/** The path of a base. Nothing for one that a package names in a way of its own, which is trusted to be there. */
function resolveBase(name: string, from: string): string | undefined {
  const folder = dirname(from);
  if (/^\.\.?([\\/]|$)/.test(name) || isAbsolute(name)) {
    const path = resolve(folder, name);
    return isFile(path) || path.endsWith(".json") ? path : `${path}.json`;
  }
  const inPackages = foldersFrom(folder).map((each) => join(each, "node_modules", name));
  const spellings = [name, ...inPackages].flatMap((each) => [each, `${each}/tsconfig.json`]);
  const found = spellings
    .map((each) => attempt(() => createRequire(from).resolve(each)))
    .find((path) => path?.endsWith(".json"));
  return found ?? (inPackages.some(existsSync) ? undefined : inPackages[0]);
}

/** The config that a reference or a setting means by a path, which may be that of its folder. */
export function configAt(path: string): string {
  return path.endsWith(".json") ? path : join(path, "tsconfig.json");
}

export function readConfig(path: string, extendedBy: string[] = []): Config {
  const json = extendedBy.includes(path) ? undefined : parse(path);
  if (!json) return { path, chain: [path], references: [], lists: {}, unreadable: path };
  const bases = stringsIn(json.extends)
    .flatMap((name) => resolveBase(name, path) ?? [])
    .map((base) => readConfig(base, [...extendedBy, path]));
  const references = [json.references].flat().flatMap((each) => stringsIn((each as { path?: unknown } | null)?.path));
  const whole = (entry: string): string => (entry.startsWith("${configDir}") ? entry : resolve(dirname(path), entry));
  const ownLists = lists.filter((name) => json[name]).map((name) => [name, stringsIn(json[name]).map(whole)]);
  return {
    path,
    lists: Object.fromEntries([...bases.flatMap((base) => Object.entries(base.lists)), ...ownLists]) as Config["lists"],
    chain: [path, ...bases.flatMap(({ chain }) => chain)],
    references: references.map((each) => configAt(resolve(dirname(path), each))),
    unreadable: bases.find((base) => base.unreadable)?.unreadable,
  };
}
