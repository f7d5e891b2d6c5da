import { join, relative, sep } from "node:path";
import type { Diagnostic } from "../lib/compilation";
import { figureIn, type Version } from "../lib/compilers";
import { copyPackage } from "../lib/consumer";
import { describe } from "../lib/diagnostics";
import { scratch, writeFiles } from "../lib/files";
import { install } from "../lib/install";
import { cache, root } from "../lib/project";
import { setUps } from "../lib/set-ups";
import { table } from "../lib/table";
import { reasonInDeclarations } from "./accepted";
import { check, newDiagnostics } from "./check";
import list from "./declarations.json";

// Other people's declarations, with `skipLibCheck` off, without the pack and with every entry.

export const declarationsFolder: string = join(cache, "declarations");
export const declaredNames: string[] = Object.keys(list.packages);

/** The instantiations with the pack, its fixed cost aside, as a multiple of the package's own. */
const budget = 1.1;

/** Comparing one subclass with `Map` costs nearly this much, which is more than some packages have of their own. */
const negligible = 200;

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipDefaultLibCheck: true,
  target: "esnext",
  module: "preserve",
  moduleResolution: "bundler",
  types: [],
};

export interface Cost {
  instantiations: number;
  diagnostics: Diagnostic[];
}

export type Costs = [without: Cost, withPack: Cost];

/** Checks a program in a folder, without and with the pack. Its own errors are an error: an import did not resolve. */
export function costsOf(version: Version, parent: string, main: string, pack: string[]): Costs {
  const directory = scratch(parent);
  writeFiles(directory, { "main.ts": main });
  const costWith = (declarations: string[]): Cost => {
    const config = { compilerOptions, files: [join(directory, "main.ts"), ...declarations] };
    const { diagnostics, output } = check(directory, config, { version, isCounted: true });
    return { diagnostics, instantiations: figureIn(output, "Instantiations") };
  };
  const without = costWith([]);
  const own = without.diagnostics.find(({ file }) => file.startsWith(directory));
  if (own) throw new Error(`The program does not compile without the pack: ${describe(own, directory)}`);
  return [without, costWith(pack)];
}

/** The instantiations that the pack adds to a program, beyond those that it adds to an empty one. */
function addedTo([without, withPack]: Costs, [bare, packAlone]: Costs): number {
  const fixed = packAlone.instantiations - bare.instantiations;
  return Math.max(0, withPack.instantiations - without.instantiations - fixed);
}

export function isOverBudget(costs: Costs, empty: Costs): boolean {
  return addedTo(costs, empty) > Math.max(negligible, (budget - 1) * costs[0].instantiations);
}

export function installDeclarations(): void {
  install(declarationsFolder, { ...list.packages, ...list.support });
}

/** What is imported of a package: the package itself, and some of its subpaths. */
export function specifiersOf(name: string): string[] {
  const specifier = name.replace(/^@types\//, "");
  const subpaths = (list.imports as Record<string, string[]>)[name] ?? [];
  return [specifier, ...subpaths.map((path) => `${specifier}/${path}`)];
}

function programFor(name: string): string {
  return [
    ...specifiersOf(name).map(
      (specifier, index) => `import * as all${index || ""} from "${specifier}";\nexport { all${index || ""} };`,
    ),
    (list.uses as Record<string, string>)[name] ?? "",
  ].join("\n");
}

/** Prints a row for each package, and returns what is at fault. */
export function checkDeclarations(names: string[], version: Version): string[] {
  installDeclarations();
  // The merges into other packages find them only from a copy that is installed beside them.
  const copy = copyPackage(declarationsFolder);
  const pack = setUps["every add-on"].map((file) => join(copy, relative(root, file)));
  const empty = costsOf(version, declarationsFolder, "export {};", pack);
  const columns = ["package", "instantiations", "with every entry", "ratio", "own errors", "new errors"];
  const row = table(`Declarations, TypeScript ${version}`, columns);
  row("an empty program", empty[0].instantiations, empty[1].instantiations, "", 0, 0);

  const [faults, explained]: [string[], string[]] = [[], []];
  for (const name of names) {
    const costs = costsOf(version, declarationsFolder, programFor(name), pack);
    const [without, withPack] = costs;
    const [ratio, added] = [
      1 + addedTo(costs, empty) / Math.max(1, without.instantiations),
      newDiagnostics(without.diagnostics, withPack.diagnostics),
    ];
    row(
      name,
      without.instantiations,
      withPack.instantiations,
      ratio.toFixed(3),
      without.diagnostics.length,
      added.length,
    );
    if (isOverBudget(costs, empty)) faults.push(`${name}: ${ratio.toFixed(2)} times its own instantiations`);
    for (const diagnostic of added) {
      const file = relative(join(declarationsFolder, "node_modules"), diagnostic.file).replaceAll(sep, "/");
      const reason = reasonInDeclarations(`${file}:${diagnostic.line} ${diagnostic.code}`);
      (reason ? explained : faults).push(
        `${name}: ${describe(diagnostic, join(declarationsFolder, "node_modules"))}${reason ? `\n      ${reason}` : ""}`,
      );
    }
  }
  if (explained.length > 0) console.log(`\nAccepted:\n${explained.join("\n")}`);
  return faults;
}
