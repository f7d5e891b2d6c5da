import type ts from "typescript";
import { kindsOf, type Range } from "../compiler";

// The compiler's own tree, which has the same shape from TypeScript 5.4 to 7.

/** The kinds of node that are looked into, each with its type. */
interface Nodes {
  ArrowFunction: ts.ArrowFunction;
  AsExpression: ts.AsExpression;
  ArrayBindingPattern: ts.ArrayBindingPattern;
  Block: ts.Block;
  CallExpression: ts.CallExpression;
  ElementAccessExpression: ts.ElementAccessExpression;
  ExportAssignment: ts.ExportAssignment;
  ExportDeclaration: ts.ExportDeclaration;
  ForOfStatement: ts.ForOfStatement;
  FunctionDeclaration: ts.FunctionDeclaration;
  FunctionExpression: ts.FunctionExpression;
  Identifier: ts.Identifier;
  ImportDeclaration: ts.ImportDeclaration;
  ImportSpecifier: ts.ImportSpecifier;
  NamedImports: ts.NamedImports;
  NewExpression: ts.NewExpression;
  NonNullExpression: ts.NonNullExpression;
  ParenthesizedExpression: ts.ParenthesizedExpression;
  PropertyAccessExpression: ts.PropertyAccessExpression;
  ReturnStatement: ts.ReturnStatement;
  SourceFile: ts.SourceFile;
  TypeAssertionExpression: ts.TypeAssertion;
  VariableDeclaration: ts.VariableDeclaration;
  VariableDeclarationList: ts.VariableDeclarationList;
}

export type Kind = keyof typeof ts.SyntaxKind;
export type NodeOf<Name extends Kind> = Name extends keyof Nodes ? Nodes[Name] : ts.Node & { readonly of?: Name };

export function is<Name extends Kind>(
  node: ts.Node | undefined,
  ...names: readonly Name[]
): node is NodeOf<Name> & object {
  const kinds = node && kindsOf(node);
  return names.some((name) => kinds && kinds[name] === node?.kind);
}

/** The nodes of some kinds at or below a node, in the order of the text, the outer first. The walk does not enter a node of the `closed` kinds. */
export function nodesIn<Name extends Kind>(
  root: ts.Node,
  names: readonly Name[],
  closed: readonly Kind[] = [],
): NodeOf<Name>[] {
  const kinds = kindsOf(root);
  const [wanted, skipped] = [
    new Set<number>(names.map((name) => kinds[name])),
    new Set(closed.map((name) => kinds[name])),
  ];
  const found: ts.Node[] = [];
  // A long chain of operators would overflow the stack of a recursive walk.
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (wanted.has(node.kind)) found.push(node);
    if (!skipped.has(node.kind)) node.forEachChild((child) => void pending.push(child));
  }
  return found.sort((a, b) => a.pos - b.pos) as NodeOf<Name>[];
}

/** The nodes around one, the innermost first. */
export function ancestorsOf(node: ts.Node): ts.Node[] {
  const ancestors: ts.Node[] = [];
  for (let parent = node.parent; parent; parent = parent.parent) ancestors.push(parent);
  return ancestors;
}

export function rangeOf(node: ts.Node): Range {
  return [node.getStart(), node.end];
}

export function holds([start, end]: Range, offset: number): boolean {
  return start <= offset && offset < end;
}

export const functionKinds = [
  "ArrowFunction",
  "Constructor",
  "FunctionDeclaration",
  "FunctionExpression",
  "GetAccessor",
  "MethodDeclaration",
  "SetAccessor",
] as const;

/** Here a `!` counts as a cast. */
export const castKinds = ["AsExpression", "NonNullExpression", "TypeAssertionExpression"] as const;
export type Cast = NodeOf<(typeof castKinds)[number]>;

/** `as const` is none: it gives its operand another type. */
export function isCast(node: ts.Node | undefined): node is Cast {
  return is(node, ...castKinds) && (node as ts.AsExpression).type?.getText() !== "const";
}

export function insideBrackets(node: ts.Node): ts.Node {
  return is(node, "ParenthesizedExpression") ? insideBrackets(node.expression) : node;
}

export function withBrackets(node: ts.Node): ts.Node {
  return is(node.parent, "ParenthesizedExpression") ? withBrackets(node.parent) : node;
}

/** A cast and those directly inside it, as in `keys as unknown as Size[]`. Empty for any other node. */
export function rowFrom(node: ts.Node): Cast[] {
  const cast = insideBrackets(node);
  return isCast(cast) ? [cast, ...rowFrom(cast.expression)] : [];
}

export function withoutCasts(node: ts.Node): ts.Node {
  return insideBrackets(rowFrom(node).at(-1)?.expression ?? node);
}

/** The parts of `receiver.method(…)`. */
export function methodCall(node: ts.Node): { call: ts.CallExpression; receiver: ts.Node; method: string } | undefined {
  if (!is(node, "CallExpression") || !is(node.expression, "PropertyAccessExpression")) return undefined;
  return { call: node, receiver: node.expression.expression, method: node.expression.name.text };
}

/** The `keys` of `Object.keys`. */
export function memberOfObject(node: ts.Node): string | undefined {
  const isOfObject = is(node, "PropertyAccessExpression") && node.expression.getText() === "Object";
  return isOfObject ? node.name.text : undefined;
}
