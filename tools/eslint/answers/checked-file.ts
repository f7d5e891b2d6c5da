import type ts from "typescript";
import { nodeAt, type Program, type Range } from "../../shared/compiler";
import { memoized } from "../../shared/lib";
import { is, type Node } from "../syntax";

/** A file in its program, with the way from the linter's nodes to the compiler's. */
export interface CheckedFile extends Program {
  path: string;
  /** Nothing for a node that the compiler has not seen, as in a Vue template. */
  nodeOf(node: Node): ts.Node | undefined;
}

/** To the linter, a name that is declared spans its annotation too. */
function rangeOf(node: Node): Range {
  const [start] = node.range;
  return is(node, "Identifier") && node.typeAnnotation ? [start, start + node.name.length] : node.range;
}

export function fileIn(program: Program, path: string): CheckedFile {
  return { ...program, path, nodeOf: memoized((node) => nodeAt(program.treeOf(path), rangeOf(node))) };
}
