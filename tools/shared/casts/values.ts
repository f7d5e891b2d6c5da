import type ts from "typescript";
import { nodeAt } from "../compiler";
import type { Deletion } from "./deletion";
import { ancestorsOf, functionKinds, is, nodesIn } from "./nodes";

// The values whose types a trial compares, before and after.

/**
 * The statements at the top of a file in which some deletions can change a type. Outside a function, a check can narrow
 * a name for the rest of the file.
 */
export function statementsChangedBy(tree: ts.SourceFile, deletions: Deletion[]): ts.Node[] {
  const paths = deletions.map(({ range }) => ancestorsOf(nodeAt(tree, range) ?? tree));
  const areInFunctions = paths.every((path) => path.some((node) => is(node, ...functionKinds)));
  return areInFunctions ? paths.flatMap((path) => path.at(-2) ?? []) : Array.from(tree.statements);
}

export function mentioning(tree: ts.SourceFile, name: string): ts.Node[] {
  if (!tree.text.includes(name)) return [];
  return Array.from(tree.statements).filter((statement) => statement.getText().includes(name));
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

/** The name by which other statements can use a value: that of a member of a class, or of anything outside a function. */
export function sharedNameOf(value: ts.Node): string | undefined {
  const isLocal = ancestorsOf(value.parent).some((node) => is(node, ...functionKinds));
  return !isLocal && is(value, "Identifier") ? value.text : undefined;
}
