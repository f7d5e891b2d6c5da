import type ts from "typescript";
import { nodeAt } from "../compiler";
import { memoizedByPair } from "../lib";
import type { Deletion, Project } from "./deletion";
import { ancestorsOf, functionKinds, is, nodesIn } from "./nodes";
import { treeOf } from "./trial";

// The values whose types a trial compares, before and after.

/**
 * The statements at the top of a file in which some deletions can change a type. Outside a function, a check can narrow
 * a name for the rest of the file, though not inside a function declaration.
 */
export function statementsChangedBy(tree: ts.SourceFile, deletions: Deletion[]): ts.Node[] {
  const paths = deletions.map(({ range }) => ancestorsOf(nodeAt(tree, range) as ts.Node));
  const own = paths.map((path) => path.at(-2) as ts.Node);
  if (paths.every((path) => path.some((node) => is(node, ...functionKinds)))) return own;
  return [...own, ...Array.from(tree.statements).filter((statement) => !is(statement, "FunctionDeclaration"))];
}

/** These take their type from code, unless they have an annotation. */
const declarationKinds = [
  "BindingElement",
  "FunctionDeclaration",
  "GetAccessor",
  "MethodDeclaration",
  "Parameter",
  "PropertyDeclaration",
  "VariableDeclaration",
] as const;

/**
 * The names whose type is inferred, a default export, and each read by a key in brackets. The compiler narrows
 * `prefs[key]` after a test or an assignment, but never `prefs[key as keyof Prefs]`.
 */
export function valuesIn(statement: ts.Node): ts.Node[] {
  return nodesIn(statement, [...declarationKinds, "ElementAccessExpression", "ExportAssignment"]).flatMap((node) => {
    if (is(node, "ElementAccessExpression")) return node;
    if (is(node, "ExportAssignment")) return node.expression;
    const { name, type } = node as ts.VariableDeclaration;
    return !type && is(name, "Identifier", "PrivateIdentifier") ? name : [];
  });
}

/** The files whose text matches a pattern. */
const filesMatching = memoizedByPair((project: Project, pattern: string): string[] => {
  const expression = new RegExp(pattern);
  return [...project.files].filter((file) => expression.test(treeOf(project, file).text));
});

/** The files that may use a value, if it is declared outside a function: its own, and those that import or read its name. */
export function usersOf(project: Project, file: string, value: ts.Node): string[] {
  const statement = is(value.parent, "VariableDeclaration") ? value.parent.parent.parent : value.parent;
  const name = `${value.getText().replace(/\W/g, "\\$&")}\\b`;
  if (is(statement.parent, "ClassDeclaration")) return filesMatching(project, `\\.${name}`);
  if (!is(statement.parent, "SourceFile") || is(statement, "ForOfStatement")) return [];
  return [file, ...filesMatching(project, `\\bimport\\b[^"'(]{0,2000}?\\b${name}|\\.${name}`)];
}
