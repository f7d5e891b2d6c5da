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

export type Callback = TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression;

export type FunctionNode = Callback | TSESTree.FunctionDeclaration;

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

/** The name in `{ name: value }` or `name() {}`. */
export function keyName({ computed, key }: { computed: boolean; key: Node }): string | undefined {
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  if (key.type === "Literal") return String(key.value);
  return !computed && key.type === "Identifier" ? key.name : undefined;
}

/** `a` in `a.b.c`. */
export function startOf(expression: Node): Node | undefined {
  const node = unwrap(expression);
  if (node.type === "MemberExpression") return startOf(node.object);
  return node.type === "Identifier" || node.type === "ThisExpression" ? node : undefined;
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

/** A call of a method `get` with one argument. */
export type Get = MethodCall & { argument: Node };

export function getCall(node: Node): Get | undefined {
  const call = methodCall(node);
  return call?.method === "get" && call.argument && call.call.arguments.length === 1
    ? { ...call, argument: call.argument }
    : undefined;
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

/** The nodes around a node, from the inside out, each with its child on that way. */
export function* ancestry(node: Node): Generator<[parent: Node, child: Node]> {
  for (let child = node; child.parent; child = child.parent) yield [child.parent, child];
}

export function isCallback(node: Node | undefined): node is Callback {
  return node?.type === "ArrowFunctionExpression" || node?.type === "FunctionExpression";
}

export function isFunction(node: Node | undefined): node is FunctionNode {
  return isCallback(node) || node?.type === "FunctionDeclaration";
}

export function functionAround(node: Node): FunctionNode | undefined {
  for (const [parent] of ancestry(node)) if (isFunction(parent)) return parent;
  return undefined;
}

export function isLoop({ type }: Node): boolean {
  return /^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(type);
}

/** The statement that a `break` or `continue` leaves or repeats. A label on a loop stands for the loop. */
export function targetOfJump(jump: TSESTree.BreakStatement | TSESTree.ContinueStatement): Node | undefined {
  for (const [parent] of ancestry(jump)) {
    if (!jump.label && (isLoop(parent) || (parent.type === "SwitchStatement" && jump.type === "BreakStatement")))
      return parent;
    if (parent.type === "LabeledStatement" && parent.label.name === jump.label?.name) return withoutLabels(parent);
  }
  return undefined;
}

function withoutLabels(statement: Node): Node {
  return statement.type === "LabeledStatement" ? withoutLabels(statement.body) : statement;
}

/** The expressions whose value a conditional, a logical or a comma expression may take. Nothing for any other. */
export function branchesOf(node: Node): Node[] | undefined {
  switch (node.type) {
    case "ConditionalExpression":
      return [node.consequent, node.alternate];
    case "LogicalExpression":
      return [node.left, node.right];
    case "SequenceExpression":
      return node.expressions.slice(-1);
    default:
      return undefined;
  }
}

/** What a function that does nothing else returns. */
export function resultOf({ body }: FunctionNode): Node | undefined {
  if (body.type !== "BlockStatement") return body;
  const [only] = body.body;
  return only?.type === "ReturnStatement" ? (only.argument ?? undefined) : undefined;
}

/** Which of the two missing values an expression spells, if any. */
export function nullishIn(expression: Node): "undefined" | "null" | undefined {
  const node = unwrap(expression);
  if (node.type === "Literal") return node.raw === "null" ? "null" : undefined;
  if (node.type === "UnaryExpression") return node.operator === "void" ? "undefined" : undefined;
  return node.type === "Identifier" && node.name === "undefined" ? "undefined" : undefined;
}

export function isEquality(node: Node): node is TSESTree.BinaryExpression & { operator: "==" | "!=" | "===" | "!==" } {
  return node.type === "BinaryExpression" && /^[!=]==?$/.test(node.operator);
}

/** The loop whose variable this node declares or names. */
export function loopBinding(node: Node): TSESTree.ForInStatement | TSESTree.ForOfStatement | undefined {
  const { parent } = node;
  return (parent?.type === "ForInStatement" || parent?.type === "ForOfStatement") && parent.left === node
    ? parent
    : undefined;
}

/** The two sides of `const target = value` or `target = value`. */
export function definitionIn(node: Node): { target: Node; value: Node } | undefined {
  if (node.type === "VariableDeclarator") return node.init ? { target: node.id, value: node.init } : undefined;
  return node.type === "AssignmentExpression" && node.operator === "="
    ? { target: node.left, value: node.right }
    : undefined;
}
