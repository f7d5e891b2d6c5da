import { resolve } from "node:path";
import type ts from "typescript";
import { withKinds } from "./kinds";
import { askedOnce, asking, type Declaration, type Diagnostic, type Program, type Texts } from "./program";

// A program of TypeScript 5 or 6.

type TypeScript = typeof ts;

export function diagnosticOf(typescript: TypeScript, error: ts.Diagnostic): Diagnostic {
  return {
    file: resolve(error.file?.fileName ?? ""),
    at: error.start ?? 0,
    code: error.code,
    text: typescript.flattenDiagnosticMessageText(error.messageText, "\n"),
    isUnused: Boolean(error.reportsUnnecessary),
  };
}

/** A host that reads a referenced project from its source, as an editor does. Its output may be missing or old. */
export function plainHost(typescript: TypeScript, options: ts.CompilerOptions): ts.CompilerHost {
  return Object.assign(typescript.createCompilerHost(options, true), {
    jsDocParsingMode: typescript.JSDocParsingMode.ParseForTypeErrors,
    useSourceOfProjectReferenceRedirect: () => true,
  });
}

/** It takes over the trees of all other files, and how their imports were resolved. */
function programWith(typescript: TypeScript, oldProgram: ts.Program, texts: Texts): ts.Program {
  const options = oldProgram.getCompilerOptions();
  const plain = plainHost(typescript, options);
  const trees = new Map(oldProgram.getSourceFiles().map((tree) => [tree.fileName, unredirected(tree)]));
  const folder = oldProgram.getCurrentDirectory();
  const host: ts.CompilerHost = {
    ...plain,
    getCurrentDirectory: () => folder,
    getSourceFile(name, how) {
      const text = texts[resolve(name)];
      if (text !== undefined) return typescript.createSourceFile(name, text, how, true);
      return trees.get(name) ?? plain.getSourceFile(name, how);
    },
  };
  const [rootNames, projectReferences] = [oldProgram.getRootFileNames(), oldProgram.getProjectReferences()];
  return typescript.createProgram({ rootNames, options, projectReferences, host, oldProgram });
}

/** Where a package is installed twice, a program has a stand-in for each file of the second copy. */
function unredirected(tree: ts.SourceFile): ts.SourceFile {
  return (tree as { redirectInfo?: { unredirected: ts.SourceFile } }).redirectInfo?.unredirected ?? tree;
}

/** The module that has made a program. A linter's parser has loaded it, and a project may have several. */
export function makerOf(program: ts.Program): TypeScript | undefined {
  const [tree] = program.getSourceFiles();
  const modules = Object.entries(require.cache).filter(([path]) => path.endsWith("typescript.js"));
  return modules.map(([, loaded]) => loaded?.exports as TypeScript).find((each) => tree && each.isSourceFile?.(tree));
}

export function fromClassic(typescript: TypeScript, program: ts.Program): Program {
  const checker = askedOnce(asking(() => program.getTypeChecker()));
  return {
    checker,
    treeOf: (path) => withKinds(program.getSourceFile(path), typescript.SyntaxKind),
    resolveName: (name, meaning, location) => checker.resolveName(name, location, meaning, false),
    exportOf: (namespace, name) => checker.tryGetMemberInModuleExports(name, namespace as ts.Symbol),
    membersOf: (type) => ((type as ts.Type).isUnion() ? (type as ts.UnionType).types : [type]),
    declarationOf: (declaration) => declaration as Declaration,
    filesRead: () => program.getSourceFiles().map(({ fileName }) => fileName),
    options: () => program.getCompilerOptions(),
    errorsOf(step, path) {
      const tree = path === undefined ? undefined : program.getSourceFile(path);
      return asking(() => program[`get${step}Diagnostics`](tree)).map((error) => diagnosticOf(typescript, error));
    },
    typesAt: (nodes) => nodes.map((node) => checker.getTypeAtLocation(node)),
    with: (texts) =>
      fromClassic(
        typescript,
        asking(() => programWith(typescript, program, texts)),
      ),
    close() {},
  };
}
