import { around, branchesOf, dottedName, fieldsWithCode, is, isNode, wrappedBy, type Kind, type Node } from "../syntax";

// The form that every template is turned into. It has five parts, and each is built as the statement that it amounts to,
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

/** `v-if`, `{#if}` or `@if`. */
export function condition(test: Node, then: Node[], otherwise: Node[]): Node {
  return make("IfStatement", { test, consequent: block(then), alternate: block(otherwise) });
}

/** `v-for`, `{#each}` or `@for`. */
export function loop(pattern: Node | null | undefined, list: Node, body: Node[]): Node {
  return make("ForOfStatement", { left: constant(pattern), right: list, body: block(body) });
}

/** `{@const}` or `@let`. */
export function constant(id: Node | null | undefined, init?: Node | null): Node {
  return make("VariableDeclaration", { kind: "const", declarations: [make("VariableDeclarator", { id, init })] });
}

/** Code that the framework runs whenever it likes, such as a handler or a slot, with the names that it gives it. */
export function fragment(body: Node[], params: unknown[] = []): Node {
  return statement(make("ArrowFunctionExpression", { params: params.filter(isNode), body: block(body) }));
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
  return isInTemplate(owner) && around(owner, (parent) => !passesOn(parent))?.range === nowhere.range;
}
