import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import type { Diagnostic } from "../lib/compilation";
import { compile, newest } from "../lib/compilers";
import { writeFiles } from "../lib/files";
import { oxlint, oxlintConfig } from "../lib/oxlint";
import { setUps } from "../lib/set-ups";
import { table } from "../lib/table";
import { safePlanted } from "./accepted";
import { codeFilesIn, configOf, copyOf, installCorpus } from "./packages";
import { placesByFunction, declarations, linesOf, planted, type Place } from "./plant";

// The compiler is the judge. Where a planted read has an error without `dynamic-keys` and none with it, the rule must report.

const fileOf = (place: Place): string => place.owner.getSourceFile().fileName;

/** Those places in whose function there is an error or a report. */
function placesWith(found: { file: string; line: number }[], places: Place[]): Place[] {
  return places.filter((place) => {
    const [first, last] = linesOf(place);
    return found.some(({ file, line }) => file === fileOf(place) && first <= line && line <= last);
  });
}

function checkPackage(name: string): { tried: number; unsafe: number; missed: Place[] } {
  const directory = copyOf(name);
  const sources = codeFilesIn(join(directory, "src"))
    .map((file) => join(directory, "src", file))
    .map((file) => ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true));
  writeFiles(directory, { ...oxlintConfig(["proven-get"]), "src/planted.d.ts": declarations });
  const errorsWith = (pack: string[]): Diagnostic[] =>
    compile(newest, directory, { ...configOf(name, pack), include: ["src"] }).diagnostics;

  /** Plants the reads, and gives those that only `dynamic-keys` lets compile. The project is left with that add-on. */
  function unsafeAmong(places: Place[]): Place[] {
    for (const source of sources) {
      const own = places.filter((place) => fileOf(place) === source.fileName);
      writeFileSync(source.fileName, planted(source.text, own));
    }
    const refused = placesWith(errorsWith(setUps.default), places);
    const stillRefused = new Set(placesWith(errorsWith(setUps["dynamic keys"]), refused));
    return refused.filter((place) => !stillRefused.has(place));
  }

  /** An error may come from a read in another function, whose result has changed. It goes when that read does. */
  function confirmed(suspects: Place[]): Place[] {
    const left = suspects.length > 0 ? unsafeAmong(suspects) : [];
    return left.length === suspects.length ? left : confirmed(left);
  }

  const result = { tried: 0, unsafe: 0, missed: [] as Place[] };
  // A function gets one read at a time: in its first place, and then in its last.
  const functions = sources.flatMap(placesByFunction);
  const rounds = [functions.flatMap((all) => all.slice(0, 1)), functions.flatMap((all) => all.slice(1).slice(-1))];
  for (const places of rounds) {
    const unsafe = unsafeAmong(places);
    const reports = oxlint(directory, {}, "src").filter(({ rule }) => rule === "keyed-types/proven-get");
    const reported = placesWith(
      reports.map(({ file, line }) => ({ file: join(directory, file), line })),
      unsafe,
    );
    const missed = confirmed(unsafe.filter((place) => !reported.includes(place)));
    result.tried += places.length;
    result.unsafe += reported.length + missed.length;
    result.missed.push(...missed);
  }
  return result;
}

/** Prints a row for each package, and returns the reads that the rule has missed. */
export function checkPlanted(names: string[]): string[] {
  installCorpus();
  const columns = ["package", "planted", "let through by dynamic-keys", "not reported, but safe", "missed"];
  const row = table("Wrong keys planted in real code", columns);
  return names.flatMap((name) => {
    const { tried, unsafe, missed } = checkPackage(name);
    const faults = missed.map((place) => `${name}/${nameOf(place)}`).filter((place) => !(place in safePlanted));
    row(name, tried, unsafe, missed.length - faults.length, faults.length);
    if (unsafe === 0) return `${name}: the compiler refused no planted read, so nothing was checked`;
    return faults.map((place) => `${place}: no report for a wrong key that was planted here`);
  });
}

/** `file:line`, below `src/`. */
function nameOf({ value }: Place): string {
  const source = value.getSourceFile();
  const { line } = source.getLineAndCharacterOfPosition(value.getStart());
  return `${source.fileName.replaceAll("\\", "/").replace(/.*?\/src\//, "")}:${line + 1}`;
}
