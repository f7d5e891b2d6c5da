import { cpSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import ts from "typescript";
import { newest, strict, type Version } from "../../../scripts/lib/compilers";
import { scratch, writeFiles } from "../../../scripts/lib/files";
import { nodesIn } from "../../../scripts/lib/nodes";
import { dist, root } from "../../../scripts/lib/project";
import { errorsIn } from "../../support/errors";

export const strictest = { noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true };
const typeTestOptions = { ...strict, resolveJsonModule: true };

/** tsd brings one compiler. For the others, `expectType<T>(value)` becomes a call that demands the very same type. */
export const expectType = `
type IsSame<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
export declare function expectType<Expected>(): <Actual>(
  this: IsSame<Actual, Expected> extends true ? void : { expected: Expected; actual: Actual },
  value: Actual,
) => void;`;

function withoutTsd(text: string) {
  const source = ts.createSourceFile("test.ts", text, ts.ScriptTarget.Latest);
  const ends = nodesIn(source)
    .filter(ts.isCallExpression)
    .filter((call) => call.expression.getText(source) === "expectType")
    .map((call) => call.arguments.pos - 1);
  return ends.sort((a, b) => b - a).reduce((out, end) => `${out.slice(0, end)}()${out.slice(end)}`, text);
}

export interface TypeTestRun {
  /** Names in tests-d/, without the suffix. */
  tests: string[];
  /** Entries to load first, in this order. */
  load?: string[];
  options?: object;
  /** Loads the self-contained files for copying, in place of those that the package loads. */
  copies?: boolean;
  /** Files to add or replace, by their path in the project. */
  files?: Record<string, string>;
}

/** A project that holds the type tests beside a copy of dist/. */
function projectOf({ tests, load = [], options, copies, files = {} }: TypeTestRun, rewrite = (text: string) => text) {
  const directory = scratch();
  const folder = copies ? "dist" : "dist/parts";
  const textOf = (path: string) => readFileSync(join(root, path), "utf8").replaceAll("../dist/", `../${folder}/`);
  const paths = tests.map((name) => `tests-d/${name}.test-d.ts`);
  cpSync(dist, join(directory, "dist"), { recursive: true, filter: (path) => !path.includes(join(dist, "eslint")) });
  cpSync(join(root, "tests-d/fixtures"), join(directory, "tests-d/fixtures"), { recursive: true });
  writeFiles(directory, {
    ...Object.fromEntries(paths.map((path) => [path, rewrite(textOf(path))])),
    ...files,
  });
  // `skipDefaultLibCheck` saves time on the compiler's own files; the pack's are still checked.
  const lib = ["esnext", ...(tests.includes("object-iteration") || tests.includes("global") ? ["dom"] : [])];
  const compilerOptions = { ...typeTestOptions, lib, skipDefaultLibCheck: true, ...options };
  return { directory, compilerOptions, files: [...load.map((entry) => `${folder}/${entry}.d.ts`), ...paths] };
}

/** Compiles type tests with one of the four compilers, and returns the errors. */
export function typeErrors(version: Version, run: TypeTestRun) {
  const { directory, compilerOptions, files } = projectOf(run, withoutTsd);
  writeFiles(directory, { "tsd.d.ts": expectType });
  return errorsIn(version, directory, {
    compilerOptions: { ...compilerOptions, paths: { tsd: ["./tsd.d.ts"] } },
    files,
  });
}

/**
 * Lays type tests out once, for the newest compiler. Gives the function that tells whether they fail when some built files
 * have another text. An error in the declarations themselves does not count, since a user's `skipLibCheck` hides it.
 */
export function judgeFor(run: TypeTestRun) {
  const { directory, compilerOptions, files } = projectOf(run, withoutTsd);
  writeFiles(directory, { "tsd.d.ts": expectType });
  const config = { compilerOptions: { ...compilerOptions, paths: { tsd: ["./tsd.d.ts"] }, skipLibCheck: true }, files };
  return (replaced: Record<string, string>) => {
    writeFiles(directory, replaced);
    const errors = errorsIn(newest, directory, config);
    for (const path of Object.keys(replaced)) cpSync(join(root, path), join(directory, path));
    return errors.some((error) => error.startsWith("tests-d"));
  };
}

/** Runs type tests through tsd, and returns the errors. */
export async function tsdErrors(run: TypeTestRun) {
  const { directory, compilerOptions, files } = projectOf(run);
  writeFiles(directory, { "package.json": "{}", "tsconfig.json": JSON.stringify({ compilerOptions }) });
  const { default: tsd } = createRequire(__filename)("tsd") as typeof import("tsd");
  const diagnostics = await tsd({ cwd: directory, typingsFile: "dist/parts/global.d.ts", testFiles: files });
  return diagnostics.map(({ fileName, line, message }) => `${relative(directory, fileName)}:${line} ${message}`);
}
