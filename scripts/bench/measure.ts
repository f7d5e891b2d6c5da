import { compile, type Config, type Diagnostic, type Version } from "../lib/compilers";
import { median } from "./statistics";

export interface Settings {
  rounds: number;
  compilers: Version[];
  /** Records a missed budget. */
  miss: (what: string) => void;
}

export interface Cost {
  instantiations: number;
  checkSeconds: number;
  memoryMb: number;
  diagnostics: Diagnostic[];
}

/** One compiler run. TypeScript 7 runs on one thread, since each further checker repeats work and counts it again. */
export function measure(version: Version, directory: string, config: Config): Cost {
  const flags = ["--extendedDiagnostics", ...(version === "7.1" ? ["--singleThreaded"] : [])];
  const { output, diagnostics } = compile(version, directory, config, flags);
  const figure = (name: string): number => {
    const found = new RegExp(`^${name}:\\s+([\\d.]+)`, "m").exec(output);
    if (!found) throw new Error(`TypeScript ${version} did not report "${name}":\n${output.slice(0, 2000)}`);
    return Number(found[1]);
  };
  return {
    instantiations: figure("Instantiations"),
    checkSeconds: figure("Check time"),
    memoryMb: figure("Memory used") / 1024,
    diagnostics,
  };
}

/** Runs each variant once a round, starting one further on each time, so that drift hits all alike. */
export function alternate<Variant, Result>(
  variants: readonly Variant[],
  rounds: number,
  run: (variant: Variant) => Result,
): Map<Variant, Result[]> {
  const results = new Map(variants.map((variant) => [variant, [] as Result[]]));
  const queue = [...results];
  for (let round = 0; round < rounds; round++) {
    for (const [variant, list] of queue) list.push(run(variant));
    queue.push(...queue.splice(0, 1));
  }
  return results;
}

export function medianCost(costs: Cost[] = []): Cost {
  return {
    instantiations: median(costs.map((cost) => cost.instantiations)),
    checkSeconds: median(checkTimes(costs)),
    memoryMb: median(costs.map((cost) => cost.memoryMb)),
    diagnostics: costs[0]?.diagnostics ?? [],
  };
}

export function checkTimes(costs: Cost[] = []): number[] {
  return costs.map((cost) => cost.checkSeconds);
}
