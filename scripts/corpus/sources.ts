import type { Diagnostic } from "../lib/compilation";
import { describe } from "../lib/diagnostics";
import { addOns, naiveOverloads, part, tsReset, type Entry } from "../lib/project";
import { table } from "../lib/table";
import { reasonFor } from "./accepted";
import { check, newDiagnostics } from "./check";
import { configOf, installCorpus, sourceOf } from "./packages";
import { runRules } from "./rule";

const everyEntry: Entry[] = ["global", ...addOns];
const variants: Record<string, Entry[]> = {
  default: ["global"],
  "with dynamic-keys": ["global", "dynamic-keys"],
  "with every add-on": everyEntry,
  "with plain-arrays": ["global", "plain-arrays", "array-includes", "set-has"],
};
const columns = [
  "files",
  ...Object.keys(variants),
  "beside ts-reset",
  "naive overloads",
  "`get(...)!`",
  "needless",
  "proved",
  "`proven-get` reports",
];

/** Checks one package in every variant, and returns its figures in the order of `columns`. */
function survey(name: string, faults: string[]): number[] {
  const source = sourceOf(name);
  const standard = check(source, configOf(name, []));
  const added = (declarations: string[], before = standard): Diagnostic[] =>
    newDiagnostics(before.diagnostics, check(source, configOf(name, declarations)).diagnostics);
  console.log(`  standard library: ${standard.sourceFiles} files, ${standard.diagnostics.length} errors`);

  function count(variant: string, loaded: Entry[], diagnostics: Diagnostic[]): number {
    console.log(`  ${variant}: ${diagnostics.length} new`);
    for (const diagnostic of diagnostics) {
      const reason = reasonFor(name, loaded, diagnostic);
      if (!reason) faults.push(`${name}, ${variant}: ${describe(diagnostic, source)}`);
      console.log(`    ${describe(diagnostic, source)}\n      ${reason ? `accepted: ${reason}` : "NOT ACCEPTED"}`);
    }
    return diagnostics.length;
  }
  const counts = Object.entries(variants).map(([variant, loaded]) => count(variant, loaded, added(loaded.map(part))));
  const withReset = added([tsReset, ...everyEntry.map(part)], check(source, configOf(name, [tsReset])));
  counts.push(count("every add-on beside ts-reset, against ts-reset alone", everyEntry, withReset));

  const naive = added([naiveOverloads]).length;
  console.log(`  naive overloads: ${naive} new`);

  const { assertions, needless, reports, unproved } = runRules(name);
  const proved = assertions - unproved.length;
  console.log(`  of ${assertions} get(...)! on a map, ${needless.length} are needless and ${proved} are proved`);
  for (const place of unproved) console.log(`    not proved: ${place}`);
  faults.push(...reports.map((report) => `${name}, proven-get: ${report}`));
  return [standard.sourceFiles, ...counts, naive, assertions, needless.length, proved, reports.length];
}

/** Checks the source of packages that ship it, prints their figures, and returns what is at fault. */
export function checkSources(names: string[]): string[] {
  const faults: string[] = [];
  installCorpus();
  const figures = names.map((name, index) => {
    console.log(`[${index + 1}/${names.length}] ${name}`);
    return survey(name, faults);
  });

  const row = table("New errors, and the lint rule", ["package", ...columns]);
  names.forEach((name, index) => row(name, ...(figures[index] ?? [])));
  row("all", ...columns.map((_, column) => figures.reduce((sum, cells) => sum + (cells[column] ?? 0), 0)));
  return faults;
}
