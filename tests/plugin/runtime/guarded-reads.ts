import { join } from "node:path";
import ts from "typescript";
import plugin from "../../../tools/eslint";
import { strict } from "../../../scripts/lib/compilers";
import { scratch, writeFiles } from "../../../scripts/lib/files";
import { programOf } from "../../../scripts/lib/in-process";
import { lint, ruleConfig } from "../../../scripts/lib/lint";
import { bundle } from "../../../scripts/lib/project";
import { execute } from "./execute";
import { guardedPrograms, header, type Rule } from "./guarded-programs";

export interface Reads {
  /** How often a read ran that compiles and lints clean. */
  trustedRuns: number;
  /** Such reads that met a missing key, each with its program. */
  missed: string[];
  /** How many reads met a missing key although they compile. The rule must have reported each. */
  caught: number;
}

/** Compiles, lints and runs generated functions, and sorts their reads by what became of them. */
export async function guardedReads(seed: number, rule: Rule): Promise<Reads> {
  const source = guardedPrograms(seed, rule);
  const lines = source.split("\n");

  const directory = scratch();
  const file = join(directory, "main.ts");
  writeFiles(directory, { "main.ts": source });
  const program = programOf(directory, {
    compilerOptions: strict,
    files: [...(rule === "proven-get" ? [bundle("dynamic-keys")] : []), file],
  });
  const refused = new Set<number>();
  for (const { file: at, start = 0, code, messageText } of ts.getPreEmitDiagnostics(
    program,
    program.getSourceFile(file),
  )) {
    const line = at?.getLineAndCharacterOfPosition(start).line ?? 0;
    // Each read has a line of its own. TS2345 says that it may be undefined.
    if (code === 2345 && lines[line]?.includes("need(")) refused.add(line);
    else throw new Error(`${ts.flattenDiagnosticMessageText(messageText, "\n")}\n${lines[line]}`);
  }
  const reported = new Set(lint(program, file, [ruleConfig(plugin, rule)]).map(({ line }) => line - 1));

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
