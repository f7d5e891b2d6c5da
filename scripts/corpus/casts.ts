import ts from "typescript";
import { nodesIn } from "../lib/nodes";

function isCastOfList(node: ts.Node): node is ts.AsExpression {
  if (!ts.isAsExpression(node) || !ts.isCallExpression(node.expression)) return false;
  return /^Object\.(keys|values|entries)$/.test(node.expression.expression.getText());
}

/** The casts around `Object.keys`, `values` and `entries`. One is needless if the call fits its type without an `any`. */
export function countCasts(program: ts.Program): { all: number; needless: number } {
  const checker = program.getTypeChecker();
  const casts = program
    .getRootFileNames()
    .flatMap((file) => program.getSourceFile(file) ?? [])
    .flatMap((source) => nodesIn(source).filter(isCastOfList));
  const needless = casts.filter((cast) => {
    const type = checker.getTypeAtLocation(cast.expression);
    const isLoose = /^(any|\[string, any\])\[\]$/.test(checker.typeToString(type));
    return !isLoose && checker.isTypeAssignableTo(type, checker.getTypeAtLocation(cast));
  });
  return { all: casts.length, needless: needless.length };
}
