import { configOf } from "../corpus/packages";
import type { Version } from "../lib/compilers";
import { scratch } from "../lib/files";
import { bundle, obviousOverloads } from "../lib/project";
import { table } from "../lib/table";
import { alternate, measure, medianCost, type Settings } from "./measure";

const slowdown = 1.02;

const standard = { name: "standard", declarations: [] };
const pack = { name: "keyed-types", declarations: [bundle("global")] };
const obvious = { name: "obvious", declarations: [obviousOverloads] };

/** Two large code bases. They call no helper of ts-extras, so it has no row. */
export function benchRealCode(version: Version, { rounds, miss }: Settings): void {
  const columns = ["package", "types", "instantiations", "check s", "fastest to slowest", "ratio", "memory MB"];
  const row = table(`Real code, TypeScript ${version}`, columns);
  const directory = scratch();

  for (const name of ["zod", "effect"]) {
    const results = alternate([standard, pack, obvious], rounds, ({ declarations }) =>
      measure(version, directory, configOf(name, declarations)),
    );
    const base = medianCost(results.get(standard)).checkSeconds;
    for (const [variant, costs] of results) {
      const { instantiations, checkSeconds, memoryMb } = medianCost(costs);
      const seconds = costs.map((cost) => cost.checkSeconds);
      const range = `${Math.min(...seconds).toFixed(2)} to ${Math.max(...seconds).toFixed(2)}`;
      const ratio = checkSeconds / base;
      row(name, variant.name, instantiations, checkSeconds.toFixed(2), range, ratio.toFixed(3), memoryMb.toFixed(0));
      if (variant === pack && ratio > slowdown) miss(`${name} on ${version}: ${ratio.toFixed(3)}× the check time`);
    }
  }
}
