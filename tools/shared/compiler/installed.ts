import { createRequire } from "node:module";
import type ts from "typescript";
import { attempt } from "../lib";
import { asking, type Compiler } from "./program";
import { startClassic } from "./classic";
import { startNative } from "./native";

export interface Installed {
  version: string;
  /** Its version and the path of its package.json, which tell two compilers apart. */
  name: string;
  /** Why it cannot be asked, and how to mend that. */
  unfit?: string;
  start: () => Compiler;
}

/** The second and third are aliases under which version 7 stands beside an older `typescript`. */
const packageNames = ["typescript", "typescript-7", "@typescript/native"];

/** Installed as `typescript` for the linter's sake, in a project whose `tsc` is version 7. */
const standIn = "@typescript/typescript6";

/** The API of TypeScript 7 needs a private part of Node. Under Bun it throws, and leaves a process behind that never ends. */
const isBun = "bun" in process.versions;

const noneInstalled = "no TypeScript 5.4 or later is installed";
const onlyClassicUnderBun = "under Bun only TypeScript 5 and 6 can be asked";

/** No TypeScript that can be asked is installed for a config. The message says how to mend that. */
export class NoCompiler extends Error {}

function installedAs(name: string, from: string): (Installed & { isStandIn: boolean }) | undefined {
  const load = createRequire(from);
  const manifest = attempt(() => load.resolve(`${name}/package.json`));
  if (!manifest) return undefined;
  const described = load(manifest) as { name?: string; version: string; exports?: object };
  const { version } = described;
  const [major = 0, minor = 0] = version.split(".").map(Number);

  function unfitness(): string | undefined {
    if (major >= 7 && isBun) return `${onlyClassicUnderBun}, and this is ${version}. Run it with Node`;
    return major < 5 || (major === 5 && minor < 4) ? `${noneInstalled}, only ${version}. Update it` : undefined;
  }

  function start(): Compiler {
    if (major < 7) return startClassic(asking(() => load(name) as typeof ts));
    const isStable = "./sync" in (described.exports ?? {});
    const entry = (part: string): unknown =>
      asking((): unknown => load(`${name}/${isStable ? "" : "unstable/"}${part}`));
    const [{ API }, { SyntaxKind }] = [entry("sync") as { API: never }, entry("ast") as typeof ts];
    return startNative(API, SyntaxKind, isStable);
  }
  const isStandIn = described.name === standIn;
  return { version, name: `TypeScript ${version} (${manifest})`, unfit: unfitness(), start, isStandIn };
}

/** The compilers that a file would import, the best first. */
function installedFor(from: string): Installed[] {
  const found = packageNames.flatMap((name) => installedAs(name, from) ?? []);
  return found.toSorted((a, b) => Number(a.isStandIn) - Number(b.isStandIn));
}

/**
 * The compiler that checks a config's project: the one that it would import, or else the one beside this package.
 * With `isOwnOnly`, the second does not take the place of one that is unfit.
 */
export function compilerFor(config: string, { isOwnOnly = false } = {}): Installed {
  const own = installedFor(config);
  const isSettled = own.some(({ unfit }) => isOwnOnly || !unfit);
  const found = isSettled ? own : [...own, ...installedFor(__filename)];
  const best = found.find(({ unfit }) => !unfit);
  if (!best) throw new NoCompiler(found[0]?.unfit ?? `${noneInstalled}. Run \`npm install -D typescript\``);
  return best;
}
