import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import type { Diagnostic } from "../lib/compilation";
import { dist } from "../lib/project";
import { compilerOf, type Program } from "./compile";
import { correctionFor } from "./corrections";
import { devicesIn } from "./devices";
import { limitFor, type Setting } from "./limits";
import { hasTraits, isMistake, type Line, type Trait } from "./lines";
import type { Release } from "./releases";

// Compiles each line with the standard library, with the pack and with earlier releases, and compares the errors.

export interface Crossing extends Program {
  /** The declaration files of each set-up to try, by its name. */
  packs: Record<string, string[]>;
  releases?: Release[];
}

export interface Fault extends Line {
  setUp: string;
  what: string;
  errors: Diagnostic[];
}

export interface Findings {
  /** How many lines the standard library or a release compiles, or are mistakes. Each is tried with each set-up. */
  tried: number;
  faults: Fault[];
  /** The limits and the corrected types that explained an error. */
  excusesMet: Set<string>;
}

/** What the compilers said of one line with one set-up. */
interface Outcome {
  setting: Setting;
  standard: Diagnostic[];
  ours: Diagnostic[];
  /** The names of the earlier releases that compiled it, and of those that did not. */
  compiledBy: string[];
  refusedBy: string[];
}

/** What is wrong with the errors of one line, or else the limits and the corrected types that explain them. */
type Verdict = { fault: string } | { excuses: string[] };

/** The verdict where each of some errors needs an excuse. */
function unlessExcused(excuses: (string | undefined)[], fault: string): Verdict {
  return excuses.every((each) => each !== undefined) ? { excuses } : { fault };
}

/** No line that a release compiled may be refused. */
function againstReleases(line: Line, { ours, compiledBy }: Outcome): Verdict {
  const broken = ours.length > 0 ? compiledBy : [];
  const corrections = broken.map((release) => correctionFor(line, release));
  return unlessExcused(corrections, `release ${broken[corrections.indexOf(undefined)]} compiled it`);
}

/** Nor may one that the standard library compiles, unless it is a mistake. */
function againstStandard(line: Line, { standard, ours, setting }: Outcome): Verdict {
  const added = standard.length === 0 && !isMistake(line) ? ours : [];
  const limits = added.map(({ code }) => limitFor(line, setting, code));
  return unlessExcused(limits, "only the pack refuses it");
}

/** The error of a mistake stays where the standard library has it. No limit excuses losing one that a release gave. */
function asMistake(line: Line, { standard, ours, setting, refusedBy }: Outcome): Verdict {
  if (!isMistake(line) || standard.length === 0) return { excuses: [] };
  if (ours.length === 0)
    return unlessExcused([refusedBy.length === 0 ? limitFor(line, setting, "lost") : undefined], "the error is lost");
  const hasMoved = ours.some(({ column }) => standard.every((each) => each.column !== column));
  const needsExcuse = hasMoved && !hasTraits(line, "union");
  return unlessExcused(needsExcuse ? [limitFor(line, setting, "moved")] : [], "the error has moved");
}

/** The lines on which the compiler may print a method with its overloads, or a type that waits for a type argument. */
const printsWorkings: Trait[][] = [
  ["prints overloads"],
  // A package's own keys and values may be named like our helpers.
  ["prints the entries"],
  ["unlike lists"],
  ["generic guard"],
  ["generic", "guarded"],
  ["generic", "named wide guard"],
];

/** On any other line, a message names none of the pack's workings. */
function asMessage(line: Line, { standard, ours }: Outcome): Verdict {
  const devicesOf = (errors: Diagnostic[]): string[] => errors.flatMap(({ message }) => devicesIn(message));
  const device = devicesOf(ours).find((each) => !devicesOf(standard).includes(each));
  const isExpected = printsWorkings.some((traits) => hasTraits(line, ...traits));
  return device && !isExpected ? { fault: `the message shows ${device}` } : { excuses: [] };
}

const judges = [againstReleases, againstStandard, asMistake, asMessage];

/** The same set-up in an earlier release. Nothing if that release lacks one of its entries. */
function packIn(release: Release, pack: string[]): string[] | undefined {
  const files = pack.map((file) => join(release.dist, relative(dist, file)));
  return files.every((file) => existsSync(file)) ? files : undefined;
}

export function cross({ packs, releases = [], ...program }: Crossing): Findings {
  const compileWith = compilerOf(program);
  const standardAt = compileWith([]);
  const tried = new Set<string>();
  const findings: Omit<Findings, "tried"> = { faults: [], excusesMet: new Set() };

  for (const [setUp, pack] of Object.entries(packs)) {
    const oursAt = compileWith(pack);
    const earlier = releases.flatMap((release) => {
      const files = packIn(release, pack);
      return files ? { name: release.name, errorsAt: compileWith(files) } : [];
    });
    for (const [row, subject] of program.subjects.entries()) {
      for (const [column, use] of program.uses.entries()) {
        const line = { subject, use };
        const outcome: Outcome = {
          setting: { pack, version: program.version },
          standard: standardAt(row, column),
          ours: oursAt(row, column),
          compiledBy: [],
          refusedBy: [],
        };
        for (const { name, errorsAt } of earlier)
          (errorsAt(row, column).length === 0 ? outcome.compiledBy : outcome.refusedBy).push(name);
        if (outcome.standard.length === 0 || outcome.compiledBy.length > 0 || isMistake(line))
          tried.add(`${row} ${column}`);

        const verdicts = judges.map((judge) => judge(line, outcome));
        const failed = verdicts.find((verdict) => "fault" in verdict);
        if (failed) findings.faults.push({ ...line, setUp, what: failed.fault, errors: outcome.ours });
        for (const excuse of verdicts.flatMap((each) => ("excuses" in each ? each.excuses : [])))
          findings.excusesMet.add(excuse);
      }
    }
  }
  return { ...findings, tried: tried.size };
}

export function describeFault({ subject, use, setUp, what, errors }: Fault): string {
  const messages = errors.map(({ code, message }) => `${code} ${message.slice(0, 400)}`);
  return [`${subject.name}, with ${setUp}: ${what}`, use.code, ...messages].join("\n    ");
}
