import type { Diagnostic } from "../lib/compilers";
import { describe } from "../lib/diagnostics";
import { chosen, main } from "../lib/main";
import { addOns, bundle, obviousOverloads, type Entry } from "../lib/project";
import { table } from "../lib/table";
import { reasonFor } from "./accepted";
import { check, newDiagnostics } from "./check";
import { configOf, installCorpus, packageNames, sourceOf } from "./packages";
import { runRule } from "./rule";

const variants: Record<string, Entry[]> = {
  default: ["global"],
  "with dynamic-keys": ["global", "dynamic-keys"],
  "with every add-on": ["global", ...addOns],
};
const columns = ["files", ...Object.keys(variants), "obvious overloads", "`get(...)!`", "needless", "rule reports"];

let faults = 0;

/** Checks one package in every variant, and returns its figures in the order of `columns`. */
function survey(name: string): number[] {
  const source = sourceOf(name);
  const standard = check(source, configOf(name, []));
  const added = (declarations: string[]): Diagnostic[] =>
    newDiagnostics(standard.diagnostics, check(source, configOf(name, declarations)).diagnostics);
  console.log(`  standard library: ${standard.sourceFiles} files, ${standard.diagnostics.length} errors`);

  const counts = Object.entries(variants).map(([variant, loaded]) => {
    const diagnostics = added(loaded.map(bundle));
    console.log(`  ${variant}: ${diagnostics.length} new`);
    for (const diagnostic of diagnostics) {
      const reason = reasonFor(name, loaded, diagnostic);
      if (!reason) faults++;
      console.log(`    ${describe(diagnostic, source)}\n      ${reason ? `accepted: ${reason}` : "NOT ACCEPTED"}`);
    }
    return diagnostics.length;
  });

  const obvious = added([obviousOverloads]).length;
  console.log(`  obvious overloads: ${obvious} new`);

  const { assertions, needless, reports } = runRule(name);
  console.log(`  proven-get: ${reports.length} reports; ${needless.length} of ${assertions} get(...)! are needless`);
  for (const report of reports) console.log(`    ${report}`);
  return [standard.sourceFiles, ...counts, obvious, assertions, needless.length, reports.length];
}

main(() => {
  const names = chosen(process.argv.slice(2), packageNames);

  installCorpus();
  const figures = names.map((name, index) => {
    console.log(`[${index + 1}/${names.length}] ${name}`);
    return survey(name);
  });

  const row = table("New errors, and the lint rule", ["package", ...columns]);
  names.forEach((name, index) => row(name, ...(figures[index] ?? [])));
  row("all", ...columns.map((_, column) => figures.reduce((sum, cells) => sum + (cells[column] ?? 0), 0)));
  if (faults > 0) throw new Error(`\n${faults} new diagnostics are not on the list in scripts/corpus/accepted.ts.`);
});
