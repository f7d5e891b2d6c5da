import { configOf } from "../corpus/packages";
import type { Version } from "../lib/compilers";
import { scratch } from "../lib/files";
import { setUps } from "../lib/set-ups";
import { table } from "../lib/table";
import { alternate, checkTimes, measure, medianCost, type Settings } from "./measure";
import { ratioOf, withRange } from "./statistics";

/** The first makes many of these calls and has few heavy types, so the pack's cost shows. In the second it hides. */
const packages = ["@apollo/federation-internals", "zod"];

/** The instantiations that each set-up may add to those of the standard library. */
const budget = {
  standard: 0,
  "dynamic keys": 7_000,
  "every add-on": 22_000,
  "plain arrays": 16_000,
  "array-includes": 3_400,
  "ts-reset": Infinity,
  "ts-reset and array-includes": 4_500,
};

export function benchRealCode(version: Version, { rounds, miss }: Settings): void {
  const columns = ["package", "set-up", "instantiations", "added", "check s", "ratio", "memory MB"];
  const row = table(`Real code, TypeScript ${version}`, columns);
  const directory = scratch();

  for (const name of packages) {
    const results = alternate(Object.keys(budget) as (keyof typeof budget)[], rounds, (setUp) =>
      measure(version, directory, configOf(name, setUps[setUp])),
    );
    const standard = results.get("standard");
    for (const [setUp, costs] of results) {
      const { instantiations, memoryMb } = medianCost(costs);
      const added = instantiations - medianCost(standard).instantiations;
      const ratio = ratioOf(checkTimes(costs), checkTimes(standard));
      row(name, setUp, instantiations, added, withRange(checkTimes(costs)), ratio, memoryMb.toFixed(0));
      if (added > budget[setUp]) miss(`${name}, ${setUp}, on ${version}: ${added} more instantiations`);
    }
  }
}
