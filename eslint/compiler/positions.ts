import { firstIndex } from "../lib/sorted";
import type { Node } from "../syntax/nodes";

/** A node of the compiler's tree. It counts UTF-16 units, as the linter does. */
export interface CompilerNode {
  end: number;
  parent?: CompilerNode;
  getStart(file?: object): number;
  forEachChild(visit: (child: CompilerNode) => undefined): unknown;
}

const childLists = new WeakMap<CompilerNode, CompilerNode[]>();

function childrenOf(node: CompilerNode): CompilerNode[] {
  const known = childLists.get(node);
  if (known) return known;
  const children: CompilerNode[] = [];
  node.forEachChild((child) => void children.push(child));
  childLists.set(node, children);
  return children;
}

/** The innermost node of the compiler's tree that spans the same text. */
export function nodeAt(source: CompilerNode, wanted: Node): CompilerNode | undefined {
  const [start] = wanted.range;
  // To the linter, a name that is declared spans its annotation too.
  const end = wanted.type === "Identifier" && wanted.typeAnnotation ? start + wanted.name.length : wanted.range[1];
  let found: CompilerNode | undefined;
  for (let node: CompilerNode | undefined = source; node && node.getStart(source) <= start;) {
    if (node.end === end && node.getStart(source) === start) found = node;
    const children = childrenOf(node);
    node = children[firstIndex(children, (child) => child.end >= end)];
  }
  return found;
}
