import { basename, join, resolve } from "node:path";
import { foldersFrom, getOrInsert, isFile, namesIn } from "../shared/lib";
import { configAt, readConfig, type Config } from "../shared/projects/config-file";
import type { Folder } from "./folder";
import { Stop } from "./stop";

const configName = /(^|[\\/])tsconfig([.-][^\\/]+)?\.json$/;

/** The tsconfigs of a run, each after those that it refers to. */
export interface Configs {
  /** Those in which casts are looked for. */
  searched: Config[];
  /** The others of the repository. One may check a file that is edited, or a file that imports it. */
  others: Config[];
  /** Those that a config refers to, also by way of others. */
  referencesOf(config: Config): Config[];
}

export function refuseUnreadable(folder: Folder, { unreadable }: Config): void {
  if (!unreadable) return;
  const fault = isFile(unreadable)
    ? "is no valid JSON, or extends itself. Mend it"
    : "does not exist. Install or generate it";
  throw new Stop(`${folder.nameOf(unreadable)} ${fault}, or name other tsconfigs with --project`);
}

export function configsOf(folder: Folder, named: string[]): Configs {
  const read = new Map<string, Config>();
  const configOf = (path: string): Config => getOrInsert(read, path, () => readConfig(path));

  function withReferences(paths: string[], seen = new Set<string>()): Config[] {
    return paths.flatMap((path) => {
      if (seen.has(path)) return [];
      return [...withReferences(configOf(path).references, seen.add(path)), configOf(path)];
    });
  }

  const above = foldersFrom(folder.path).flatMap((each) => namesIn(each).map((name) => join(each, name)));
  const paths = new Set([
    ...folder.filesNamed(configName),
    ...above.filter((path) => configName.test(path) && isFile(path)),
  ]);
  const bases = new Set([...paths].flatMap((path) => configOf(path).chain.slice(1)));
  /** One such as `tsconfig.base.json` only holds options, although the compiler would take it to include everything. */
  function isOnlyBase(path: string): boolean {
    const { files, include } = configOf(path).lists;
    return bases.has(path) && basename(path) !== "tsconfig.json" && !files && !include;
  }
  const all = [...paths].filter((path) => !isOnlyBase(path)).sort((a, b) => a.length - b.length);

  const wanted =
    named.length > 0
      ? named.map((path) => configAt(resolve(folder.path, path)))
      : all.filter((path) => folder.holds(path));
  if (wanted.length === 0)
    throw new Stop(
      "No tsconfig.json was found at or below this folder. Run it where one is, or name one with --project.",
    );
  const searched = withReferences(wanted);
  return {
    searched,
    others: withReferences(all).filter((config) => !searched.includes(config)),
    referencesOf: ({ references }) => withReferences(references),
  };
}
