import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import type { Diagnostic } from "../lib/compilation";
import { dist } from "../lib/project";
import { compilerOf, type Program } from "./compile";
import { correctionFor } from "./corrections";
import { devicesIn } from "./devices";
import { isKnownFault } from "./known-faults";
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
  /** For each earlier release, the line with the entries that both have. */
  compared: { release: string; compiledThen: boolean; compilesNow: boolean }[];
}

/** What is wrong with the errors of one line, or else the limits and the corrected types that explain them. */
type Verdict = { fault: string } | { excuses: string[] };

/** The verdict where each of some errors needs an excuse. */
function unlessExcused(excuses: (string | undefined)[], fault: string): Verdict {
  return excuses.every((each) => each !== undefined) ? { excuses } : { fault };
}

/** No line that a release compiled may be refused. */
function againstReleases(line: Line, { standard, compared }: Outcome): Verdict {
  const broken = compared.filter(({ compiledThen, compilesNow }) => compiledThen && !compilesNow);
  const corrections = broken.map(({ release }) => correctionFor(line, release, standard.length > 0));
  return unlessExcused(corrections, `release ${broken[corrections.indexOf(undefined)]?.release} compiled it`);
}

/** Nor may one that the standard library compiles, unless it is a mistake. */
function againstStandard(line: Line, { standard, ours, setting }: Outcome): Verdict {
  const added = standard.length === 0 && !isMistake(line) ? ours : [];
  const limits = added.map(({ code }) => limitFor(line, setting, code));
  return unlessExcused(limits, "only the pack refuses it");
}

/** The error of a mistake stays where the standard library has it. No limit excuses losing one that a release gave. */
function asMistake(line: Line, { standard, ours, setting, compared }: Outcome): Verdict {
  if (!isMistake(line) || standard.length === 0) return { excuses: [] };
  const wasRefused = compared.some(({ compiledThen, compilesNow }) => !compiledThen && compilesNow);
  if (ours.length === 0)
    return unlessExcused([wasRefused ? undefined : limitFor(line, setting, "lost")], "the error is lost");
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

const inRelease = (release: Release, file: string): string => join(release.dist, relative(dist, file));

/** The files of a set-up that a release has too. Code that was written against it can have loaded only those. */
export function sharedWith(release: Release, pack: string[]): string[] {
  const shared = pack.filter((file) => existsSync(inRelease(release, file)));
  if (shared.length === 0) throw new Error(`Release ${release.name} has none of ${pack.join(", ")}.`);
  return shared;
}

export function cross({ packs, releases = [], ...program }: Crossing): Findings {
  const compileWith = compilerOf(program);
  const standardAt = compileWith([]);
  const tried = new Set<string>();
  const findings: Omit<Findings, "tried"> = { faults: [], excusesMet: new Set() };

  for (const [setUp, pack] of Object.entries(packs)) {
    const oursAt = compileWith(pack);
    const comparisons = releases.map((release) => {
      const shared = sharedWith(release, pack);
      const thenAt = compileWith(shared.map((file) => inRelease(release, file)));
      return { release: release.name, thenAt, nowAt: compileWith(shared) };
    });
    for (const [row, subject] of program.subjects.entries()) {
      for (const [column, use] of program.uses.entries()) {
        const line = { subject, use };
        const outcome: Outcome = {
          setting: { pack, version: program.version },
          standard: standardAt(row, column),
          ours: oursAt(row, column),
          compared: comparisons.map(({ release, thenAt, nowAt }) => ({
            release,
            compiledThen: thenAt(row, column).length === 0,
            compilesNow: nowAt(row, column).length === 0,
          })),
        };
        if (outcome.standard.length === 0 || outcome.compared.some((each) => each.compiledThen) || isMistake(line))
          tried.add(`${row} ${column}`);

        const verdicts = judges.map((judge) => judge(line, outcome));
        const faults = verdicts.flatMap((verdict) => ("fault" in verdict ? verdict.fault : []));
        const what = faults.find((fault) => !isKnownFault(line, program.version, fault, outcome.ours));
        if (what) findings.faults.push({ ...line, setUp, what, errors: outcome.ours });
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
