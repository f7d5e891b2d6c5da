import { appendFileSync, chmodSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { compile, newest } from "../lib/compilers";
import { describe } from "../lib/diagnostics";
import { scratch } from "../lib/files";
import { root } from "../lib/project";

const namedExports = `// Never runs. Node reads it to learn which names an ES module may import.
0 && (module.exports = { meta, rules, configs });
`;

/** Compiles the command and the lint plugin to CommonJS, which both kinds of config file can load. */
export function buildTools(directory: string): void {
  const compilerOptions = {
    strict: true,
    target: "es2022",
    lib: ["es2023"],
    module: "node16",
    types: ["node"],
    skipLibCheck: true,
    declaration: true,
    rootDir: join(root, "tools"),
    outDir: directory,
  };
  const files = ["eslint/index", "command/index", "command/worker"].map((name) => join(root, `tools/${name}.ts`));
  const { diagnostics } = compile(newest, scratch(), { compilerOptions, files });
  if (diagnostics.length > 0) throw new Error(diagnostics.map((each) => describe(each, root)).join("\n"));
  // The other declarations are internal, and name packages that a user may not have.
  for (const file of readdirSync(directory, { recursive: true, encoding: "utf8" })) {
    if (file.endsWith(".d.ts") && file !== join("eslint", "index.d.ts")) rmSync(join(directory, file));
  }
  appendFileSync(join(directory, "eslint/index.js"), namedExports);
  chmodSync(join(directory, "command/index.js"), 0o755);
}
