import { configOf } from "../corpus/packages";
import type { Version } from "../lib/compilers";
import { scratch } from "../lib/files";
import { table } from "../lib/table";
import { alternate, measure, medianCost, withRange, type Settings } from "./measure";
import { setUps } from "./set-ups";

/**
 * The instantiations that a set-up may add. The first package makes many of these calls and has few heavy types, so
 * the pack's cost shows. Under those of the second it hides.
 */
const budgets = {
  "@apollo/federation-internals": { README: 11_000, "every add-on": 31_000 },
  zod: { README: 11_000, "every add-on": 31_000 },
};

export function benchRealCode(version: Version, { rounds, miss }: Settings): void {
  const columns = ["package", "set-up", "instantiations", "added", "check s", "ratio", "memory MB"];
  const row = table(`Real code, TypeScript ${version}`, columns);
  const directory = scratch();

  for (const [name, budget] of Object.entries(budgets)) {
    const results = alternate(["standard", "README", "every add-on"] as const, rounds, (setUp) =>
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
      if (setUp !== "standard" && added > budget[setUp])
        miss(`${name}, ${setUp}, on ${version}: ${added} more instantiations`);
    }
  }
}
