import { strict, type Version } from "../lib/compilers";
import { scratch, writeFiles } from "../lib/files";
import { setUps, type SetUp } from "../lib/set-ups";
import { table } from "../lib/table";
import { alternate, checkTimes, measure, medianCost, type Settings } from "./measure";
import { withRange } from "./statistics";

const budget = { twentyChecks: 15_000, overDefault: 1.2, perCheckGrowth: 1.2 };

function program(checks: number): string {
  const lines = Array.from({ length: checks }, (_, i) => `if (!m.has("k${i}")) return; sum += m.get("k${i}")!;`);
  return `export function total(m: Map<string, number>) {\nlet sum = 0;\n${lines.join("\n")}\nreturn sum;\n}`;
}

/** Checks of one map that stack up. */
export function benchChecks(version: Version, { rounds, miss }: Settings): void {
  const row = table(`Stacked checks, TypeScript ${version}`, [
    "checks",
    "set-up",
    "instantiations",
    "a check",
    "check s",
  ]);
  const directory = scratch();
  const compilerOptions = { ...strict, skipLibCheck: true };
  const perCheckAtFirst = new Map<SetUp, number>();

  for (const checks of [20, 100]) {
    writeFiles(directory, { "main.ts": program(checks) });
    const results = alternate(
      ["standard", "default", "README", "every add-on", "two copies"] as const,
      rounds,
      (setUp) => measure(version, directory, { compilerOptions, files: ["main.ts", ...setUps[setUp]] }),
    );
    const byDefault = medianCost(results.get("default")).instantiations;
    if (checks === 20 && byDefault >= budget.twentyChecks) miss(`20 checks on ${version}: ${byDefault} instantiations`);

    for (const [setUp, costs] of results) {
      const { instantiations, diagnostics } = medianCost(costs);
      const [perCheck, where] = [instantiations / checks, `${checks} checks, ${setUp}, on ${version}`];
      row(checks, setUp, instantiations, perCheck.toFixed(0), withRange(checkTimes(costs)));
      if (diagnostics[0]) miss(`${where}: ${diagnostics[0].message}`);
      if (setUp !== "two copies" && instantiations > budget.overDefault * byDefault)
        miss(`${where}: ${instantiations} instantiations`);
      if (perCheck > budget.perCheckGrowth * (perCheckAtFirst.get(setUp) ?? Infinity))
        miss(`${where}: growth is not linear`);
      perCheckAtFirst.set(setUp, perCheck);
    }
  }
}
