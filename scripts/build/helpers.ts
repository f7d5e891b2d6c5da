import { join } from "node:path";
import { generateDtsBundle } from "dts-bundle-generator";
import ts from "typescript";
import { writeFiles, scratch } from "../lib/files";
import { nodesIn } from "../lib/nodes";
import { entries } from "../lib/project";
import { statementsOf, types } from "./sources";

/** The text of each helper in types/internal/, by name. */
export type Helpers = Map<string, string>;

/** Type-checks every entry, and collects the helpers that they use. */
export function bundleHelpers(): Helpers {
  const directory = scratch();
  writeFiles(directory, {
    "all.ts": entries.map((entry) => `import ${JSON.stringify(join(types, entry))};`).join("\n"),
  });
  // The generator keeps a helper's comment only if it exports the helper.
  const output = { inlineDeclareGlobals: true, exportReferencedTypes: true, noBanner: true };
  const [bundled = ""] = generateDtsBundle([{ filePath: join(directory, "all.ts"), output }], {
    preferredConfigPath: join(types, "tsconfig.json"),
  });

  const helpers: Helpers = new Map();
  for (const node of statementsOf(bundled)) {
    if (ts.isModuleDeclaration(node) || ts.isExportDeclaration(node)) continue;
    const name = nodesIn(node).find(ts.isIdentifier)?.text ?? "";
    if (name.includes("$")) throw new Error(`Two helpers in types/ are named ${name.split("$")[0]}.`);
    helpers.set(
      name,
      `${asLineComments(node.getFullText().slice(0, node.getLeadingTriviaWidth()))}${node.getText().replace(/^export /, "")}`,
    );
  }
  return helpers;
}

/** A helper's comment is for maintainers, and an editor would show a doc comment to users. */
function asLineComments(comments: string): string {
  const lines = (text: string): string[] =>
    text
      .trim()
      .split("\n")
      .map((line) => line.replace(/^\s*\*? ?/, "// "));
  return comments.replace(/\/\*\*([^]*?)\*\//g, (_, text: string) => lines(text).join("\n"));
}

/** The helpers that some declarations name, directly or through another helper. */
export function helpersFor(declarations: string[], helpers: Helpers): string[] {
  const texts = new Set(declarations);
  for (const text of texts) {
    for (const node of statementsOf(text).flatMap((statement) => nodesIn(statement))) {
      const helper = ts.isIdentifier(node) && helpers.get(node.text);
      if (helper) texts.add(helper);
    }
  }
  return [...helpers.values()].filter((helper) => texts.has(helper));
}
