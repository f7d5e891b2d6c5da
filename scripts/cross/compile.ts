import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { getOrInsert, groupedBy } from "../../tools/shared/lib";
import type { Diagnostic } from "../lib/compilation";
import { diagnose, strict, type Version } from "../lib/compilers";
import { scratch, writeFiles } from "../lib/files";
import { fileOf, given, type Subject, type Use } from "./lines";

/** Every use on every subject, and how to compile them. */
export interface Program {
  subjects: Subject[];
  uses: Use[];
  version: Version;
  lib?: string[];
  /** The folder in which the subjects' packages are installed. */
  parent?: string;
  /** Also writes the declaration files, and compiles them with `skipLibCheck` off. */
  emits?: boolean;
}

/** The errors of a line, by the indexes of its subject and its use. */
export type Errors = (subject: number, use: number) => Diagnostic[];

/** Writes a program, and gives the function that compiles it with some declaration files. */
export function compilerOf(program: Program): (pack: string[]) => Errors {
  const { subjects, uses, version, lib = ["esnext"], parent, emits } = program;
  const directory = scratch(parent);
  const names = subjects.map((_, index) => `${index}.ts`);
  writeFiles(directory, Object.fromEntries(subjects.map((each, index) => [`${index}.ts`, fileOf(each, uses)])));
  // The compiler reports no type errors at all after a syntax error, so one line must fail.
  writeFiles(directory, { "given.d.ts": given, "canary.ts": "const canary: 1 = 2;" });

  function errorsOf(files: string[], options: object): Diagnostic[] {
    const compilerOptions = { ...strict, lib, ...options };
    const errors = diagnose(version, directory, { compilerOptions, files: [...files, "given.d.ts", "canary.ts"] });
    const others = errors.filter(({ file }) => basename(file) !== "canary.ts");
    if (others.length === errors.length) throw new Error(`Nothing was checked: ${errors[0]?.message}`);
    return others;
  }

  /** The errors of the source, and those of its declarations as if they stood in the line that they come from. */
  function errorsWithEmit(pack: string[]): Diagnostic[] {
    const outDir = scratch(directory);
    const options = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: ".", outDir };
    const inSource = errorsOf([...pack, ...names], { ...options, skipLibCheck: true });
    // A file with an error in its declarations is not written.
    const written = names.map((name) => join(outDir, name.replace(".ts", ".d.ts"))).filter((file) => existsSync(file));
    const inOutput = errorsOf([...pack, ...written], { skipDefaultLibCheck: true });
    return [...inSource, ...inOutput.map(inItsSource)];
  }

  function inItsSource(error: Diagnostic): Diagnostic {
    const above = readFileSync(error.file, "utf8").split("\n").slice(0, error.line).join("\n");
    const line = above.match(/(?<=^export declare const line)\d+/gm)?.at(-1);
    if (!line) throw new Error(`${error.file}:${error.line} ${error.code} ${error.message}`);
    return { ...error, file: join(directory, basename(error.file).replace(".d.ts", ".ts")), line: Number(line) };
  }

  function compileWith(pack: string[]): Errors {
    const errors = emits ? errorsWithEmit(pack) : errorsOf([...pack, ...names], { skipLibCheck: true });
    const byLine = groupedBy(errors, ({ file, line }) => `${file}:${line}`);
    return (subject, use) => byLine.get(join(directory, `${subject}.ts:${use + 1}`)) ?? [];
  }

  // Two set-ups may share the same files with a release.
  const compiled = new Map<string, Errors>();
  return (pack) => getOrInsert(compiled, pack.join(), () => compileWith(pack));
}
