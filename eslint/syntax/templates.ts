import { ancestry, isCallback, type Node } from "./nodes";
import { targetsIn } from "./patterns";

// What the rules need from the trees of vue-eslint-parser and svelte-eslint-parser.

interface TemplateNode {
  type: string;
  parent: TemplateNode;
  children: TemplateNode[];
  expression?: Node | null;
  /** Of `{#each}` and `{#if}`. */
  context?: Node | null;
  else?: TemplateNode | null;
  /** Of a Vue element. */
  rawName?: string;
  startTag?: { attributes: Directive[] };
  variables?: { id: Node & { name: string } }[];
}

interface Directive {
  directive: boolean;
  key: { name: { name: string } };
  value: { expression: (Node & { left?: unknown; right?: Node }) | null } | null;
}

const asTemplate = (node: Node): TemplateNode => node as unknown as TemplateNode;
const isMarkup = ({ type }: { type: string }): boolean =>
  /^(V[A-Z]|Svelte(?!ScriptElement|ReactiveStatement))/.test(type);

/** The whole expression, or list of statements, of a template that a node is part of. */
export function templateExpressionOf(node: Node): Node | undefined {
  for (const [parent, child] of ancestry(node)) {
    if (isMarkup(parent)) return parent.type === ("VOnExpression" as string) ? parent : child;
  }
  return undefined;
}

function directiveOf(element: TemplateNode, ...names: string[]): Directive | undefined {
  return element.startTag?.attributes.find(({ directive, key }) => directive && names.includes(key.name.name));
}

/** The conditions that a template block has tested, and with what outcome, when it renders one of its children. */
export function blockGuards(block: Node, child: Node, node: Node): { test: Node; truthy: boolean }[] {
  const parent = asTemplate(block);
  if (parent.type === "SvelteIfBlock") {
    return parent.expression && parent.expression !== child
      ? [{ test: parent.expression, truthy: parent.else !== asTemplate(child) }]
      : [];
  }
  const guards = [];
  const siblings = parent.type === "VElement" ? parent.parent.children.filter(({ type }) => type === "VElement") : [];
  for (const element of siblings.slice(0, siblings.indexOf(parent) + 1).reverse()) {
    const test = directiveOf(element, "if", "else-if")?.value?.expression;
    const isInTest = test && test.range[0] <= node.range[0] && node.range[1] <= test.range[1];
    if (test && !isInTest) guards.push({ test, truthy: element === parent });
    if (!directiveOf(element, "else", "else-if")) break;
  }
  return guards;
}

/** The pattern and the list of a `v-for` or an `{#each}`. */
export function blockLoop(block: Node): { pattern: Node; list: Node } | undefined {
  const parent = asTemplate(block);
  if (parent.type === "SvelteEachBlock") {
    return parent.context && parent.expression ? { pattern: parent.context, list: parent.expression } : undefined;
  }
  const loop = directiveOf(parent, "for")?.value?.expression;
  const [pattern] = (loop?.left ?? []) as Node[];
  return pattern && loop?.right ? { pattern, list: loop.right } : undefined;
}

export function isInVueTemplate(node: Node): boolean {
  for (let each: Node | undefined = node; each; each = each.parent)
    if (each.type === ("VElement" as string)) return true;
  return false;
}

/** The statements of a block, or of an event handler that Vue takes without braces. */
export function statementsIn(node: Node): Node[] {
  const isList = node.type === "BlockStatement" || node.type === ("VOnExpression" as string);
  return isList ? (node as { body: Node[] }).body : node.type === "SwitchCase" ? node.consequent : [];
}

/** The names that a function, a loop or a block declares for the code inside it. */
function declaredBy(node: Node): Node[] {
  if (isCallback(node)) return node.params.flatMap(targetsIn);
  if (node.type === "CatchClause") return targetsIn(node.param);
  const head = node.type === "ForStatement" ? node.init : /^For(In|Of)/.test(node.type) && "left" in node && node.left;
  return [...(head ? [head] : []), ...statementsIn(node)]
    .filter(({ type }) => type === "VariableDeclaration")
    .flatMap(targetsIn);
}

/** Where a Vue template declares a name. It has no scopes of the linter's kind. */
export function bindingInTemplate(name: Node & { name: string }): { id: Node; pattern: Node; list?: Node } | undefined {
  if (!isInVueTemplate(name)) return undefined;
  const among = (ids: Node[]): Node | undefined => ids.find((id) => id.type === "Identifier" && id.name === name.name);
  let inner: Node | undefined;
  let isInCondition = false;
  for (const [parent] of ancestry(name)) {
    inner ??= among(declaredBy(parent));
    // The `v-if` of an element, and the list of its `v-for`, do not see the variables of that `v-for`.
    const { key } = parent as unknown as Partial<Directive>;
    if (parent.type === ("VAttribute" as string))
      isInCondition = ["if", "else-if", "for"].includes(key?.name.name ?? "");
    const { variables } = asTemplate(parent);
    if (!variables) continue;
    if (inner) return { id: inner, pattern: inner };
    const id = among(variables.map((variable) => variable.id));
    const loop = blockLoop(parent);
    if (id && (id === name || !isInCondition))
      return loop && among(targetsIn(loop.pattern)) ? { id, ...loop } : { id, pattern: id };
    isInCondition = false;
  }
  return undefined;
}

/** Whether a template shows or tests a value, and so copes with a missing one. A component's property may not. */
export function blockTakesAnything(block: Node, child: Node): boolean {
  const parent = asTemplate(block);
  if (parent.type === "SvelteIfBlock" || parent.type === "SvelteKeyBlock") return parent.expression === child;
  if (parent.type !== "VExpressionContainer" && parent.type !== "SvelteMustacheTag") return false;
  const holder = parent.parent;
  if (!holder.type.endsWith("Attribute")) return true;
  const element = holder.parent.parent as TemplateNode & { kind?: string };
  const { key } = holder as unknown as Directive;
  if (element.type !== "VElement") return element.kind === "html";
  return key.name.name !== "bind" || /^[a-z][a-z\d]*$/.test(element.rawName ?? "");
}
