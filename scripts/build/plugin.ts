import { appendFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { writeFiles } from "../lib/files";
import { root } from "../lib/project";

const sources = join(root, "eslint");

const namedExports = `// Never runs. Node reads it to learn which names an ES module may import.
0 && (module.exports = { meta, rules, configs });
`;

/** Compiles the ESLint plugin to CommonJS, which both kinds of config file can load. */
export function buildPlugin(directory: string): void {
  const program = ts.createProgram([join(sources, "index.ts")], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    lib: ["lib.es2023.d.ts"],
    types: ["node"],
    rootDir: sources,
    skipLibCheck: true,
    declaration: true,
    noEmitOnError: true,
  });
  const { diagnostics } = program.emit(undefined, (path, text) => {
    // The other declarations are internal, and name packages that a user may not have.
    const name = relative(sources, path);
    if (name.endsWith(".js") || name === "index.d.ts") writeFiles(directory, { [name]: text });
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  appendFileSync(join(directory, "index.js"), namedExports);
}
