import { isCallback, unwrap, type Node } from "../syntax";
import { binding, component, condition, detached, fragment, functionRef, loop } from "./form";
import { htmlTags } from "./html";
import { handlerRunsInside } from "./vue-inside";

/** A node of vue-eslint-parser, with the fields that are read here. */
interface Markup {
  type: string;
  rawName: string;
  parent: Markup;
  children: Markup[];
  startTag?: { attributes: Attribute[] };
  expression?: Code | null;
}

interface Attribute {
  /** The name of a plain attribute is a text. That of a directive is a node. */
  key: { name: string | { name: string }; argument?: Markup | null };
  value?: Markup | null;
}

/** The value of a directive: an expression, the statements of a handler, the head of a loop, or a slot's parameters. */
type Code = Node & { body: Node[]; left: Node[]; right: Node; params: Node[] };

export function fromVue(ast: Node & { body: Node[] }): Node | undefined {
  const { templateBody } = ast as { templateBody?: Markup };
  // A `<style>` beside the template may hold expressions too, in `v-bind(…)`.
  return templateBody && component(ast.body, siblings(templateBody.parent.children));
}

/** Goes from the last to the first, so that a `v-if` finds its else branch made. */
function siblings(nodes: Markup[]): Node[] {
  const statements: Node[][] = [];
  let otherwise: Node[] = [];
  for (const node of nodes.toReversed()) {
    if (node.expression) statements.push([binding(node.expression, true)]);
    if (!node.startTag) continue;
    const test = directive(node, "if", "else-if")?.expression;
    const own = test ? [condition(test, element(node), otherwise)] : [...element(node), ...otherwise];
    const isElse = directive(node, "else", "else-if") !== undefined;
    otherwise = isElse ? own : [];
    if (!isElse) statements.push(own);
  }
  return [...otherwise, ...statements.reverse().flat()];
}

/** The value of a directive. `null` if it has none, as `v-else`. */
function directive({ startTag }: Markup, ...names: string[]): Markup | null | undefined {
  return startTag?.attributes.find((each) => names.includes(directiveName(each)))?.value;
}

/** The `bind` of `v-bind:id` and `:id`. Empty for a plain attribute. */
function directiveName({ key }: Attribute): string {
  return typeof key.name === "string" ? "" : key.name.name;
}

/** The attributes that Vue handles itself, on a component too. */
const takesAnything = new Set(["class", "key", "style"]);

/** The directives that take any value. One of the application's own may not. */
const showsAnything = new Set(["html", "memo", "on", "show", "text"]);

/** The directives that become a condition, a loop or a fragment. */
const structural = new Set(["else-if", "for", "if", "slot", "slot-scope"]);

/** `<tr is="vue:user-row">` is a component. */
function isHtml({ rawName, startTag }: Markup): boolean {
  return htmlTags.has(rawName) && !startTag?.attributes.some(({ key }) => key.name === "is");
}

function valueOf(node: Markup, attribute: Attribute, code: Code): Node {
  const name = directiveName(attribute);
  if (code.type === ("VOnExpression" as string)) return fragment(code.body);
  if (name !== "bind") return binding(code, showsAnything.has(name));
  return binding(code, isHtml(node) || takesAnything.has(attribute.key.argument?.rawName ?? ""));
}

/** Vue works a value out while it renders the block. Only a handler, or a function that it is given, runs later. */
function runsInside({ rawName: tag }: Markup, attribute: Attribute, code: Code): boolean {
  const [name, argument] = [directiveName(attribute), attribute.key.argument?.rawName];
  if (name === "on") return handlerRunsInside(tag, argument);
  if (name !== "bind" || !isCallback(unwrap(code))) return true;
  if (argument === "ref") return false;
  return !argument?.startsWith("on") || handlerRunsInside(tag, argument.slice(2));
}

function element(node: Markup): Node[] {
  const attributes = node.startTag?.attributes ?? [];
  // `:[name]` and `#[name]`
  const names = attributes.flatMap(({ key }) => key.argument?.expression ?? []).map((name) => binding(name, false));
  const values = attributes.flatMap((attribute) => {
    const code = attribute.value?.expression;
    if (!code || structural.has(directiveName(attribute))) return [];
    const value = valueOf(node, attribute, code);
    if (runsInside(node, attribute, code)) return value;
    const isRef = directiveName(attribute) === "bind" && attribute.key.argument?.rawName === "ref";
    return isRef ? functionRef(value) : detached([value]);
  });
  const slot = directive(node, "slot", "slot-scope")?.expression;
  const body = [...names, ...values, fragment(siblings(node.children), slot?.params)];
  const head = directive(node, "for")?.expression;
  return head ? [loop(head.left[0], head.right, [fragment(body, head.left.slice(1))])] : body;
}
