import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parser } from "typescript-eslint";
import type { TSESLint } from "@typescript-eslint/utils";
import { Linter } from "eslint";
import { around, bindNames, is, nodesIn, variableOf, type Node } from "../../tools/eslint/syntax";
import { table } from "../lib/table";
import { codeFilesIn, installCorpus, sourceOf } from "./packages";

// The plugin binds names itself. typescript-eslint's scope manager is the judge of that.

function parsed(text: string, file: string): TSESLint.SourceCode {
  const linter = new Linter();
  const config = { files: ["*.{ts,tsx}"], languageOptions: { parser }, linterOptions: { noInlineConfig: true } };
  const failure = linter.verify(text, config, file.endsWith("x") ? "file.tsx" : "file.ts").find(({ fatal }) => fatal);
  if (failure) throw new Error(`${file} was not parsed: ${failure.message}`);
  return linter.getSourceCode() as unknown as TSESLint.SourceCode;
}

/** The judge also counts `typeof name` in a type, and the name in a closing tag. Neither runs. */
function runs(name: Node): boolean {
  return !around(name, (parent) =>
    is(parent, "TSTypeQuery", "TSTypePredicate", "TSPropertySignature", "TSMethodSignature", "JSXClosingElement"),
  );
}

/** The plugin takes the name in `export { name } from "other"` and in `export type { Name }` for a use. That can only add a report. */
function exportsNoVariable({ parent }: Node): boolean {
  if (!is(parent, "ExportSpecifier") || !is(parent.parent, "ExportNamedDeclaration")) return false;
  return parent.parent.source !== null || [parent, parent.parent].some(({ exportKind }) => exportKind === "type");
}

/** What each name means to the judge: a variable, or the name itself if it is a global. */
function meaningsIn({ scopeManager }: TSESLint.SourceCode): { meanings: Map<Node, unknown>; uses: Node[] } {
  const scopes = scopeManager?.scopes ?? [];
  const references = scopes.flatMap((scope) => scope.references).filter((each) => each.isValueReference);
  const meanings = new Map<Node, unknown>();
  // A class has two variables, one of them for its body. Both start at the same name.
  for (const { identifiers } of scopes.flatMap((scope) => scope.variables))
    for (const name of identifiers) meanings.set(name, meanings.get(name) ?? identifiers[0]);
  for (const { identifier, resolved } of references) {
    const [declared] = resolved?.identifiers ?? [];
    meanings.set(identifier, declared ? meanings.get(declared) : identifier.name);
  }
  return { meanings, uses: references.map(({ identifier }) => identifier).filter(runs) };
}

/** Both must take the same nodes for names of variables, and must agree on which of them mean one variable. */
export function compareNames(text: string, file: string): { names: number; differences: string[] } {
  const sourceCode = parsed(text, file);
  const nodes = nodesIn(sourceCode.ast);
  bindNames(nodes);
  const { meanings, uses } = meaningsIn(sourceCode);
  const bound = nodes.filter(
    (node) => "name" in node && node.name !== "this" && variableOf(node) && !exportsNoVariable(node),
  );
  const names = [...new Set([...bound, ...uses])];
  /** Each variable of either side, with the other side's variable at its first name. */
  const partners = new Map<unknown, unknown>();

  function differs(name: Node): boolean {
    const [ours, theirs] = [variableOf(name), meanings.get(name)];
    if (!ours || !theirs) return true;
    if (!partners.has(ours) && !partners.has(theirs)) partners.set(ours, theirs).set(theirs, ours);
    return partners.get(ours) !== theirs;
  }
  const differences = names
    .filter(differs)
    .map((name) => `${file}:${name.loc.start.line} \`${sourceCode.getText(name)}\``);
  return { names: names.length, differences };
}

/** Prints a row for each package, and returns the names on which the two differ. */
export function checkNames(packages: string[]): string[] {
  installCorpus();
  const row = table("Names, against typescript-eslint's scope manager", ["package", "names", "differences"]);
  return packages.flatMap((name) => {
    const results = codeFilesIn(sourceOf(name)).map((file) =>
      compareNames(readFileSync(join(sourceOf(name), file), "utf8"), `${name}/${file}`),
    );
    const differences = results.flatMap((result) => result.differences);
    row(
      name,
      results.reduce((sum, { names }) => sum + names, 0),
      differences.length,
    );
    return differences.map((place) => `${place} is bound differently`);
  });
}
