import type { TSESTree } from "@typescript-eslint/utils";

export type Node = TSESTree.Node;
export type Call = TSESTree.CallExpression;

/** Syntax that leaves a value as it is. */
function wrapped(node: Node): Node | undefined {
  switch (node.type) {
    case "ChainExpression":
    case "TSAsExpression":
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
      return node.expression;
    default:
      return undefined;
  }
}

export function unwrap(node: Node): Node {
  const inner = wrapped(node);
  return inner ? unwrap(inner) : node;
}

/** The node together with the casts around it. */
export function withWrappers(node: Node): Node {
  return node.parent && wrapped(node.parent) === node ? withWrappers(node.parent) : node;
}

/** The name in `a.name`, `a["name"]` or `a.#name`. */
export function propertyName({ computed, property }: TSESTree.MemberExpression): string | undefined {
  if (property.type === "PrivateIdentifier") return `#${property.name}`;
  if (!computed) return property.name;
  return property.type === "Literal" ? String(property.value) : undefined;
}

export interface MethodCall {
  call: Call;
  receiver: Node;
  method: string | undefined;
  argument: Node | undefined;
}

export function methodCall(node: Node): MethodCall | undefined {
  if (node.type !== "CallExpression") return undefined;
  const callee = unwrap(node.callee);
  if (callee.type !== "MemberExpression") return undefined;
  return { call: node, receiver: callee.object, method: propertyName(callee), argument: node.arguments[0] };
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

/** What a node writes to: `a.b` in `a.b++`, or `a` and `b` in `[a, b] = pair`. */
export function writtenBy(node: Node): Node[] {
  switch (node.type) {
    case "AssignmentExpression":
    case "ForInStatement":
    case "ForOfStatement":
      return targetsIn(node.left);
    case "VariableDeclarator":
      return targetsIn(node.id);
    case "UpdateExpression":
      return [node.argument];
    case "UnaryExpression":
      return node.operator === "delete" ? [node.argument] : [];
    default:
      return [];
  }
}

function targetsIn(pattern: Node | null): Node[] {
  if (!pattern) return [];
  switch (pattern.type) {
    case "VariableDeclaration":
      return pattern.declarations.flatMap(writtenBy);
    case "ArrayPattern":
      return pattern.elements.flatMap(targetsIn);
    case "ObjectPattern":
      return pattern.properties.flatMap(targetsIn);
    case "Property":
      return targetsIn(pattern.value);
    case "RestElement":
      return targetsIn(pattern.argument);
    case "AssignmentPattern":
      return targetsIn(pattern.left);
    default:
      return [pattern];
  }
}
