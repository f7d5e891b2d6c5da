import { dirname, join, sep } from "node:path";
import { foldersFrom, memoized } from "../shared/lib";
import type { Config } from "../shared/projects/config-file";
import type { Folder } from "./folder";

// Whether a tsconfig would include a file about which no compiler can be asked: a component, or one that does not exist yet.

const wildcards: Record<string, string> = { "**/": "(?:[^./][^/]*/)*", "*": "[^/]*", "?": "[^/]" };
const slashed = (path: string): string => path.replaceAll(sep, "/");

/** A pattern that names a folder matches all below it. */
function patternOf(entry: string, config: Config): RegExp {
  const path = slashed(join(entry.replace("${configDir}", dirname(config.path)))).replace(/\/(\*\*)?$/, "");
  const source = path.replace(/\*\*\/|[^\w/]/g, (sign) => wildcards[sign] ?? `\\${sign}`);
  return new RegExp(`^${source}(/|$)`);
}

const patternsOf = memoized((config: Config) => {
  const { files, include = files ? [] : [dirname(config.path)], exclude = [] } = config.lists;
  const patterns = (entries: string[] = []): RegExp[] => entries.map((entry) => patternOf(entry, config));
  return { files: patterns(files), include: patterns(include), exclude: patterns(exclude) };
});

export function wouldInclude(config: Config, file: string): boolean {
  const { files, include, exclude } = patternsOf(config);
  const matches = (patterns: RegExp[]): boolean => patterns.some((pattern) => pattern.test(slashed(file)));
  return matches(files) || (matches(include) && !matches(exclude));
}

/**
 * A file for the two lines that a config includes. The best is one that the most of `all` include too, and then a new one
 * in `src` or near the top. A config that names each of its files has to make do with one of those.
 */
export function fileForReferences(folder: Folder, config: Config, sources: string[], all: Config[]): string {
  const folders = new Set(sources.flatMap((file) => foldersFrom(dirname(file))));
  const home = dirname(config.path);
  const rank = (path: string): number => (path === join(home, "src") ? 0 : path.length);
  const fresh = [...folders].sort((a, b) => rank(a) - rank(b)).map((each) => join(each, "keyed.d.ts"));
  const sharersOf = (file: string): number => all.filter((each) => wouldInclude(each, file)).length;
  const included = [...fresh, ...folder.filesNamed(/\.d\.ts$/)].filter((file) => wouldInclude(config, file));
  const [best] = included.sort((a, b) => sharersOf(b) - sharersOf(a));
  return best ?? sources.find((file) => wouldInclude(config, file)) ?? (sources[0] as string);
}
