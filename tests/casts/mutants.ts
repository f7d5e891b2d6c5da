// A copy of the built tools in which any one condition of the engine can be removed while it runs.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { writeFiles } from "../../scripts/lib/files";
import { nodesIn } from "../../scripts/lib/nodes";
import { root } from "../../scripts/lib/project";
import tsconfig from "../../tsconfig.json";

/** A condition that is removed: it is taken to have one value, whatever it gives. */
export interface Mutant {
  /** The file, the function and the condition. */
  name: string;
  value: boolean;
  /** Whether the engine still compiles without it. */
  compiles(): boolean;
}

/** The copy calls this with the number of each mutant, and with what its condition has given. */
export const hook = "throughCondition";

const { AmpersandAmpersandToken: and, BarBarToken: or } = ts.SyntaxKind;
const inner = (node: ts.Node): ts.Node => (ts.isParenthesizedExpression(node) ? inner(node.expression) : node);
const operatorOf = (node: ts.Node) => (ts.isBinaryExpression(node) ? node.operatorToken.kind : undefined);
const isLogical = (node: ts.Node) => [and, or].some((kind) => kind === operatorOf(inner(node)));

/** The value with which a part of `&&` or `||` has no say, and with which an `if` or a `?` is passed over. */
function neutralValueOf(node: ts.Node): boolean | undefined {
  const { parent } = node;
  if (isLogical(node) || !ts.isExpression(node)) return undefined;
  if (isLogical(parent) && ts.isBinaryExpression(parent)) return operatorOf(parent) === and;
  const test = ts.isIfStatement(parent) ? parent.expression : ts.isConditionalExpression(parent) && parent.condition;
  return test === node ? false : undefined;
}

/** `tree` or `!tree`, where that only keeps the compiler from seeing an `undefined`. It cannot be removed from the source. */
function isTestOfPresence(node: ts.Node, checker: ts.TypeChecker): boolean {
  const comparison = ts.isBinaryExpression(node) && node.right.getText() === "undefined" ? node.left : undefined;
  const tested = comparison ?? (ts.isPrefixUnaryExpression(node) ? node.operand : node);
  if (!ts.isIdentifier(tested)) return false;
  const type = checker.getTypeAtLocation(tested);
  const isBoolean = checker.getNonNullableType(type).flags & ts.TypeFlags.BooleanLike;
  return !isBoolean && checker.isTypeAssignableTo(checker.getUndefinedType(), type);
}

function nameOf(node: ts.Node, file: string): string {
  const owner = ts.findAncestor(node, (each) => ts.isFunctionLike(each) && each.name !== undefined);
  const name = owner && ts.getNameOfDeclaration(owner as ts.Declaration)?.getText();
  return `${file} ${name ?? "top"}: ${node.getText().replace(/\s+/g, " ")}`;
}

/** Rewrites the engine in a copy of the package, and gives its mutants by their numbers. */
export function instrument(copy: string): Mutant[] {
  const folder = join(root, "tools/shared/casts");
  const files = readdirSync(folder);
  const compilerOptions = ts.convertCompilerOptionsFromJson(tsconfig.compilerOptions, root).options;
  const [paths, host] = [files.map((file) => join(folder, file)), ts.createCompilerHost(compilerOptions, true)];
  const program = ts.createProgram(paths, compilerOptions, host);

  function compilesWith(node: ts.Node, value: boolean): boolean {
    const { fileName, text, languageVersion } = node.getSourceFile();
    const changed = `${text.slice(0, node.getStart())}(${value} as boolean)${text.slice(node.end)}`;
    const tree = ts.createSourceFile(fileName, changed, languageVersion, true);
    const getSourceFile = (name: string) => (name === fileName ? tree : program.getSourceFile(name));
    const errors = ts.createProgram(paths, compilerOptions, { ...host, getSourceFile }).getSemanticDiagnostics(tree);
    assert.deepEqual(program.getSemanticDiagnostics(node.getSourceFile()), []);
    return errors.length === 0;
  }
  const checker = program.getTypeChecker();
  const mutants: Mutant[] = [];

  for (const file of files) {
    const insertions: [offset: number, text: string][] = [];
    for (const node of nodesIn(program.getSourceFile(join(folder, file))!).slice(1)) {
      const value = neutralValueOf(node);
      if (value === undefined || isTestOfPresence(node, checker)) continue;
      insertions.push([node.getStart(), `${hook}(${mutants.length}, `], [node.end, ")"]);
      mutants.push({ name: nameOf(node, file), value, compiles: () => compilesWith(node, value) });
    }
    let text = readFileSync(join(folder, file), "utf8");
    for (const [offset, added] of insertions.sort((a, b) => a[0] - b[0]).reverse())
      text = text.slice(0, offset) + added + text.slice(offset);
    writeFiles(copy, {
      [`dist/shared/casts/${file.replace(".ts", ".js")}`]: ts.transpile(text, {
        target: compilerOptions.target,
        module: ts.ModuleKind.CommonJS,
      }),
    });
  }
  return mutants;
}
