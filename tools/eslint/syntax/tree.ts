import { memoized } from "../../shared/lib";
import { isUnknown, traitsOf } from "./kinds";
import { is, isFunction, loopBoundBy, memberName, type FunctionNode, type Node, type NodeOf } from "./nodes";

// Ways up and down the tree.

/** Fields that hold types, tokens, or nodes that are not children. */
const notCode = new Set([
  "comments",
  "loc",
  "original",
  "parent",
  "range",
  "returnType",
  "templateBody",
  "tokens",
  "typeAnnotation",
  "typeArguments",
  "typeParameters",
]);

/** The fields that may hold code that runs. Every name in them is a use of a variable, or its declaration. */
export function fieldsWithCode(node: Node): string[] {
  const { order, label } = traitsOf(node) ?? {};
  if (order === "never") return [];
  const skipped = "computed" in node && node.computed ? undefined : label;
  return Object.keys(node).filter((field) => field !== skipped && !notCode.has(field));
}

export function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}

/** In no particular order. */
export function childrenOf(node: Node, children: Node[] = []): Node[] {
  for (const field of fieldsWithCode(node)) {
    const value: unknown = node[field as keyof Node];
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const each of value) if (isNode(each)) children.push(each);
  }
  return children;
}

/** A node and all the code inside it, the outer nodes first. */
export function nodesIn(root: Node, isEntered: (node: Node) => boolean = () => true): Node[] {
  const nodes = [root];
  for (const node of nodes) if (isEntered(node)) childrenOf(node, nodes);
  return nodes;
}

/** The nearest node around a node that passes a test. The test gets the child on the way there too. */
export function around(node: Node, test: (parent: Node, child: Node) => unknown): Node | undefined {
  for (let child = node; child.parent; child = child.parent) if (test(child.parent, child)) return child.parent;
  return undefined;
}

export function contains(outer: Node, inner: Node): boolean {
  return outer === inner || Boolean(around(inner, (parent) => parent === outer));
}

/** The whole expression that a `?.` cuts short. Angular has no node for it, and marks each later link as optional. */
export function endOfChain(link: Node): Node {
  return around(link, (parent) => is(parent, "ChainExpression")) ?? link;
}

/** An owner is code that runs by itself: a function, the value of a class field, a static block, or the program. */
export function isOwner(node: Node): boolean {
  return isFunction(node) || is(node, "Program", "PropertyDefinition", "AccessorProperty", "StaticBlock");
}

export function ownerOf(node: Node): Node {
  return around(node, isOwner) ?? node;
}

/** A node and the code inside it that runs with it, which leaves out the bodies of functions. */
export function codeIn(node: Node): Node[] {
  return nodesIn(node, (each) => !isOwner(each));
}

/** A step is a node that does something when it runs: it calls, writes, pauses or takes the items of an iterator. A node of an unknown kind may. */
export function isStep(node: Node): boolean {
  if (loopBoundBy(node) || pauses(node) || isUnknown(node)) return true;
  // A `delete` that is handed on, as in `keys.forEach(map.delete, map)`.
  if (is(node, "MemberExpression"))
    return memberName(node) === "delete" && (node.parent as { callee?: Node }).callee !== node;
  if (is(node, "UnaryExpression")) return node.operator === "delete";
  return is(
    node,
    "AssignmentExpression",
    "CallExpression",
    "ForOfStatement",
    "NewExpression",
    "SpreadElement",
    "UpdateExpression",
    "VariableDeclarator",
  );
}

export const stepsIn: (node: Node) => Node[] = memoized((node) => codeIn(node).filter(isStep));

/** Whether other code may run during a step. A block pauses at its end if it has an `await using`. */
export function pauses(step: Node): boolean {
  if (is(step, "BlockStatement"))
    return step.body.some((each) => is(each, "VariableDeclaration") && each.kind === "await using");
  const loop = loopBoundBy(step) ?? step;
  return is(step, "AwaitExpression", "YieldExpression") || (is(loop, "ForOfStatement") && loop.await);
}

/** What a function may return. `null` stands for a bare `return`. */
export const resultsOf: (owner: FunctionNode) => (Node | null)[] = memoized(({ body }) =>
  is(body, "BlockStatement")
    ? codeIn(body).flatMap((each) => (is(each, "ReturnStatement") ? [each.argument] : []))
    : [body],
);

/** Where the first statement of a block ends that is sure to await: `await value;` or `const name = await value;` */
const endOfFirstAwait = memoized(({ body }: NodeOf<"BlockStatement">): number => {
  const valueOf = (statement: Node): Node | null | undefined =>
    is(statement, "VariableDeclaration")
      ? statement.declarations[0].init
      : (statement as { expression?: Node }).expression;
  return body.find((statement) => is(valueOf(statement), "AwaitExpression"))?.range[1] ?? Infinity;
});

/** Whether a function has always awaited before it gets to a node inside it. Its caller has gone on by then. */
export function isAfterAwait(node: Node, owner: Node): boolean {
  const isDecided = (parent: Node): boolean =>
    parent === owner ||
    (is(parent, "BlockStatement") && ownerOf(parent) === owner && endOfFirstAwait(parent) <= node.range[0]);
  return is(around(node, isDecided), "BlockStatement");
}
