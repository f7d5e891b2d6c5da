import { join } from "node:path";
import { strict, type Version } from "../lib/compilers";
import { scratch, writeFiles } from "../lib/files";
import { install } from "../lib/install";
import { cache, naiveOverloads, tsExtrasRelease } from "../lib/project";
import { setUps } from "../lib/set-ups";
import { table } from "../lib/table";
import { alternate, measure, medianCost, type Settings } from "./measure";
import { builtIn, programs, tsExtras } from "./programs";

const instantiationsPerKey = 25;
const withHelpers = join(cache, "stress");

const standard = { name: "standard", calls: builtIn, declarations: [] };
const pack = { name: "keyed-types", calls: builtIn, declarations: setUps.default };
const plain = { name: "plain-arrays", calls: builtIn, declarations: setUps["plain arrays"] };
const naive = { name: "naive", calls: builtIn, declarations: [naiveOverloads] };
const helpers = { name: "ts-extras", calls: tsExtras, declarations: [] };

/** Large tables and unions. */
export function benchStress(version: Version, { rounds, miss }: Settings): void {
  const columns = ["program", "types", "instantiations", "a key", "check s", "memory MB", "errors"];
  const row = table(`Stress programs, TypeScript ${version}`, columns);
  install(withHelpers, tsExtrasRelease);
  const directory = scratch(withHelpers);
  const compilerOptions = { ...strict, skipLibCheck: true, resolveJsonModule: true };

  for (const program of programs) {
    const variants = [standard, pack, plain, naive, helpers];
    const results = alternate(variants, rounds, ({ calls, declarations }) => {
      writeFiles(directory, program.files(calls));
      return measure(version, directory, { compilerOptions, files: ["main.ts", ...declarations] });
    });
    for (const [variant, costs] of results) {
      const { instantiations, checkSeconds, memoryMb, diagnostics } = medianCost(costs);
      const perKey = program.keys ? instantiations / program.keys : undefined;
      const figures = [instantiations, perKey?.toFixed(1) ?? "", checkSeconds.toFixed(2), memoryMb.toFixed(0)];
      row(program.name, variant.name, ...figures, diagnostics.length);
      if (variant !== pack && variant !== plain) continue;
      if (diagnostics[0]) miss(`${program.name} on ${version}: ${diagnostics[0].message}`);
      if (perKey && perKey > instantiationsPerKey)
        miss(`${program.name} on ${version}: ${perKey} instantiations a key`);
    }
  }
}
