import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type ts from "typescript";
import type { Config, Diagnostic } from "./compilation";

const load = createRequire(__filename);

/** Parsing the standard library is most of a small compilation, so its files are kept, as an editor keeps them. */
const libraries = new Map<string, ts.SourceFile | undefined>();

function build(compiler: typeof ts, directory: string, config: Config): ts.Program {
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
  return compiler.createProgram({ rootNames: fileNames, options, host, configFileParsingDiagnostics: errors });
}

/** The program that a tsconfig describes, for the `typescript` package. A bad config is an error. */
export function programOf(directory: string, config: Config): ts.Program {
  const compiler = load("typescript") as typeof ts;
  const program = build(compiler, directory, config);
  const errors = program.getConfigFileParsingDiagnostics();
  if (errors.length > 0) throw new Error(compiler.formatDiagnostics(errors, compiler.createCompilerHost({})));
  return program;
}

/** What `tsc` reports for a project, from a compiler with the classic API that stays loaded. */
export function diagnosticsOf(packageName: string, directory: string, config: Config): Diagnostic[] {
  const compiler = load(packageName) as typeof ts;
  const program = build(compiler, directory, config);
  const checked = compiler.getPreEmitDiagnostics(program);
  const emitted = program.getCompilerOptions().noEmit ? [] : program.emit().diagnostics;
  return [...checked, ...emitted].map(({ file, start = 0, code, messageText }) => {
    const { line = -1, character = -1 } = file?.getLineAndCharacterOfPosition(start) ?? {};
    const message = compiler.flattenDiagnosticMessageText(messageText, "\n");
    return { file: file ? join(file.fileName) : "", line: line + 1, column: character + 1, code: `TS${code}`, message };
  });
}
