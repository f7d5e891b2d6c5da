import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import ts from "typescript";
import { root } from "../lib/project";

const namedExports = `// Never runs. Node reads it to learn which names an ES module may import.
0 && (module.exports = { meta, rules, configs });
`;

/** Compiles the ESLint plugin to CommonJS, which both kinds of config file can load. */
export function buildPlugin(directory: string): void {
  const program = ts.createProgram([join(root, "eslint/index.ts")], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    types: [],
    skipLibCheck: true,
    declaration: true,
    noEmitOnError: true,
  });
  mkdirSync(directory);
  const { diagnostics } = program.emit(undefined, (path, text) => {
    // The other declarations are internal, and name packages that a user may not have.
    if (path.endsWith(".js") || basename(path) === "index.d.ts") writeFileSync(join(directory, basename(path)), text);
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  appendFileSync(join(directory, "index.js"), namedExports);
}
