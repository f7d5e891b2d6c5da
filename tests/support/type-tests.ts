import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { compile, strict, type Version } from "../../scripts/lib/compilers";
import { scratch, writeFiles } from "../../scripts/lib/files";
import { dist, root } from "../../scripts/lib/project";

export const strictest = { noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true };
export const typeTestOptions = { ...strict, lib: ["es2023", "dom"], resolveJsonModule: true };

/** tsd brings one compiler. For the others, `expectType<T>(value)` becomes a call that demands the very same type. */
const expectType = `
type IsSame<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
export declare function expectType<Expected>(): <Actual>(
  this: IsSame<Actual, Expected> extends true ? void : { expected: Expected; actual: Actual },
  value: Actual,
) => void;`;

function withoutTsd(text: string) {
  const ends: number[] = [];
  const source = ts.createSourceFile("test.ts", text, ts.ScriptTarget.Latest);
  (function visit(node: ts.Node) {
    if (ts.isCallExpression(node) && node.expression.getText(source) === "expectType")
      ends.push(node.arguments.pos - 1);
    node.forEachChild(visit);
  })(source);
  return ends.sort((a, b) => b - a).reduce((out, end) => `${out.slice(0, end)}()${out.slice(end)}`, text);
}

export interface TypeTestRun {
  /** Names in tests-d/, without the suffix. */
  tests: string[];
  /** Entries to load first, in this order. */
  load?: string[];
  options?: object;
  /** Files to add or replace, by their path in the project. */
  files?: Record<string, string>;
}

/** Compiles type tests against a copy of the built bundles, and returns the errors. */
export function typeErrors(version: Version, { tests, load = [], options, files = {} }: TypeTestRun) {
  const directory = scratch();
  const paths = tests.map((name) => `tests-d/${name}.test-d.ts`);
  cpSync(dist, join(directory, "dist"), { recursive: true, filter: (path) => !path.includes(join(dist, "eslint")) });
  cpSync(join(root, "tests-d/fixtures"), join(directory, "tests-d/fixtures"), { recursive: true });
  writeFiles(directory, {
    ...Object.fromEntries(paths.map((path) => [path, withoutTsd(readFileSync(join(root, path), "utf8"))])),
    "tsd.d.ts": expectType,
    ...files,
  });
  const { diagnostics } = compile(version, directory, {
    // `skipDefaultLibCheck` saves time on the compiler's own files; the pack's are still checked.
    compilerOptions: { ...typeTestOptions, skipDefaultLibCheck: true, paths: { tsd: ["./tsd.d.ts"] }, ...options },
    files: [...load.map((entry) => `dist/${entry}.d.ts`), ...paths],
  });
  return diagnostics.map(
    ({ file, line, code, message }) => `${file.slice(directory.length + 1)}:${line} ${code} ${message}`,
  );
}
