import { readdirSync, readFileSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import ts from "typescript";
import { nodesIn } from "../../../scripts/lib/nodes";
import { dist, root } from "../../../scripts/lib/project";

/** The built pack with one small fault. */
export interface Mutant {
  /** The file and the line, as `types/internal/logic.ts:6`. */
  place: string;
  /** The helper or the method that is changed, and how. */
  change: string;
  /** The built files that differ, by their path from the root of the project. */
  files: Record<string, string>;
}

/** A node of a source, and the text that takes its place. */
interface Edit {
  node: ts.Node;
  text: string;
  change: string;
}

const pathOf = (file: string): string => relative(root, file).replaceAll(sep, "/");
const squeezed = (node: ts.Node): string => node.getText().replace(/\s+/g, " ");

function sourcesIn(folder: string): ts.SourceFile[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .sort()
    .map((file) => join(folder, file))
    .map((file) => ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true));
}

function placeOf(node: ts.Node): string {
  const source = node.getSourceFile();
  return `${pathOf(source.fileName)}:${source.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

/** The text of `whole`, with another text in the place of one of its nodes. */
function withText(whole: ts.Node, node: ts.Node, text: string): string {
  const source = whole.getSourceFile().text;
  return source.slice(whole.pos, node.getStart()) + text + source.slice(node.end, whole.end);
}

/** A union without each of its members, or a conditional type with its branches swapped. */
function editsOf(node: ts.Node): Edit[] {
  if (ts.isUnionTypeNode(node)) {
    return node.types.map((dropped) => ({
      node,
      text: node.types.flatMap((member) => (member === dropped ? [] : member.getText())).join(" | "),
      change: `without \`${squeezed(dropped)}\``,
    }));
  }
  if (!ts.isConditionalTypeNode(node)) return [];
  const test = `${squeezed(node.checkType)} extends ${squeezed(node.extendsType)}`;
  const text = `${test} ? ${node.falseType.getText()} : ${node.trueType.getText()}`;
  return [{ node, text, change: `with the branches of \`${test}\` swapped` }];
}

function nameOf(statement: ts.Statement): string | undefined {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations[0]?.name.getText();
  return ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement) ? statement.name.text : undefined;
}

/** The build writes a helper into each file that uses it, so each of those gets the new text. */
function withHelper(parts: ts.SourceFile[], name: string, text: string): Record<string, string> {
  const files: Record<string, string> = {};
  for (const part of parts) {
    const copy = part.statements.find((statement) => nameOf(statement) === name);
    if (copy) files[pathOf(part.fileName)] = withText(part, copy, text.replace(/^export /m, ""));
  }
  if (Object.keys(files).length === 0) throw new Error(`No built file has the helper ${name}. Run \`npm run build\`.`);
  return files;
}

function changedHelpers(parts: ts.SourceFile[]): Mutant[] {
  const helpers = sourcesIn(join(root, "types/internal")).flatMap(({ statements }) => statements);
  return helpers.flatMap((helper) => {
    const name = nameOf(helper);
    if (!name) return [];
    return nodesIn(helper)
      .flatMap(editsOf)
      .map(({ node, text, change }) => ({
        place: placeOf(node),
        change: `${name} ${change}`,
        files: withHelper(parts, name, withText(helper, node, text)),
      }));
  });
}

/** The clauses of the overloads and of the `Keyed` types. They too are taken from the build. */
function changedDeclarations(part: ts.SourceFile): Mutant[] {
  const clauses = part.statements.filter(ts.isModuleDeclaration).flatMap((global) => nodesIn(global).flatMap(editsOf));
  return clauses.map(({ node, text, change }) => {
    const member = ts.findAncestor(
      node,
      (each) => ts.isInterfaceDeclaration(each.parent) || ts.isModuleBlock(each.parent),
    );
    const owner = ts.findAncestor(node, ts.isInterfaceDeclaration)?.name.text ?? "Keyed";
    return {
      place: placeOf(node),
      change: `${basename(part.fileName, ".d.ts")}: ${owner}.${ts.getNameOfDeclaration(member as ts.Declaration)?.getText()} ${change}`,
      files: { [pathOf(part.fileName)]: withText(part, node, text) },
    };
  });
}

/** A method of an interface, or of a helper that is a set of members. Any other is part of a condition or of a callback's type. */
const isOverload = ({ parent }: ts.MethodSignature): boolean =>
  ts.isInterfaceDeclaration(parent) || ts.isTypeAliasDeclaration(parent.parent);

/** These are taken from the build, where each `@repeat` has been carried out. */
function removedOverloads(part: ts.SourceFile): Mutant[] {
  return nodesIn(part)
    .filter(ts.isMethodSignature)
    .filter(isOverload)
    .map((method) => ({
      place: placeOf(method),
      change: `without \`${squeezed(method)}\``,
      files: { [pathOf(part.fileName)]: withText(part, method, "") },
    }));
}

/** Every mutant of the build, by its kind. */
export function allMutants(): Record<"overloads" | "clauses", Mutant[]> {
  const parts = sourcesIn(join(dist, "parts")).filter(({ fileName }) => fileName.endsWith(".d.ts"));
  return {
    overloads: parts.flatMap(removedOverloads),
    clauses: [...changedHelpers(parts), ...parts.flatMap(changedDeclarations)],
  };
}
