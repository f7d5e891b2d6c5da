import { strict, type Version } from "../lib/compilers";
import { scratch, writeFiles } from "../lib/files";
import { setUps, type SetUp } from "../lib/set-ups";
import { table } from "../lib/table";
import { alternate, checkTimes, measure, medianCost, type Settings } from "./measure";
import { withRange } from "./statistics";

const budget = { twentyChecks: 15_000, overDefault: 1.2, perCheckGrowth: 1.2, eightGuards: 250_000 };
const compilerOptions = { ...strict, skipLibCheck: true };

function program(checks: number): string {
  const lines = Array.from({ length: checks }, (_, i) => `if (!m.has("k${i}")) return; sum += m.get("k${i}")!;`);
  return `export function total(m: Map<string, number>) {\nlet sum = 0;\n${lines.join("\n")}\nreturn sum;\n}`;
}

export function benchChecks(version: Version, settings: Settings): void {
  benchStacked(version, settings);
  benchEitherKey(version, settings);
}

/** Guards that ask for one of two keys. Each doubles the members of the union that the map is narrowed to. */
function benchEitherKey(version: Version, { miss }: Settings): void {
  const row = table(`Eight guards for one of two keys, TypeScript ${version}`, ["set-up", "instantiations"]);
  const directory = scratch();
  const guards = Array.from({ length: 8 }, (_, i) => `if (!m.has("a${i}") && !m.has("b${i}")) return;`);
  writeFiles(directory, { "main.ts": `export function check(m: Map<string, number>) {\n${guards.join("\n")}\n}` });
  for (const setUp of ["standard", "default", "dynamic keys", "every add-on"] as const) {
    const files = ["main.ts", ...setUps[setUp]];
    const { instantiations, diagnostics } = measure(version, directory, { compilerOptions, files });
    row(setUp, instantiations);
    if (diagnostics[0]) miss(`eight guards, ${setUp}, on ${version}: ${diagnostics[0].message}`);
    if (instantiations >= budget.eightGuards)
      miss(`eight guards, ${setUp}, on ${version}: ${instantiations} instantiations`);
  }
}

/** Checks of one map that stack up. */
function benchStacked(version: Version, { rounds, miss }: Settings): void {
  const row = table(`Stacked checks, TypeScript ${version}`, [
    "checks",
    "set-up",
    "instantiations",
    "a check",
    "check s",
  ]);
  const directory = scratch();
  const perCheckAtFirst = new Map<SetUp, number>();

  for (const checks of [20, 100]) {
    writeFiles(directory, { "main.ts": program(checks) });
    const results = alternate(
      ["standard", "default", "dynamic keys", "every add-on", "two copies"] as const,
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
