import type { Node } from "../syntax";

// What Svelte runs only while the conditions of the blocks around it hold. What is missing here is checked without them.

/** A node of svelte-eslint-parser, with the fields that are read here. */
interface Markup {
  type: string;
  kind?: string;
  outro?: boolean;
  /** The name of an attribute is a text. That of a directive is a node. */
  key?: { name?: string | { name?: string } };
}

// prettier-ignore
const kinds = new Set([
  "AttachTag", "AwaitBlock", "AwaitCatchBlock", "AwaitPendingBlock", "AwaitThenBlock", "ConstTag", "DebugTag",
  "DeclarationTag", "DirectiveKey", "EachBlock", "Element", "ElseBlock", "IfBlock", "KeyBlock", "MustacheTag", "RenderTag",
  "ShorthandAttribute", "SnippetBlock", "SpecialDirective", "SpreadAttribute", "StartTag", "StyleDirective",
].map((kind) => `Svelte${kind}`));

/** Of the events of a transition, only the start of an intro is sure to come before the block begins to leave. */
const isLateEvent = (name: string): boolean => /^(intro|outro)/.test(name) && name !== "introstart";

function directiveRunsInside({ kind, outro }: Markup, name: string): boolean {
  switch (kind) {
    case "Action":
    case "Animation":
    case "Class":
    case "Let":
      return true;
    // `bind:this` is read once more, to be set to `null`.
    case "Binding":
      return name !== "this";
    case "EventHandler":
      return !isLateEvent(name);
    case "Transition":
      return outro === false;
    default:
      return false;
  }
}

export function runsInside(node: Node): boolean {
  const markup = node as unknown as Markup;
  const { name = "" } = markup.key ?? {};
  const text = typeof name === "string" ? name : (name.name ?? "");
  if (markup.type === "SvelteDirective") return directiveRunsInside(markup, text);
  if (markup.type === "SvelteAttribute") return !text.startsWith("on") || !isLateEvent(text.slice(2));
  return kinds.has(markup.type);
}
