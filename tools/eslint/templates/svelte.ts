import { childrenOf, is, type Node } from "../syntax";
import { binding, component, condition, constant, detached, fragment, loop, snapshot } from "./form";
import { runsInside } from "./svelte-inside";

/** A node of svelte-eslint-parser, with the fields that are read here. */
interface Markup extends Record<"expression" | "context" | "index" | "key" | "value" | "error" | "else", Node> {
  type: string;
  kind?: string;
  body: Node[];
  children: Node[];
  params?: Node[];
  startTag?: { attributes: Markup[] };
}

const markupOf = (node: Node | undefined): Markup => node as unknown as Markup;
const isMarkup = ({ type }: Node): boolean => type.startsWith("Svelte");

export function fromSvelte({ body }: { body: Node[] }): Node | undefined {
  if (!body.some(isMarkup)) return undefined;
  const scripts = body.filter((each) => markupOf(each).type === "SvelteScriptElement");
  return component(
    scripts.flatMap((script) => markupOf(script).body),
    statementsOf(body.filter((each) => !scripts.includes(each))),
  );
}

function statementsOf(nodes: (Node | null)[]): Node[] {
  return nodes.flatMap((node) => {
    if (!node) return [];
    if (is(node, "VariableDeclarator")) return constant(node.id, node.init);
    if (is(node, "VariableDeclaration")) return node.declarations.map(({ id, init }) => snapshot(id, init));
    if (!isMarkup(node)) return binding(node, isShown(node));
    return runsInside(node) ? block(node) : detached(block(node));
  });
}

function block(node: Node): Node[] {
  const markup = markupOf(node);
  const { type, expression, children } = markup;
  switch (type) {
    case "SvelteIfBlock":
      return [condition(expression, statementsOf(children), statementsOf([markup.else]))];
    case "SvelteEachBlock": {
      const body = fragment(statementsOf([markup.key, ...children]), [markup.index]);
      return [loop(markup.context, expression, [body]), ...statementsOf([markup.else])];
    }
    case "SvelteAwaitThenBlock":
    case "SvelteAwaitCatchBlock":
    case "SvelteSnippetBlock":
      return [fragment(statementsOf(children), markup.params ?? [markup.value, markup.error])];
    default: {
      const lets = markup.startTag?.attributes.filter(({ kind }) => kind === "Let").map((each) => each.expression);
      return lets ? [fragment(statementsOf(childrenOf(node)), lets)] : statementsOf(childrenOf(node));
    }
  }
}

function isShown({ parent }: Node): boolean {
  if (markupOf(parent).kind === "Class") return true;
  const attribute = parent?.parent;
  const isProperty =
    markupOf(attribute).type === "SvelteAttribute" && markupOf(attribute?.parent?.parent).kind !== "html";
  return !isProperty && ["SvelteMustacheTag", "SvelteKeyBlock"].includes(markupOf(parent).type);
}
