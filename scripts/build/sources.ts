import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import { root } from "../lib/project";
import { withRepeats } from "./repeat";

export const types: string = join(root, "types");

/** A file of types/ that declares something global: an entry, or a file of `keyed/`. */
export interface Source {
  /** Its path in types/, without the suffix. */
  name: string;
  /** The sources that it imports for their global declarations. */
  needs: string[];
  globals: string[];
  /** Its merges into other packages. */
  merges: string[];
}

/** The folder of types/dependencies/ that an entry ships. */
const mergesOf: Record<string, string> = { "map-has": "maps", "set-has": "sets" };

export function statementsOf(text: string): readonly ts.Statement[] {
  return ts.createSourceFile("source.ts", text, ts.ScriptTarget.Latest, true).statements;
}

/** The `declare global` and `declare module` blocks of a file, each with the comment above it. */
function blocksIn(statements: readonly ts.Statement[]): string[] {
  return statements.filter(ts.isModuleDeclaration).map((node) => node.getFullText().trim());
}

function read(path: string): readonly ts.Statement[] {
  return statementsOf(withRepeats(readFileSync(join(types, path), "utf8")));
}

function mergesIn(folder: string): string[] {
  const files = readdirSync(join(types, "dependencies", folder)).sort();
  // The package may be installed without types, or in a format that this file could not import.
  // And an error that its class has by itself would be repeated at the merge.
  return files
    .flatMap((file) => blocksIn(read(`dependencies/${folder}/${file}`)))
    .map((block) => block.replace(/^ *(declare module|(export )?(default )?interface) /gm, "// @ts-ignore\n$&"));
}

function sourceNamed(name: string): Source {
  const statements = read(`${name}.ts`);
  const needs = statements
    .filter(ts.isImportDeclaration)
    .filter((node) => !node.importClause)
    .map((node) => posix.join(posix.dirname(name), (node.moduleSpecifier as ts.StringLiteral).text));
  const folder = mergesOf[name];
  return { name, needs, globals: blocksIn(statements), merges: folder ? mergesIn(folder) : [] };
}

/** The named sources and all that they need, each once, and each after what it needs. */
export function sourcesFor(names: readonly string[], found = new Map<string, Source>()): Source[] {
  for (const name of names) {
    if (found.has(name)) continue;
    const source = sourceNamed(name);
    sourcesFor(source.needs, found);
    found.set(name, source);
  }
  return [...found.values()];
}
