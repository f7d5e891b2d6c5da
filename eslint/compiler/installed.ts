import { createRequire } from "node:module";
import type ts from "typescript";
import { attempt } from "../lib/disk";
import type { Compiler } from "./checker";
import { startClassic } from "./classic";
import { startNative } from "./native";
import { start70, start71, type ApiClass } from "./native-api";

export interface Installed {
  /** The path of its package.json, which tells two compilers apart. */
  manifest: string;
  start: () => Compiler;
}

/** The second and third are aliases under which version 7 stands beside an older `typescript`. */
const packageNames = ["typescript", "typescript-7", "@typescript/native"];

/** Installed as `typescript` for the linter's sake, in a project whose `tsc` is version 7. */
const standIn = "@typescript/typescript6";

function installedAs(name: string, from: string): (Installed & { isStandIn: boolean }) | undefined {
  const load = createRequire(from);
  const manifest = attempt(() => load.resolve(`${name}/package.json`));
  if (!manifest) return undefined;
  const described = load(manifest) as { name?: string; version: string; exports?: object };
  const [major = 0, minor = 0] = described.version.split(".").map(Number);
  if (major < 5 || (major === 5 && minor < 4)) return undefined;

  function start(): Compiler {
    if (major < 7) return startClassic(load(name) as typeof ts);
    const isStable = "./sync" in (described.exports ?? {});
    const { API } = load(`${name}/${isStable ? "sync" : "unstable/sync"}`) as { API: ApiClass };
    return startNative(isStable ? start71(API) : start70(API));
  }
  return { manifest, start, isStandIn: described.name === standIn };
}

/** The compiler that checks a config's project: the one that it would import, or else the one beside this plugin. */
export function compilerFor(config: string): Installed | undefined {
  for (const from of [config, __filename]) {
    const found = packageNames.flatMap((name) => installedAs(name, from) ?? []);
    if (found.length > 0) return found.find(({ isStandIn }) => !isStandIn) ?? found[0];
  }
  return undefined;
}
