import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type ts from "typescript";
import type { Config, Diagnostic } from "./compilers";

const load = createRequire(__filename);

/** Parsing the standard library is most of a small compilation, so its files are kept, as an editor keeps them. */
const libraries = new Map<string, ts.SourceFile | undefined>();

/** What `tsc` reports for a project, from a compiler with the classic API that stays loaded. */
export function diagnosticsOf(packageName: string, directory: string, config: Config): Diagnostic[] {
  const compiler = load(packageName) as typeof ts;
  const path = join(directory, "tsconfig.json");
  const { fileNames, options, errors } = compiler.parseJsonConfigFileContent(config, compiler.sys, directory, {}, path);
  const plain = compiler.createCompilerHost(options);
  const libraryFolder = dirname(plain.getDefaultLibFileName(options));
  const host: ts.CompilerHost = {
    ...plain,
    getCurrentDirectory: () => directory,
    getSourceFile(file, ...rest) {
      if (dirname(file) !== libraryFolder) return plain.getSourceFile(file, ...rest);
      if (!libraries.has(file)) libraries.set(file, plain.getSourceFile(file, ...rest));
      return libraries.get(file);
    },
  };
  const program = compiler.createProgram({ rootNames: fileNames, options, host, configFileParsingDiagnostics: errors });
  const found = [...compiler.getPreEmitDiagnostics(program), ...(options.noEmit ? [] : program.emit().diagnostics)];
  return found.map(({ file, start = 0, code, messageText }) => {
    const { line = -1, character = -1 } = file?.getLineAndCharacterOfPosition(start) ?? {};
    const message = compiler.flattenDiagnosticMessageText(messageText, "\n");
    return { file: file ? join(file.fileName) : "", line: line + 1, column: character + 1, code: `TS${code}`, message };
  });
}
