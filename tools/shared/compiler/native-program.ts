import { resolve } from "node:path";
import type ts from "typescript";
import type * as native from "typescript-7.1/sync" with { "resolution-mode": "import" };
import { withKinds, type Kinds } from "./kinds";
import { askedOnce, type Diagnostic, type Program } from "./program";

// A program of TypeScript 7.

function textOf({ text, messageChain = [] }: native.Diagnostic): string {
  return [text, ...messageChain.map(textOf)].join("\n");
}

export function diagnosticOf(error: native.Diagnostic): Diagnostic {
  return {
    file: resolve(error.fileName ?? ""),
    at: error.pos,
    code: error.code,
    text: textOf(error),
    isUnused: Boolean(error.reportsUnnecessary),
  };
}

/** Its types, symbols and nodes go under the names of the classic API, with which they agree in all that is used here. */
export function fromNative(project: native.Project, kinds: Kinds): Omit<Program, "with" | "close"> {
  const [program, checker] = [askedOnce(project.program), askedOnce(project.checker)];
  return {
    checker: checker as unknown as ts.TypeChecker,
    resolveName: (name, meaning, location) => checker.resolveName(name, meaning, location as never),
    exportOf: (namespace, name) => checker.getMemberInModuleExports(namespace as never, name),
    membersOf(type) {
      const union = askedOnce(type as unknown as { isUnionType(): boolean; getTypes(): ts.Type[] });
      return union.isUnionType() ? union.getTypes() : [type];
    },
    declarationOf: (handle) => askedOnce(handle as native.NodeHandle).resolve(project) as never,
    treeOf: (path) => withKinds(program.getSourceFile(path) as never, kinds),
    filesRead: () => program.getSourceFileNames(),
    options: () => program.getCompilerOptions() as ts.CompilerOptions,
    errorsOf: (step, path) => program[`get${step}Diagnostics`](path).map(diagnosticOf),
    typesAt: (nodes) => (nodes.length > 0 ? (checker.getTypeAtLocation(nodes as never[]) as never) : []),
    glance: {
      symbolsAt: (path, offsets) => (offsets.length > 0 ? checker.getSymbolAtPosition(path, offsets) : []),
      typesAt: (path, offsets) => (offsets.length > 0 ? (checker.getTypeAtPosition(path, offsets) as never) : []),
    },
  };
}
