import { parseArgs } from "node:util";
import { newest, versions, type Version } from "../lib/compilers";
import { chosen, main } from "../lib/main";
import { checkCasts } from "./casts";
import { checkDeclarations, declaredNames } from "./declarations";
import { checkLarge, largeNames } from "./large";
import { checkNames } from "./names";
import { packageNames } from "./packages";
import { checkPlanted } from "./planted";
import { checkSources } from "./sources";
import { checkTypes } from "./types";

/** Each part of the corpus, with the names that it knows. Its check returns what is at fault. */
const checks: Record<string, { all: string[]; check: (names: string[], version: Version) => string[] }> = {
  sources: { all: packageNames, check: checkSources },
  casts: { all: packageNames, check: checkCasts },
  planted: { all: packageNames, check: checkPlanted },
  names: { all: packageNames, check: checkNames },
  declarations: { all: declaredNames, check: checkDeclarations },
  types: { all: declaredNames, check: checkTypes },
  large: { all: largeNames, check: checkLarge },
};

main(() => {
  const { values, positionals } = parseArgs({
    options: { only: { type: "string" }, compiler: { type: "string", default: newest } },
    allowPositionals: true,
  });
  const parts = chosen(values.only ? [values.only] : [], Object.keys(checks));
  const [version = newest] = chosen([values.compiler], versions) as Version[];
  const names = chosen(positionals, [...new Set(Object.values(checks).flatMap(({ all }) => all))]);
  const runs = Object.entries(checks)
    .map(([part, { all, check }]) => ({
      check,
      asked: all.filter((name) => parts.includes(part) && names.includes(name)),
    }))
    .filter(({ asked }) => asked.length > 0);
  if (runs.length === 0) throw new Error(`No such package is among the ${parts.join()}.`);
  const faults = runs.flatMap(({ check, asked }) => check(asked, version));
  if (faults.length > 0)
    throw new Error(
      `\nNot explained in scripts/corpus/accepted.ts or scripts/cross/limits.ts, or over budget:\n${faults.join("\n")}`,
    );
});
