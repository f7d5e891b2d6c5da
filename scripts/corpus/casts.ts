import { join } from "node:path";
import type { Version } from "../lib/compilers";
import { command } from "../lib/consumer";
import { writeFiles } from "../lib/files";
import { programOf } from "../lib/in-process";
import { castsConfig, oxlint } from "../lib/oxlint";
import { succeed } from "../lib/run";
import { setUps } from "../lib/set-ups";
import { table } from "../lib/table";
import { configOf, copyOf, installCorpus } from "./packages";
import { brokenPromises } from "./promise";

/** Without `plain-arrays` other casts go, and with every add-on the most. */
const tried = ["default", "plain arrays", "plain arrays and every add-on"] as const;

/** A way to delete casts: it counts those that can go, and deletes them. */
interface Tool {
  count(directory: string): number;
  apply(directory: string): void;
}

function reportsOfRule(directory: string, ...flags: string[]): number {
  return oxlint(directory, {}, "--config", castsConfig, ...flags, "src").filter(({ rule, message }) => {
    if (!rule) throw new Error(message);
    return !message.includes("not checked");
  }).length;
}

const tools: Record<string, Tool> = {
  "the command": {
    count: (directory) =>
      Number(/(\d+) casts? in \d+ files? can go/.exec(succeed(directory, process.execPath, command))?.[1] ?? 0),
    apply: (directory) => succeed(directory, process.execPath, command, "--write"),
  },
  "`needless-cast`": { count: reportsOfRule, apply: (directory) => reportsOfRule(directory, "--fix") },
};

function fixPackage(
  tool: Tool,
  name: string,
  declarations: string[],
  version: Version,
): { deleted: number; faults: string[] } {
  const directory = copyOf(name, version);
  const config = { ...configOf(name, declarations), include: ["src"] };
  writeFiles(directory, { "tsconfig.json": JSON.stringify(config) });
  const deleted = tool.count(directory);
  if (deleted === 0) return { deleted, faults: [] };

  const before = programOf(directory, config);
  tool.apply(directory);
  const left = tool.count(directory);
  const faults = brokenPromises(before, programOf(directory, config), join(directory, "src"));
  return { deleted, faults: left > 0 ? [...faults, `a second run finds ${left} more`] : faults };
}

/** Has the command and the rule delete the casts of each package, prints how many went, and returns where one broke its promise. */
export function checkCasts(names: string[], version: Version): string[] {
  installCorpus();
  return Object.entries(tools).flatMap(([title, tool]) => {
    const row = table(`Casts that ${title} deletes`, ["package", ...tried]);
    let total = 0;
    const faults = names.flatMap((name) => {
      const runs = tried.map((setUp) => ({ setUp, ...fixPackage(tool, name, setUps[setUp], version) }));
      row(name, ...runs.map(({ deleted }) => deleted));
      for (const { deleted } of runs) total += deleted;
      return runs.flatMap(({ setUp, faults }) => faults.map((fault) => `${title} on ${name}, with ${setUp}: ${fault}`));
    });
    return total === 0 ? [`${title} deleted no cast, so nothing was checked`] : faults;
  });
}
