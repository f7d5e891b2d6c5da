import { cross, describeFault } from "../cross/cross";
import { exportedTypes } from "../cross/subjects";
import { objectUses } from "../cross/uses";
import type { Version } from "../lib/compilers";
import { setUpsNamed } from "../lib/set-ups";
import { table } from "../lib/table";
import { declarationsFolder, installDeclarations, specifiersOf } from "./declarations";

const packs = setUpsNamed("default", "every add-on", "plain arrays");

/** Puts the types that packages export through the cross check. Prints a row for each package, and returns what is at fault. */
export function checkTypes(names: string[], version: Version): string[] {
  installDeclarations();
  const row = table(`Types crossed with uses, TypeScript ${version}`, ["source", "types", "lines tried", "faults"]);
  return names.flatMap((name) => {
    const subjects = specifiersOf(name).flatMap((specifier) => exportedTypes(specifier, declarationsFolder));
    const program = { subjects, uses: objectUses, version, lib: ["esnext", "dom"], parent: declarationsFolder };
    const { tried, faults } = cross({ ...program, packs });
    row(name, subjects.length, tried, faults.length);
    return faults.map(describeFault);
  });
}
