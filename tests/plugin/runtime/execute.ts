import { runInNewContext } from "node:vm";
import fc from "fast-check";
import ts from "typescript";

/** Runs each function on many inputs. Whatever else may run, during an `await` or before a callback, empties the maps. */
export async function execute(lines: string[], seed: number) {
  const dice = fc.sample(fc.noBias(fc.nat(11)), { seed, numRuns: 10007 });
  let rolls = 0;
  const roll = (sides: number) => (dice[rolls++ % dice.length] ?? 0) % sides;
  const maps: Map<string, unknown>[] = [];
  const lists: unknown[][] = [];
  const callbacks: (() => void)[] = [];
  const functions: ((...inputs: unknown[]) => Promise<void>)[] = [];
  const reads = new Map<number, { runs: number; missing: boolean; noted: unknown[] }>();
  const readAt = (line: number) =>
    reads.get(line) ?? reads.set(line, { runs: 0, missing: false, noted: [] }).get(line)!;
  const emptyMaps = () => maps.forEach((each) => each.clear());
  const world = {
    define: (each: (typeof functions)[number]) => functions.push(each),
    thrown: new Error(),
    coin: () => roll(2) === 0,
    pick: () => "xyz"[roll(3)],
    fresh() {
      const made: Map<string, unknown> = new Map(
        [..."xyz"].filter(() => roll(3) > 0).map((name) => [name, world.spare]),
      );
      maps.push(made);
      return made;
    },
    risk() {
      if (world.coin()) throw world.thrown;
    },
    pause: () => Promise.resolve().then(emptyMaps),
    later: (callback: () => void) => callbacks.push(callback),
    spare: { count: 1, on: true, name: "spare" },
    fill: (list: unknown[]): number => list.push(world.pick()),
    keep: (list: unknown[]) => lists.push(list),
    flush: (): void => lists.splice(0).forEach((list) => world.fill(list)),
    pass: (value: unknown) => value,
    allow() {},
    note: (line: number, value: unknown) => readAt(line).noted.push(value),
    need(line: number, value: unknown) {
      readAt(line).runs++;
      readAt(line).missing ||= value === undefined || value === null;
    },
  };
  const numbered = lines.map((line, index) => line.replace(/\b(need|note)\(/g, `$1(${index}, `)).join("\n");
  runInNewContext(ts.transpile(numbered, { target: ts.ScriptTarget.ES2022 }), { ...world });

  for (const [index, each] of functions.entries()) {
    // Each function has its own dice, whatever the ones before it did.
    rolls = index * 101;
    for (let round = 0; round < 40; round++) {
      await each(
        world.fresh(),
        { m: world.fresh(), id: world.pick() },
        world.pick(),
        world.pick(),
        [..."123"].map(world.pick),
      ).catch((error) => {
        if (error !== world.thrown) throw error;
      });
      emptyMaps();
      maps.length = lists.length = 0;
      for (const callback of callbacks.splice(0)) callback();
    }
  }
  return reads;
}
