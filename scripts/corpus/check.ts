import { resolve } from "node:path";
import type { Config, Diagnostic } from "../lib/compilation";
import { compile, countingFlags, newest, type Version } from "../lib/compilers";
import { scratch } from "../lib/files";

/** A line that must fail. The compiler reports no type errors at all after a bad option or a syntax error. */
const canary = resolve(__dirname, "canary.ts");

export interface Checked {
  sourceFiles: number;
  diagnostics: Diagnostic[];
  output: string;
}

interface Options {
  version?: Version;
  /** Has the compiler print its figures too. */
  isCounted?: boolean;
}

/** Type-checks a project, and makes sure that its source and its declaration files were really checked. */
export function check(source: string, config: Config, { version = newest, isCounted = false }: Options = {}): Checked {
  const declarations = config.files ?? [];
  const { diagnostics, output } = compile(version, scratch(), { ...config, files: [...declarations, canary] }, [
    "--listFiles",
    ...(isCounted ? countingFlags(version) : []),
  ]);
  const listed = output.split(/\r?\n/).map((line) => resolve(line));
  const sourceFiles = listed.filter((file) => file.startsWith(source)).length;
  const absent = declarations.find((file) => !listed.includes(file));
  if (sourceFiles === 0) throw new Error(`${source} was not checked: it holds no source file.`);
  if (absent) throw new Error(`${source} was not checked: ${absent} is missing. Run \`npm run build\`.`);
  if (!diagnostics.some(({ file }) => file === canary)) {
    throw new Error(`${source} was not checked: the compiler stopped early.\n${diagnostics[0]?.message ?? ""}`);
  }
  return { sourceFiles, output, diagnostics: diagnostics.filter(({ file }) => file !== canary) };
}

/** The diagnostics at places that had none. The wording of an old error may change with the types it names. */
export function newDiagnostics(before: Diagnostic[], after: Diagnostic[]): Diagnostic[] {
  const place = ({ file, line, column }: Diagnostic): string => `${file}:${line}:${column}`;
  const old = new Set(before.map(place));
  return after.filter((diagnostic) => !old.has(place(diagnostic)));
}
