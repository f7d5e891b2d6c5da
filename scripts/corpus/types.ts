import { cross } from "../cross/cross";
import { domTypes, exportedTypes, generatedShapes } from "../cross/subjects";
import { furtherUses, mistakes, objectUses } from "../cross/uses";
import type { Version } from "../lib/compilers";
import { setUps } from "../lib/set-ups";
import { table } from "../lib/table";
import { declarationsFolder, installDeclarations, specifiersOf } from "./declarations";

// The whole of the cross check. `npm test` runs a part of it.

const crossings = {
  generated: () => ({ subjects: generatedShapes, uses: [...objectUses, ...furtherUses, ...mistakes] }),
  "lib.dom": () => ({ subjects: domTypes(), uses: objectUses }),
};

export const ownTypeNames: string[] = Object.keys(crossings);

/** Prints a row for each source of types, and returns what is at fault. */
export function checkTypes(names: string[], version: Version): string[] {
  installDeclarations();
  const row = table(`Types crossed with uses, TypeScript ${version}`, ["source", "types", "lines tried", "faults"]);
  const [packs, lib] = [
    [setUps.default, setUps["every add-on"]],
    ["esnext", "dom"],
  ];
  return names.flatMap((name) => {
    const { subjects, uses } = crossings[name as keyof typeof crossings]?.() ?? {
      subjects: specifiersOf(name).flatMap((specifier) => exportedTypes(specifier, declarationsFolder)),
      uses: objectUses,
    };
    const { tried, faults } = cross({ subjects, uses, version, packs, lib, parent: declarationsFolder });
    row(name, subjects.length, tried, faults.length);
    return faults;
  });
}
