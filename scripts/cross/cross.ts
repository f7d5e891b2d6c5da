import { basename, join } from "node:path";
import type { Diagnostic } from "../lib/compilation";
import { diagnose, strict, type Version } from "../lib/compilers";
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
  /** How many lines the standard library compiles, or refuses as mistakes. Each is tried with each set-up. */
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

function limitFor(subject: Subject, use: Use, pack: string[], { code }: Diagnostic): string | undefined {
  const found = Object.entries(limits).find(([name, { codes, entry, subject: only }]) => {
    const isLoaded = !entry || pack.some((file) => basename(file) === `${entry}.d.ts`);
    return codes.includes(code) && isLoaded && (only === subject.name || use.limits?.includes(name));
  });
  return found?.[0];
}

const devicesOf = (errors: Diagnostic[]): string[] => errors.flatMap(({ message }) => devicesIn(message));
const placesOf = (errors: Diagnostic[]): string => errors.map(({ column }) => column).join();
const describe = (errors: Diagnostic[]): string =>
  errors.map(({ code, message }) => `${code} ${message.slice(0, 400)}`).join("\n    ");

/** What is wrong with the errors of one line. `explained` holds the limit for each of ours, if it has one. */
function faultIn(use: Use, standard: Diagnostic[], ours: Diagnostic[], explained: unknown[]): string | undefined {
  const device = devicesOf(ours).find((each) => !devicesOf(standard).includes(each));
  if (device) return `the message shows ${device}`;
  if (standard.length === 0) return explained.every(Boolean) ? undefined : "only the pack gives";
  // Any other line that the standard library refuses is one that the pack may accept.
  if (!use.isMistake || placesOf(ours) === placesOf(standard)) return undefined;
  return ours.length === 0 ? "the error is lost" : "the error has moved";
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
  const withPacks = packs.map((pack) => ({ pack, errorsAt: errorsWith(pack) }));
  for (const [row, subject] of subjects.entries()) {
    for (const [column, use] of uses.entries()) {
      const standard = without(row, column);
      if (standard.length === 0 || use.isMistake) findings.tried++;
      for (const { pack, errorsAt } of withPacks) {
        const ours = errorsAt(row, column);
        const explained = ours.map((error) => limitFor(subject, use, pack, error));
        const fault = faultIn(use, standard, ours, explained);
        if (fault) findings.faults.push(`${subject.name}: ${use.code}\n    ${fault}: ${describe(ours)}`);
        if (standard.length === 0) for (const limit of explained) if (limit) findings.limitsMet.add(limit);
      }
    }
  }
  return findings;
}
