import type ts from "typescript";

// Each version of TypeScript numbers the kinds of node in its own way, and gives them the same names.

export type Kinds = typeof ts.SyntaxKind;

const kindsByTree = new WeakMap<ts.SourceFile, Kinds>();

/** Notes which compiler has parsed a tree. */
export function withKinds(tree: ts.SourceFile | undefined, kinds: Kinds): ts.SourceFile | undefined {
  if (tree) kindsByTree.set(tree, kinds);
  return tree;
}

/** The numbers of the kinds, for a node of a tree that `treeOf` has given. */
export function kindsOf(node: ts.Node): Kinds {
  const kinds = kindsByTree.get(node.getSourceFile());
  if (!kinds) throw new Error(`${node.getSourceFile().fileName} does not come from a program.`);
  return kinds;
}
