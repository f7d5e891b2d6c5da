import { join } from "node:path";
import { generateDtsBundle } from "dts-bundle-generator";
import { format } from "prettier";
import ts from "typescript";
import { root, specifier, type Entry } from "../lib/project";

/** The self-contained declaration file of one entry. */
export async function declarationsOf(entry: Entry): Promise<string> {
  // One entry a call, because the generator inlines every `declare global` of its program.
  // It keeps a helper's comment only if it exports the helper; `arrange` makes them private again.
  const [bundled = ""] = generateDtsBundle(
    [
      {
        filePath: join(root, "types", `${entry}.ts`),
        output: { inlineDeclareGlobals: true, exportReferencedTypes: true, noBanner: true },
      },
    ],
    { preferredConfigPath: join(root, "types/tsconfig.json") },
  );
  return format(arrange(entry, bundled), { parser: "typescript", printWidth: 120, objectWrap: "collapse" });
}

/** Puts what a reader came for first, the global declarations, and the private helpers after them. */
function arrange(entry: Entry, bundled: string): string {
  const { statements } = ts.createSourceFile("bundle.d.ts", bundled, ts.ScriptTarget.Latest, true);
  const globals = statements.filter(ts.isModuleDeclaration);
  const helpers = statements.filter((node) => !ts.isModuleDeclaration(node) && !ts.isExportDeclaration(node));
  if (globals.length === 0) throw new Error(`types/${entry}.ts declares nothing global.`);
  return [
    `// ${specifier(entry)} (MIT licence). Declarations only; this file needs no other.`,
    ...globals.map((node) => node.getFullText().replace(/([;}])\n(?=\s*\/\*\*)/g, "$1\n\n")),
    "// The helpers below are private to this file.",
    ...helpers.map((node) => node.getFullText().replace(/^export /m, "")),
    "export {};",
  ].join("\n\n");
}
