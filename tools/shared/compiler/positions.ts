import type ts from "typescript";
import { memoized } from "../lib";

// Both compilers count UTF-16 units, as JavaScript does.

export type Range = readonly [start: number, end: number];

const childrenOf = memoized((node: ts.Node) => {
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
});

/** The first child that ends at an offset or later. A file may have many statements, hence the binary search. */
function childEndingFrom(node: ts.Node, offset: number): ts.Node | undefined {
  const children = childrenOf(node);
  let [low, high] = [0, children.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((children[middle]?.end ?? 0) >= offset) high = middle;
    else low = middle + 1;
  }
  return children[low];
}

/** The innermost node that spans exactly this text. */
export function nodeAt(source: ts.SourceFile | undefined, [start, end]: Range): ts.Node | undefined {
  let found: ts.Node | undefined;
  for (let node: ts.Node | undefined = source; node && node.getStart(source) <= start;) {
    if (node.end === end && node.getStart(source) === start) found = node;
    node = childEndingFrom(node, end);
  }
  return found;
}
