import ts from "typescript";
import { nodesIn } from "../lib/nodes";

// Writes a group of overloads out again under other names. The source asks for that in a comment above an interface, or
// above the first signature of a method:
//
//   // @repeat as ReadonlyMap, WeakMap
//   interface Map<K, V> { … }
//
// In each copy the new name replaces the old, in the examples too. Where that would make an example wrong, the doc comment
// has a second one, `@example WeakMap`, which that copy gets instead.

const request = /^ *\/\/ @repeat as (.*)\n/m;
const example = /^ *\* @example(?: (\w+))?\n(?: *\* (?!@).*\n)*/gm;

type Group = (ts.InterfaceDeclaration | ts.MethodSignature)[];

/** An interface, or all the signatures of a method. */
function groupFrom(first: Group[number]): Group {
  if (ts.isInterfaceDeclaration(first)) return [first];
  return first.parent.members
    .filter(ts.isMethodSignature)
    .filter(({ name }) => name.getText() === first.name.getText());
}

/** Keeps one example of each doc comment: the one for this name, or else the general one. */
function withExamplesFor(name: string, oldName: string, text: string): string {
  return text.replace(/\/\*\*[^]*?\*\//g, (comment) => {
    const hasOwn = comment.includes(`@example ${name}\n`);
    return comment.replace(example, (whole, only?: string) => {
      if (only === name) return whole.replace(`@example ${name}`, "@example");
      return only || hasOwn ? "" : whole.replaceAll(new RegExp(`\\b${oldName}(?=<)`, "g"), name);
    });
  });
}

/** The text of one declaration of a group, with the comments above it, under a name. */
function renamed(declaration: Group[number], name: string): string {
  const oldName = declaration.name.getText();
  const mentions = nodesIn(declaration).filter((node) => ts.isIdentifier(node) && node.text === oldName);
  let text = declaration.getFullText();
  // From the last to the first, so that the offsets of the others stay right.
  for (const mention of mentions.sort((a, b) => b.pos - a.pos)) {
    text = text.slice(0, mention.getStart() - declaration.pos) + name + text.slice(mention.end - declaration.pos);
  }
  return withExamplesFor(name, oldName, text.replace(request, ""));
}

/** A source file with each `@repeat` carried out. */
export function withRepeats(text: string): string {
  const source = ts.createSourceFile("source.ts", text, ts.ScriptTarget.Latest, true);
  const candidates = nodesIn(source).filter((node) => ts.isInterfaceDeclaration(node) || ts.isMethodSignature(node));
  let result = text;
  for (const first of candidates.sort((a, b) => b.pos - a.pos)) {
    const others = request.exec(text.slice(first.pos, first.getStart()))?.[1]?.split(", ");
    if (!others) continue;
    const group = groupFrom(first);
    const copies = [first.name.getText(), ...others].map((name) => group.map((each) => renamed(each, name)).join(""));
    result = result.slice(0, first.pos) + copies.join("\n") + result.slice(group.at(-1)?.end);
  }
  if (result.includes("@repeat")) throw new Error("`// @repeat as Name` must stand above an interface or a method.");
  return result;
}
