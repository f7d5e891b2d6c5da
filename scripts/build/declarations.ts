import { posix } from "node:path";
import { format } from "prettier";
import { version } from "../../package.json";
import { entries, specifier, type Entry } from "../lib/project";
import { bundleHelpers, helpersFor, type Helpers } from "./helpers";
import { sourcesFor, type Source } from "./sources";

/** A merge finds its package in the module format of the file that holds it, so each is written in both. */
const formats = ["d.cts", "d.mts"];

/**
 * A copy lies among its project's own files, where a linter's fix would delete the `export {}` on which all of it depends.
 * ESLint would delete the first comment too if it found no fault, so the second has it find one.
 */
const lintersOff = [
  "/* eslint-disable -- generated */",
  '/* eslint max-lines: ["error", 1] -- so that the comment above is never unused */',
  "// biome-ignore-all lint: generated",
  "// biome-ignore-all format: generated",
];

/** What a reader came for comes first, and the private helpers after it. */
function fileOf(header: string[], declarations: string[], helpers: Helpers): Promise<string> {
  const used = helpersFor(declarations, helpers);
  const note = used.length > 0 ? ["// The helpers below are private to this file."] : [];
  const text = [header.join("\n"), ...declarations, ...note, ...used, "export {};"].join("\n\n");
  return format(text, { parser: "typescript", printWidth: 120, objectWrap: "collapse" });
}

/** The file to copy: an entry with all that it needs. */
function bundleOf(entry: Entry, helpers: Helpers): Promise<string> {
  const sources = sourcesFor([entry]);
  const declarations = [...sources.flatMap(({ globals }) => globals), ...sources.flatMap(({ merges }) => merges)];
  if (declarations.length === 0) throw new Error(`types/${entry}.ts declares nothing global.`);
  const title = `// ${specifier(entry)} ${version} (MIT licence). Declarations only; this file needs no other.`;
  return fileOf([...lintersOff, title], declarations, helpers);
}

/** The files that the package loads. They import each other, so that nothing is declared twice. */
async function partsOf({ name, needs, globals, merges }: Source, helpers: Helpers): Promise<[string, string][]> {
  const twins = merges.length > 0 ? formats.map((suffix) => `${name}.dependencies.${suffix}`) : [];
  const header = [
    ...twins.map((twin) => `/// <reference path="./${twin}" />`),
    ...needs.map((need) => `import "./${posix.relative(posix.dirname(name), need)}";`),
  ];
  const merged = twins.length > 0 ? await fileOf([], merges, helpers) : "";
  return [
    [`parts/${name}.d.ts`, await fileOf(header, globals, helpers)],
    ...twins.map((twin): [string, string] => [`parts/${twin}`, merged]),
  ];
}

/** Every declaration file of the package, by its path in dist/. */
export async function declarationFiles(): Promise<Record<string, string>> {
  const helpers = bundleHelpers();
  const files: Record<string, string> = {};
  for (const entry of entries) files[`${entry}.d.ts`] = await bundleOf(entry, helpers);
  for (const source of sourcesFor(entries)) Object.assign(files, Object.fromEntries(await partsOf(source, helpers)));
  return files;
}
