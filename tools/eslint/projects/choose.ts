import { dirname, relative, resolve, sep } from "node:path";
import { compilerFor, NoCompiler, Pack, packIn, type Source } from "../../shared/compiler";
import { foldersFrom } from "../../shared/lib";
import type { Config } from "../../shared/projects/config-file";
import type { Found } from "../answers";
import { configsSetting } from "./settings";
import { workspaceFor, type Workspace } from "./workspace";

// Several projects may hold a file. A wrong key compiles if any of them loads the pack, so the one that loads most counts.

export interface Request {
  source: Source;
  /** Where the linter runs. */
  cwd: string;
  /** The configs that the settings name. */
  named: string[];
  /** The linter's own types, and the config that they come from. */
  given?: Found;
  /** The search ends at the first project that holds the file and loads this much. */
  enough: Pack;
}

export function withoutTypes(why: string): Found {
  return { pack: Pack.everyKey, why };
}

const loaded = ["nothing of the pack, or no strictNullChecks", "the pack without dynamic-keys", "dynamic-keys"];

export function describe({ config = "", compiler, pack, why }: Found): string {
  return why ?? `${config}, ${compiler ?? compilerFor(config).name}, ${loaded[pack]}`;
}

export function findTypes(request: Request): Found {
  const { given, enough, source } = request;
  if (given && given.pack >= enough) return given;
  const workspace = workspaceFor(source);
  try {
    return choose(workspace, request);
  } catch (error) {
    if (!(error instanceof NoCompiler)) throw error;
    return given ?? withoutTypes(error.message);
  } finally {
    workspace.watch.rest(source);
  }
}

function choose(workspace: Workspace, { source, cwd, named, given, enough }: Request): Found {
  const { path, isVirtual } = source;
  const folders = new Set([dirname(path), cwd].flatMap(foldersFrom));
  const groups = [workspace.withReferences(named), ...[...folders].map((folder) => workspace.configsIn(folder))];
  const near = groups.flat();
  let best: { pack: Pack; config?: Config } | undefined = given && { pack: given.pack };
  /** The most that any project on the way loads, whether or not it holds the file. */
  let packSeen: Pack = Pack.absent;
  const isSettled = (): boolean => best !== undefined && best.pack >= enough;

  function tryEach(configs: Config[], isWorthOpening: (files: Set<string>, config: Config) => boolean): void {
    for (const config of configs) {
      const isSkipped = isSettled() || config.unreadable || config.path === resolve(given?.config ?? "");
      if (isSkipped || !isWorthOpening(workspace.filesOf(config), config)) continue;
      const { pack, files } = workspace.survey(config, source);
      if (pack > packSeen) packSeen = pack;
      if ((isVirtual || files.has(path)) && (!best || pack > best.pack)) best = { pack, config };
    }
  }

  if (isVirtual) {
    // No config lists a virtual file. Those that are named and those of the nearest folder take it in.
    const hosts = groups
      .filter((group, index) => index === 0 || group.length > 0)
      .slice(0, 2)
      .flat();
    tryEach(byDistance(workspace, hosts, path), (files, { references }) => files.size > 0 || references.length === 0);
  } else {
    tryEach(near, (files) => files.has(path));
    // A project may import the file. One without JavaScript files does not read those that it imports either.
    if (!best) tryEach(near, (files) => [...files].some((file) => !/jsx?$/.test(path) || /jsx?$/.test(file)));
  }

  /** The configs that were passed over before the one that holds the file. The linter's own types come before all. */
  function passedOver(): Config[] {
    if (!best) return near;
    return best.config ? near.slice(0, near.indexOf(best.config)) : [];
  }
  // One of them that cannot be read may be the right one.
  const unreadable = passedOver().find((config) => config.unreadable)?.unreadable;
  if (unreadable && !isSettled())
    return withoutTypes(`${relative(cwd, unreadable)} cannot be read. Mend it, or generate it first`);
  const file = best?.config && workspace.open(best.config, source);
  if (file) return { file, pack: packIn(file), config: best?.config?.path };
  if (given) return given;
  if (near.length === 0) return withoutTypes(`no tsconfig.json was found. Add one, or name yours in ${configsSetting}`);
  return { pack: packSeen, why: `no tsconfig includes this file. Include it, or name its config in ${configsSetting}` };
}

/** First the config that lists a file closest to a path. */
function byDistance(workspace: Workspace, configs: Config[], path: string): Config[] {
  const folders = foldersFrom(dirname(path));
  function distanceOf(config: Config): number {
    const files = config.unreadable ? [] : [...workspace.filesOf(config)];
    const distance = folders.findIndex((folder) => files.some((file) => file.startsWith(folder + sep)));
    return distance < 0 ? folders.length : distance;
  }
  return configs.toSorted((a, b) => distanceOf(a) - distanceOf(b));
}
