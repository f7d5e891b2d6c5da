import { basename, join } from "node:path";
import { diagnose, strict, type Diagnostic, type Version } from "../lib/compilers";
import { scratch, writeFiles } from "../lib/files";
import { groupedBy } from "../../eslint/lib";
import { devicesIn } from "./devices";
import { limits } from "./limits";
import type { Subject } from "./subjects";
import { given, type Use } from "./uses";

// Crosses subjects with uses, and compiles the result without the pack and with it.

export interface Crossing {
  subjects: Subject[];
  uses: Use[];
  version: Version;
  /** The declaration files of each set-up to try. */
  packs: string[][];
  lib?: string[];
  /** The folder in which the subjects' packages are installed. */
  parent?: string;
}

export interface Findings {
  /** The lines that compile with the standard library, and the mistakes that do not. */
  tried: number;
  faults: string[];
  /** The limits that explained an error. */
  limitsMet: Set<string>;
}

/** One file for each subject, with one line for each use. */
export function fileOf({ declaration, key }: Subject, uses: Use[]): string {
  const lines = uses.map(({ code }) => `void ((x: S) => { ${code.replaceAll("KEY", () => key)} });`);
  return [...lines, declaration, "export {};"].join("\n");
}

function limitFor(use: Use, pack: string[], { code }: Diagnostic): string | undefined {
  return use.limits?.find((name) => {
    const { codes = [], entry } = limits[name] ?? {};
    const isLoaded = !entry || pack.some((file) => basename(file) === `${entry}.d.ts`);
    return codes.includes(code) && isLoaded;
  });
}

/** What is wrong with the errors of one line, if the standard library refuses it too. */
function faultInMistake(standard: Diagnostic[], ours: Diagnostic[]): string | undefined {
  const places = (errors: Diagnostic[]): string => errors.map(({ column }) => column).join();
  if (ours.length === 0) return "the error is lost";
  return places(ours) === places(standard) ? undefined : "the error has moved";
}

export function cross({ subjects, uses, version, packs, lib = ["esnext"], parent }: Crossing): Findings {
  const directory = scratch(parent);
  const sources = Object.fromEntries(subjects.map((subject, index) => [`${index}.ts`, fileOf(subject, uses)]));
  // The compiler reports no type errors at all after a syntax error, so one line must fail.
  writeFiles(directory, { ...sources, "given.ts": `const canary: 1 = 2;\n${given}` });

  function errorsWith(pack: string[]): (subject: number, use: number) => Diagnostic[] {
    const files = [...pack, "given.ts", ...Object.keys(sources)];
    const errors = diagnose(version, directory, { compilerOptions: { ...strict, lib, skipLibCheck: true }, files });
    const byLine = groupedBy(errors, ({ file, line }) => `${file}:${line}`);
    if (!byLine.has(join(directory, "given.ts:1"))) throw new Error(`Nothing was checked: ${errors[0]?.message}`);
    return (subject, use) => byLine.get(join(directory, `${subject}.ts:${use + 1}`)) ?? [];
  }

  const findings: Findings = { tried: 0, faults: [], limitsMet: new Set() };
  const without = errorsWith([]);
  for (const pack of packs) {
    const withPack = errorsWith(pack);
    for (const [row, subject] of subjects.entries()) {
      for (const [column, use] of uses.entries()) {
        const [standard, ours] = [without(row, column), withPack(row, column)];
        const fail = (fault: string, error = ours[0]): number =>
          findings.faults.push(
            `${subject.name}: ${use.code}\n    ${fault}: ${error?.code} ${error?.message.slice(0, 400)}`,
          );

        const wasShown = standard.flatMap(({ message }) => devicesIn(message));
        const device = ours.flatMap(({ message }) => devicesIn(message)).find((each) => !wasShown.includes(each));
        if (device) fail(`the message shows ${device}`);
        if (standard.length > 0 && !use.isMistake) continue;
        findings.tried++;
        if (standard.length > 0) {
          const fault = faultInMistake(standard, ours);
          if (fault) fail(fault);
          continue;
        }
        for (const error of ours) {
          const limit = limitFor(use, pack, error);
          if (limit) findings.limitsMet.add(limit);
          else fail("only the pack gives", error);
        }
      }
    }
  }
  return findings;
}
