import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

/** The package.json of keyed-types, wherever that is installed. */
export const manifest: string = createRequire(__filename).resolve("keyed-types/package.json");

/** The link to a rule's page, which ships in the package. */
export function pageOf(rule: string): string {
  return new URL(`docs/rules/${rule}.md`, pathToFileURL(manifest)).href;
}
