import { resolve } from "node:path";
import type ts from "typescript";
import type { Program } from "../compiler";
import { functionKinds, is, nodesIn, type Kind } from "./nodes";

// Whether it matters that a module is loaded. If it does, an import of it must outlive the last call of its helper.

const effectKinds: Kind[] = [
  "AwaitExpression",
  "CallExpression",
  "Decorator",
  "ExpressionStatement",
  "NewExpression",
  "TaggedTemplateExpression",
];

const makesCollection = (node: ts.Node): boolean => /^new (Weak)?(Map|Set)\b/.test(node.getText());

type Load = ts.ImportDeclaration | ts.ExportDeclaration;

/** The file that declares something, as a tree that can be walked. */
export function treeOfDeclaration(program: Program, handle: object | undefined): ts.SourceFile | undefined {
  const declaration = handle && program.declarationOf(handle);
  return declaration && program.treeOf(resolve(declaration.getSourceFile().fileName));
}

/** Whether an import runs code that does more than declare. A package is trusted not to, unless it is imported for that alone. */
export function runsCode(program: Program, load: Load, seen = new Set<ts.SourceFile>()): boolean {
  const text = load.getText();
  if (!load.moduleSpecifier || /^\w+\s+type\s/.test(text)) return false;
  if (/^import\s*["']/.test(text)) return true;
  const module = program.checker.getSymbolAtLocation(load.moduleSpecifier);
  const tree = treeOfDeclaration(program, module?.valueDeclaration);
  if (!tree || tree.isDeclarationFile || seen.has(tree)) return false;
  seen.add(tree);
  if (!nodesIn(tree, effectKinds, functionKinds).every(makesCollection)) return true;
  return tree.statements.some(
    (each) => is(each, "ImportDeclaration", "ExportDeclaration") && runsCode(program, each, seen),
  );
}
