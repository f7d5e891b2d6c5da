import { relative } from "node:path";
import ts from "typescript";
import { nodesIn } from "../lib/nodes";

// What the command and the fix of `needless-cast` promise, checked by compiling the code before and after them.
// None of this uses tools/, so a fault in its reasoning is not repeated here.

/** The JavaScript of a file as a tree without its brackets and comments. What brackets mean shows in the tree's shape. */
function javaScriptOf({ text, fileName }: ts.SourceFile): string {
  const compilerOptions = { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.Preserve, jsx: ts.JsxEmit.Preserve };
  const { outputText } = ts.transpileModule(text, { fileName, compilerOptions });
  const output = ts.createSourceFile("output.jsx", outputText, ts.ScriptTarget.Latest, true);

  function shapeOf(node: ts.Node): string {
    if (ts.isParenthesizedExpression(node)) return shapeOf(node.expression);
    const children: string[] = [];
    node.forEachChild((child) => void children.push(shapeOf(child)));
    const link = ts.isOptionalChain(node) ? "?" : "";
    return `${node.kind}${link}(${children.length > 0 ? children.join() : node.getText()})`;
  }
  return output.statements.map(shapeOf).join();
}

function isInType(node: ts.Node): boolean {
  return ts.findAncestor(node, (each) => ts.isTypeNode(each) || ts.isImportDeclaration(each)) !== undefined;
}

/** Each name and each property access of the code, with how often its type says `any` or `unknown`. No cast is among them. */
function untypedIn(program: ts.Program, source: ts.SourceFile): { node: ts.Node; count: number }[] {
  const checker = program.getTypeChecker();
  return nodesIn(source)
    .filter((node) => ts.isIdentifier(node) || ts.isElementAccessExpression(node))
    .filter((node) => !isInType(node))
    .map((node) => {
      const type = checker.typeToString(checker.getTypeAtLocation(node), undefined, ts.TypeFormatFlags.NoTruncation);
      return { node, count: type.match(/\b(any|unknown)\b/g)?.length ?? 0 };
    });
}

const lineAt = (source: ts.SourceFile, offset: number): number => source.getLineAndCharacterOfPosition(offset).line + 1;

/** A fix moves lines and changes how a type is printed. So an error is new if its file had fewer with that code. */
function newErrors(before: readonly ts.Diagnostic[], after: readonly ts.Diagnostic[]): ts.Diagnostic[] {
  const countOf = (errors: readonly ts.Diagnostic[], code: number): number =>
    errors.filter((error) => error.code === code).length;
  return after.filter((error) => countOf(after, error.code) > countOf(before, error.code));
}

function errorsIn(program: ts.Program, source: ts.SourceFile): ts.Diagnostic[] {
  const inDeclarations = program.getCompilerOptions().declaration ? program.getDeclarationDiagnostics(source) : [];
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source), ...inDeclarations];
}

/** Each new error, each new `any` or `unknown`, and each file whose JavaScript has changed. The programs have the same files. */
export function brokenPromises(before: ts.Program, after: ts.Program, folder: string): string[] {
  return before.getRootFileNames().flatMap((file) => {
    const [old, fixed] = [before.getSourceFile(file), after.getSourceFile(file)];
    if (!old || !fixed) throw new Error(`${file} was not read.`);
    if (old.isDeclarationFile) return [];
    const name = relative(folder, file);
    const faults = newErrors(errorsIn(before, old), errorsIn(after, fixed)).map(
      ({ start = 0, code }) => `${name}:${lineAt(fixed, start)} has the new error TS${code}`,
    );
    if (old.text === fixed.text) return faults;
    if (javaScriptOf(old) !== javaScriptOf(fixed)) return [...faults, `${name} gives other JavaScript`];

    const counts = untypedIn(before, old);
    const looser = untypedIn(after, fixed).filter(({ count }, index) => count > (counts[index]?.count ?? 0));
    return [
      ...faults,
      ...looser.map(({ node }) => `${name}:${lineAt(fixed, node.getStart())} \`${node.getText()}\` is less typed`),
    ];
  });
}
