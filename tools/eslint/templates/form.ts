import { around, branchesOf, dottedName, fieldsWithCode, is, isNode, wrappedBy, type Kind, type Node } from "../syntax";

// The form that every template is turned into. Each of its parts is built as the statement that it amounts to,
// so that the rest of the plugin reads a template as it reads a script.
//
//   <p v-if="m.has(a)">{{ m.get(a).name }}</p>      if (m.has(a)) { () => { m.get(a).name; } }

/** What a node has for a position if no text spells it. It comes after all others. */
const nowhere = { range: [Number.MAX_VALUE, Number.MAX_VALUE], loc: { start: { line: 0 } } };

/** Makes a node. A child from the linter's tree is copied, since other rules rely on its `parent`. */
export function make(type: Kind, fields: object): Node {
  const node: Record<string, unknown> = { ...nowhere, ...fields, type, parent: undefined };
  function adopt(child: unknown): unknown {
    if (Array.isArray(child)) return child.map(adopt);
    if (!isNode(child)) return child;
    return Object.assign(child.parent ? make(child.type, { ...child, original: child }) : child, { parent: node });
  }
  for (const field of fieldsWithCode(node as unknown as Node)) node[field] = adopt(node[field]);
  return node as unknown as Node;
}

/** The linter's own node for one that may be a copy. */
export function originalOf(node: Node): Node {
  return (node as { original?: Node }).original ?? node;
}

const block = (body: Node[]): Node => make("BlockStatement", { body });
const statement = (expression: Node): Node => make("ExpressionStatement", { expression });
const functionOf = (body: Node[], params: unknown[]): Node =>
  make("ArrowFunctionExpression", { params: params.filter(isNode), body: block(body) });

/** `v-if`, `{#if}` or `@if`. */
export function condition(test: Node, then: Node[], otherwise: Node[]): Node {
  return make("IfStatement", { test, consequent: block(then), alternate: block(otherwise) });
}

/** `v-for`, `{#each}` or `@for`. Angular's take a missing list for an empty one. */
export function loop(pattern: Node | null | undefined, list: Node, body: Node[], takesMissing = false): Node {
  return make("ForOfStatement", { left: constant(pattern), right: list, body: block(body), takesMissing });
}

export function takesMissingList(loop: Node): boolean {
  return "takesMissing" in loop && loop.takesMissing === true;
}

/** `{@const}` or `@let`. */
export function constant(id: Node | null | undefined, init?: Node | null): Node {
  return make("VariableDeclaration", { kind: "const", declarations: [make("VariableDeclarator", { id, init })] });
}

/** Svelte's `{const}` and `{let}`, which are worked out once, when their block appears. What they hold may be out of date. */
export function snapshot(id: Node, init: Node | null): Node {
  const declarator = make("VariableDeclarator", { id, init, isSnapshot: true });
  return make("VariableDeclaration", { kind: "const", declarations: [declarator] });
}

export function isSnapshot(declarator: Node): boolean {
  return "isSnapshot" in declarator;
}

/** Code that the framework runs whenever it likes, such as a handler or a slot, with the names that it gives it. */
export function fragment(body: Node[], params: unknown[] = []): Node {
  return statement(functionOf(body, params));
}

/**
 * Code that may run after its block is gone, as an outro does. The checks of the blocks around it do not hold there.
 * Whatever a framework's table does not know to run inside its block is put into one of these.
 */
export function detached(body: Node[], params: unknown[] = []): Node {
  return statement(Object.assign(functionOf(body, params), { isDetached: true }));
}

/** A function in Vue's `:ref`. It gets an element while its block is there, and `null` once that is gone. */
export function functionRef(value: Node): Node {
  return statement(Object.assign(functionOf([value], []), { isDetached: true, isFunctionRef: true }));
}

export function isFunctionRef(owner: Node): boolean {
  return "isFunctionRef" in owner;
}

export function isDetached(owner: Node): boolean {
  return "isDetached" in owner;
}

/** An expression. Text and the attributes of HTML show any value. What takes it otherwise may need it to be there. */
export function binding(value: Node, isShown: boolean): Node {
  return fragment([isShown ? statement(value) : make("ReturnStatement", { argument: value })]);
}

/** A component as one program: its script, and then its template. */
export function component(script: Node[], template: Node[]): Node {
  return make("Program", { body: [...script, Object.assign(fragment(template), { isTemplate: true })] });
}

/** Whether a node lies inside the function that stands for a whole template. */
export function isInTemplate(node: Node): boolean {
  return Boolean(around(node, ({ parent }) => parent && "isTemplate" in parent));
}

/** The functions of Svelte and Vue that wrap a handler, and run it in the same event. */
const modifiers = new Set([
  "once",
  "preventDefault",
  "self",
  "stopImmediatePropagation",
  "stopPropagation",
  "trusted",
  "withKeys",
  "withModifiers",
]);
const isModifier = (node: Node): boolean => is(node, "CallExpression") && modifiers.has(dottedName(node.callee));

/**
 * Whether only the framework runs a function: it is a fragment, or the value of a binding, as a handler is. A function that
 * the template hands to other code, such as `setTimeout`, may run when its block is gone.
 */
export function isRunByFramework(owner: Node): boolean {
  const passesOn = (node: Node): unknown =>
    wrappedBy(node) ??
    branchesOf(node) ??
    (is(node, "ArrayExpression", "ObjectExpression", "Property") || isModifier(node));
  if (!isInTemplate(owner) || isDetached(owner)) return false;
  return around(owner, (parent) => !passesOn(parent))?.range === nowhere.range;
}
