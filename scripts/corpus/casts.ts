import { join } from "node:path";
import { writeFiles } from "../lib/files";
import { programOf } from "../lib/in-process";
import { castsConfig, oxlint } from "../lib/oxlint";
import { setUps } from "../lib/set-ups";
import { table } from "../lib/table";
import { configOf, copyOf, installCorpus } from "./packages";
import { brokenPromises } from "./promise";

/** Without `plain-arrays` other casts go, and with every add-on the most. */
const tried = ["default", "plain arrays", "plain arrays and every add-on"] as const;

function fixPackage(name: string, declarations: string[]): { deleted: number; faults: string[] } {
  const directory = copyOf(name);
  const config = { ...configOf(name, declarations), include: ["src"] };
  writeFiles(directory, { "tsconfig.json": JSON.stringify(config) });
  const needless = (...flags: string[]): number =>
    oxlint(directory, {}, "--config", castsConfig, ...flags, "src").filter(({ rule, message }) => {
      if (!rule) throw new Error(`${name}: ${message}`);
      return !message.includes("not checked");
    }).length;

  const found = needless();
  if (found === 0) return { deleted: 0, faults: [] };
  const before = programOf(directory, config);
  needless("--fix");
  return {
    deleted: found - needless(),
    faults: brokenPromises(before, programOf(directory, config), join(directory, "src")),
  };
}

/** Applies the fix of `needless-cast` to each package, prints how many casts went, and returns where it broke its promise. */
export function checkCasts(names: string[]): string[] {
  installCorpus();
  const row = table("Casts that `needless-cast` deletes", ["package", ...tried]);
  let total = 0;
  const faults = names.flatMap((name) => {
    const runs = tried.map((setUp) => ({ setUp, ...fixPackage(name, setUps[setUp]) }));
    row(name, ...runs.map(({ deleted }) => deleted));
    for (const { deleted } of runs) total += deleted;
    return runs.flatMap(({ setUp, faults }) => faults.map((fault) => `${name}, with ${setUp}: ${fault}`));
  });
  return total === 0 ? ["needless-cast deleted no cast, so nothing was checked"] : faults;
}
