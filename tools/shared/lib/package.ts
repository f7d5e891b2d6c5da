import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

const load = createRequire(__filename);
const manifest = load.resolve("keyed-types/package.json");

export const { version } = load(manifest) as { version: string };

/** A file of keyed-types, wherever that is installed. */
export function inPackage(path: string): URL {
  return new URL(path, pathToFileURL(manifest));
}

/** The link to a rule's page, which ships in the package. */
export function pageOf(rule: string): string {
  return inPackage(`docs/rules/${rule}.md`).href;
}
