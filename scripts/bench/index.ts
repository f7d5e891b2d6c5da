import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { installCorpus } from "../corpus/packages";
import { newest, type Version } from "../lib/compilers";
import { chosen, main } from "../lib/main";
import { benchCastEdits } from "./cast-edits";
import { benchChecks } from "./checks";
import { benchCommand } from "./command";
import { benchEdits } from "./edits";
import { benchGrowth } from "./growth";
import { benchLint } from "./lint";
import { benchLists } from "./lists";
import type { Settings } from "./measure";
import { benchRealCode } from "./real-code";
import { benchStress } from "./stress";

const parts: Record<string, (settings: Settings) => Promise<void> | void> = {
  stress: (settings) => settings.compilers.forEach((version) => benchStress(version, settings)),
  lists: (settings) => settings.compilers.forEach((version) => benchLists(version, settings)),
  checks: (settings) => settings.compilers.forEach((version) => benchChecks(version, settings)),
  real: (settings) => settings.compilers.forEach((version) => benchRealCode(version, settings)),
  lint: benchLint,
  growth: benchGrowth,
  edits: benchEdits,
  "cast-edits": benchCastEdits,
  command: benchCommand,
};

main(async () => {
  const { values, positionals } = parseArgs({
    options: { rounds: { type: "string" }, compiler: { type: "string", multiple: true } },
    allowPositionals: true,
  });
  const rounds = Number(values.rounds ?? 7);
  if (!Number.isInteger(rounds) || rounds < 1)
    throw new Error(`--rounds must be a positive integer, not ${values.rounds}.`);
  const compilers = chosen(values.compiler ?? [], ["6.0", newest]) as Version[];
  const names = chosen(positionals, Object.keys(parts));

  if (["real", "lint", "cast-edits", "command"].some((name) => names.includes(name))) installCorpus();
  console.log(`Medians of ${rounds} alternating runs. Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  const missed: string[] = [];
  for (const name of names) await parts[name]?.({ rounds, compilers, miss: (what) => missed.push(what) });
  if (missed.length > 0) throw new Error(`\nOver budget:\n${missed.join("\n")}`);
});
