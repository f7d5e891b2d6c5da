import { join } from "node:path";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import ts from "typescript";
import plugin from "../../eslint";
import { strict } from "../../scripts/lib/compilers";
import { scratch, writeFiles } from "../../scripts/lib/files";
import { lint, programOf } from "../../scripts/lib/lint";
import { bundle } from "../../scripts/lib/project";
import { guardedPrograms, header } from "./guarded-programs";

export interface Reads {
  /** How often a read ran that compiles and lints clean. */
  trustedRuns: number;
  /** Such reads that met a missing key, each with its program. */
  missed: string[];
  /** How many reads met a missing key although they compile. The rule must have reported each. */
  caught: number;
}

/** Compiles, lints and runs generated functions, and sorts their reads by what became of them. */
export async function guardedReads(seed: number, configs = [plugin.configs.recommended]): Promise<Reads> {
  const source = guardedPrograms(seed);
  const lines = source.split("\n");

  const directory = scratch();
  const file = join(directory, "main.ts");
  writeFiles(directory, { "main.ts": source });
  const program = programOf(directory, { compilerOptions: strict, files: [bundle("dynamic-keys"), file] });
  const refused = new Set<number>();
  for (const { file: at, start = 0, code, messageText } of ts.getPreEmitDiagnostics(
    program,
    program.getSourceFile(file),
  )) {
    const line = at?.getLineAndCharacterOfPosition(start).line ?? 0;
    // Each read has a line of its own. TS2345 says that it may be undefined.
    if (code === 2345 && lines[line]?.startsWith("need(")) refused.add(line);
    else throw new Error(`${ts.flattenDiagnosticMessageText(messageText, "\n")}\n${lines[line]}`);
  }
  const reported = new Set(lint(program, file, configs).map(({ line }) => line - 1));

  const result: Reads = { trustedRuns: 0, missed: [], caught: 0 };
  for (const [line, { runs, missing }] of await execute(lines, seed)) {
    if (refused.has(line)) continue;
    if (reported.has(line)) result.caught += Number(missing);
    else result.trustedRuns += runs;
    if (reported.has(line) || !missing) continue;
    result.missed.push(
      lines
        .slice(
          lines.findLastIndex((text, at) => at < line && text.includes(header)),
          line + 1,
        )
        .join(" "),
    );
  }
  return result;
}

/** Runs each function on many inputs. Whatever else may run, during an `await` or before a callback, empties the maps. */
async function execute(lines: string[], seed: number) {
  const dice = fc.sample(fc.noBias(fc.nat(11)), { seed, numRuns: 10007 });
  let rolls = 0;
  const roll = (sides: number) => (dice[rolls++ % dice.length] ?? 0) % sides;
  const maps: Map<string, number>[] = [];
  const callbacks: (() => void)[] = [];
  const functions: ((...inputs: unknown[]) => Promise<void>)[] = [];
  const reads = new Map<number, { runs: number; missing: boolean }>();
  const emptyMaps = () => maps.forEach((each) => each.clear());
  const world = {
    define: (each: (typeof functions)[number]) => functions.push(each),
    thrown: new Error(),
    coin: () => roll(2) === 0,
    pick: () => "xyz"[roll(3)],
    fresh() {
      const made = new Map([..."xyz"].filter(() => roll(3) > 0).map((name) => [name, 1]));
      maps.push(made);
      return made;
    },
    risk() {
      if (world.coin()) throw world.thrown;
    },
    pause: () => Promise.resolve().then(emptyMaps),
    later: (callback: () => void) => callbacks.push(callback),
    need(line: number, count: unknown) {
      const { runs = 0, missing = false } = reads.get(line) ?? {};
      reads.set(line, { runs: runs + 1, missing: missing || count === undefined });
    },
  };
  const numbered = lines.map((line, index) => line.replace(/^need\(/, `need(${index}, `)).join("\n");
  runInNewContext(ts.transpile(numbered, { target: ts.ScriptTarget.ES2022 }), { ...world });

  for (const each of functions) {
    for (let round = 0; round < 40; round++) {
      await each(world.fresh(), { m: world.fresh(), id: world.pick() }, world.pick(), world.pick()).catch((error) => {
        if (error !== world.thrown) throw error;
      });
      emptyMaps();
      maps.length = 0;
      for (const callback of callbacks.splice(0)) callback();
    }
  }
  return reads;
}
