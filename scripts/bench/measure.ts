import type { Config, Diagnostic } from "../lib/compilation";
import { compile, countingFlags, figureIn, type Version } from "../lib/compilers";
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

export function measure(version: Version, directory: string, config: Config): Cost {
  const { output, diagnostics } = compile(version, directory, config, countingFlags(version));
  const figure = (name: string): number => figureIn(output, name);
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
