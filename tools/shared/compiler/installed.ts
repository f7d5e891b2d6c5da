import { createRequire } from "node:module";
import type ts from "typescript";
import { attempt } from "../lib";
import { asking, type Compiler } from "./program";
import { startClassic } from "./classic";
import { startNative } from "./native";

export interface Installed {
  /** Its version and the path of its package.json, which tell two compilers apart. */
  name: string;
  start: () => Compiler;
}

/** The second and third are aliases under which version 7 stands beside an older `typescript`. */
const packageNames = ["typescript", "typescript-7", "@typescript/native"];

/** Installed as `typescript` for the linter's sake, in a project whose `tsc` is version 7. */
const standIn = "@typescript/typescript6";

/** The API of TypeScript 7 needs a private part of Node. Under Bun it throws, and leaves a process behind that never ends. */
const isBun = "bun" in process.versions;

/** No TypeScript that can be asked is installed for a config. The message says how to mend that. */
export class NoCompiler extends Error {}

function installedAs(name: string, from: string): (Installed & { isStandIn: boolean }) | undefined {
  const load = createRequire(from);
  const manifest = attempt(() => load.resolve(`${name}/package.json`));
  if (!manifest) return undefined;
  const described = load(manifest) as { name?: string; version: string; exports?: object };
  const [major = 0, minor = 0] = described.version.split(".").map(Number);
  if (major < 5 || (major === 5 && minor < 4) || (major >= 7 && isBun)) return undefined;

  function start(): Compiler {
    if (major < 7) return startClassic(asking(() => load(name) as typeof ts));
    const isStable = "./sync" in (described.exports ?? {});
    const { API } = asking(() => load(`${name}/${isStable ? "sync" : "unstable/sync"}`) as { API: never });
    return startNative(API, isStable);
  }
  return { name: `TypeScript ${described.version} (${manifest})`, start, isStandIn: described.name === standIn };
}

/** The compiler that checks a config's project: the one that it would import, or else the one beside this plugin. */
export function compilerFor(config: string): Installed {
  for (const from of [config, __filename]) {
    const found = packageNames.flatMap((name) => installedAs(name, from) ?? []);
    const best = found.find(({ isStandIn }) => !isStandIn) ?? found[0];
    if (best) return best;
  }
  throw new NoCompiler(
    isBun
      ? "under Bun only TypeScript 5 and 6 can be asked. Run the linter with Node"
      : "no TypeScript 5.4 or later is installed. Run `npm install -D typescript`",
  );
}
