import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

// The compiler can find a file's project itself, but 7.1 crashes on a file that no referenced project includes.

/** The configs that may hold the files of a folder, in the order an editor tries them. */
export function configsFor(directory: string): string[] {
  const own = ["tsconfig.json", "jsconfig.json"].map((name) => join(directory, name)).find((path) => existsSync(path));
  const configs = new Set(own ? [own] : []);
  for (const config of configs) for (const reference of referencesOf(config)) configs.add(reference);
  const isTop = dirname(directory) === directory;
  return [...new Set([...configs, ...(isTop ? [] : configsFor(dirname(directory)))])];
}

/** A config does not inherit its references, so its own text has them all. The API of 7.0 does not give them. */
function referencesOf(config: string): string[] {
  const text = readFileSync(config, "utf8").replace(/("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g, "$1");
  const list = /"references"\s*:\s*\[([^\]]*)/.exec(text)?.[1] ?? "";
  return Array.from(list.matchAll(/"path"\s*:\s*"([^"]*)"/g), ([, path = ""]) => resolve(dirname(config), path))
    .map((path) => (statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, "tsconfig.json") : path))
    .filter((path) => existsSync(path));
}
