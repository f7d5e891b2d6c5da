import { configOf } from "../corpus/packages";
import type { Version } from "../lib/compilers";
import { scratch } from "../lib/files";
import { table } from "../lib/table";
import { alternate, measure, medianCost, withRange, type Settings } from "./measure";
import { setUps } from "./set-ups";

/** The first makes many of these calls and has few heavy types, so the pack's cost shows. In the second it hides. */
const packages = ["@apollo/federation-internals", "zod"];

/** The instantiations that each set-up may add to those of the standard library. */
const budget = {
  standard: 0,
  README: 11_000,
  "every add-on": 31_000,
  "array-includes": 6_000,
  "ts-reset": Infinity,
  "ts-reset and array-includes": 12_000,
};

export function benchRealCode(version: Version, { rounds, miss }: Settings): void {
  const columns = ["package", "set-up", "instantiations", "added", "check s", "ratio", "memory MB"];
  const row = table(`Real code, TypeScript ${version}`, columns);
  const directory = scratch();

  for (const name of packages) {
    const results = alternate(Object.keys(budget) as (keyof typeof budget)[], rounds, (setUp) =>
      measure(version, directory, configOf(name, setUps[setUp])),
    );
    const base = medianCost(results.get("standard"));
    for (const [setUp, costs] of results) {
      const { instantiations, checkSeconds, memoryMb } = medianCost(costs);
      const added = instantiations - base.instantiations;
      const times = withRange(costs.map((cost) => cost.checkSeconds));
      row(
        name,
        setUp,
        instantiations,
        added,
        times,
        (checkSeconds / base.checkSeconds).toFixed(3),
        memoryMb.toFixed(0),
      );
      if (added > budget[setUp]) miss(`${name}, ${setUp}, on ${version}: ${added} more instantiations`);
    }
  }
}
