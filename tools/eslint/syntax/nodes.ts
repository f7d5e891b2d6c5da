import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

// The shapes of single nodes.

export type SourceCode = Readonly<TSESLint.SourceCode>;
export type Node = TSESTree.Node;
export type Kind = `${Node["type"]}`;
export type NodeOf<Wanted extends Kind> = Extract<Node, { type: Wanted }>;
export type Call = NodeOf<"CallExpression">;
export type Invocation = NodeOf<"CallExpression" | "NewExpression">;
export type Callback = NodeOf<"ArrowFunctionExpression" | "FunctionExpression">;
export type FunctionNode = Callback | NodeOf<"FunctionDeclaration">;

export function is<Wanted extends Kind>(node: Node | null | undefined, ...kinds: Wanted[]): node is NodeOf<Wanted> {
  return kinds.includes(node?.type as Wanted);
}

export function isCallback(node: Node | undefined): node is Callback {
  return is(node, "ArrowFunctionExpression", "FunctionExpression");
}

export function isFunction(node: Node | undefined): node is FunctionNode {
  return isCallback(node) || is(node, "FunctionDeclaration");
}

export function isInvocation(node: Node | undefined): node is Invocation {
  return is(node, "CallExpression", "NewExpression");
}

export function isLoop(node: Node | undefined): boolean {
  return is(node, "ForStatement", "ForInStatement", "ForOfStatement", "WhileStatement", "DoWhileStatement");
}

export function isCast(node: Node | undefined): node is NodeOf<"TSAsExpression" | "TSTypeAssertion"> {
  return is(node, "TSAsExpression", "TSTypeAssertion");
}

/** The expression inside a wrapper: a cast, a `!`, or other syntax that leaves a value as it is. */
export function wrappedBy(node: Node | undefined): Node | undefined {
  const isWrapper =
    isCast(node) ||
    is(node, "ChainExpression", "TSInstantiationExpression", "TSNonNullExpression", "TSSatisfiesExpression");
  return isWrapper ? node.expression : undefined;
}

export function unwrap(node: Node): Node {
  const inner = wrappedBy(node);
  return inner ? unwrap(inner) : node;
}

/** The node together with the wrappers around it. */
export function withWrappers(node: Node): Node {
  return node.parent && wrappedBy(node.parent) === node ? withWrappers(node.parent) : node;
}

/** The name in `a.name`, `a["name"]`, `a.#name`, `{ name: value }` or `name() {}`. */
export function memberName(member: { computed?: boolean } & ({ key: Node } | { property: Node })): string | undefined {
  const name = "key" in member ? member.key : member.property;
  if (is(name, "PrivateIdentifier")) return `#${name.name}`;
  if (is(name, "Literal")) return String(name.value);
  return !member.computed && is(name, "Identifier", "JSXIdentifier") ? name.name : undefined;
}

/** The expression that a link of a chain goes on from: the `a` of `a.b` and of `a()`. */
export function startOfLink(node: Node | undefined): Node | undefined {
  if (is(node, "MemberExpression")) return node.object;
  return is(node, "CallExpression") ? node.callee : undefined;
}

/** The text of a callee such as `Array.from`. */
export function dottedName(node: Node): string {
  if (is(node, "MemberExpression")) return `${dottedName(node.object)}.${memberName(node)}`;
  return is(node, "Identifier") ? node.name : "";
}

export interface MethodCall {
  call: Call;
  receiver: Node;
  /** Empty if the name is computed. */
  method: string;
  argument: Node | undefined;
}

export function methodCall(call: Node | undefined): MethodCall | undefined {
  if (!is(call, "CallExpression")) return undefined;
  const callee = unwrap(call.callee);
  if (!is(callee, "MemberExpression")) return undefined;
  return { call, receiver: callee.object, method: memberName(callee) ?? "", argument: call.arguments[0] };
}

/** A read: a call of a method `get` with one argument. */
export type Get = MethodCall & { argument: Node };

export function getCall(node: Node): Get | undefined {
  const get = methodCall(node);
  return get?.method === "get" && get.call.arguments.length === 1 ? (get as Get) : undefined;
}

/** Whether a `!` or a cast is around an expression. */
export function isAsserted({ parent }: Node): boolean {
  return (
    isCast(parent) ||
    is(parent, "TSNonNullExpression") ||
    (is(parent, "ChainExpression", "TSSatisfiesExpression") && isAsserted(parent))
  );
}

const numericOperators = new Set(["-", "*", "**", "/", "%", "<", "<=", ">", ">=", "<<", ">>", ">>>"]);

/** The uses that no compiler lets a missing value have, whatever the types around them. */
export function isDereferenced(value: Node): boolean {
  const { parent } = value;
  if (is(parent, "MemberExpression", "CallExpression")) return startOfLink(parent) === value && !parent.optional;
  if (!is(parent, "BinaryExpression")) return false;
  // A `+` may join a text.
  const isSum = parent.operator === "+" && is(parent.right, "Literal") && typeof parent.right.value === "number";
  return isSum || numericOperators.has(parent.operator);
}

/** The expressions whose value a conditional, a logical or a comma expression may take. Nothing for any other. */
export function branchesOf(node: Node): Node[] | undefined {
  if (is(node, "ConditionalExpression")) return [node.consequent, node.alternate];
  if (is(node, "LogicalExpression")) return [node.left, node.right];
  return is(node, "SequenceExpression") ? node.expressions.slice(-1) : undefined;
}

/** What a function returns at once, if it does nothing else. */
export function resultOf(node: Node | undefined): Node | undefined {
  if (!isFunction(node) || node.async || node.generator) return undefined;
  if (!is(node.body, "BlockStatement")) return node.body;
  const [first] = node.body.body;
  return (is(first, "ReturnStatement") && first.argument) || undefined;
}

/** The two values that stand for "nothing". */
export type Missing = "undefined" | "null";
export const missings: Missing[] = ["undefined", "null"];

/** Which of them an expression spells, if any. */
export function missingIn(expression: Node): Missing | undefined {
  const node = unwrap(expression);
  if (is(node, "Literal")) return node.raw === "null" ? "null" : undefined;
  const isVoid = is(node, "UnaryExpression") && node.operator === "void";
  return isVoid || (is(node, "Identifier") && node.name === "undefined") ? "undefined" : undefined;
}

export function isEquality(node: Node | undefined): node is NodeOf<"BinaryExpression"> & { operator: `${string}=` } {
  return is(node, "BinaryExpression") && ["==", "===", "!=", "!=="].includes(node.operator);
}

export const logicalAssignments: ReadonlySet<string> = new Set(["??=", "||=", "&&="]);

/** Whether an assignment stores its right side as it is: `=`, `??=`, `||=` or `&&=`. */
export function isPlainAssignment(node: Node | undefined): node is NodeOf<"AssignmentExpression"> & { operator: "=" } {
  return is(node, "AssignmentExpression") && (node.operator === "=" || logicalAssignments.has(node.operator));
}

/** The loop whose variable this node declares or names. */
export function loopBoundBy(node: Node): NodeOf<"ForInStatement" | "ForOfStatement"> | undefined {
  const { parent } = node;
  return is(parent, "ForInStatement", "ForOfStatement") && parent.left === node ? parent : undefined;
}

/** The two sides of `const target = value` or `target = value`. */
export function definitionIn(node: Node | undefined): { target: Node; value: Node } | undefined {
  if (is(node, "VariableDeclarator") && node.init) return { target: node.id, value: node.init };
  return is(node, "AssignmentExpression") && node.operator === "="
    ? { target: node.left, value: node.right }
    : undefined;
}
