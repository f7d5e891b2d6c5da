import { dirname, relative, resolve, sep } from "node:path";
import type { CheckedFile, Source } from "../compiler/checker";
import { Pack, packNamedBy } from "../compiler/pack";
import { foldersFrom, textOnDisk } from "../lib/disk";
import type { Config } from "./config-file";
import { configsSetting } from "./settings";
import { NoCompiler, workspaceFor, type Workspace } from "./workspace";

// Several projects may hold a file. A read is unchecked if any of them loads the pack, so the one with most of it counts.

export interface Request {
  source: Source;
  /** Where the linter runs. */
  cwd: string;
  /** The configs that the settings name. */
  named: string[];
  /** The linter's own types, and the config that they come from. */
  given?: { file: CheckedFile; pack: Pack; config?: string };
  /** The search ends at the first project that holds the file and loads this much. */
  enough: Pack;
  /** Whether the syntax alone finds fault with the file. Only then is the whole repository searched. */
  isSuspect(): boolean;
}

export type Types =
  | { file: CheckedFile; pack: Pack }
  /** `pack` is as much as the file may be compiled with. `why` says what is unknown, and how to mend that. */
  | { file?: undefined; pack: Pack; why: string };

export function unknownTypes(why: string): Types {
  return { pack: Pack.everyKey, why };
}

export function typesFor(request: Request): Types {
  const { given, enough, source } = request;
  if (given && given.pack >= enough) return given;
  const workspace = workspaceFor(source);
  try {
    return new Choice(workspace, request).make();
  } catch (error) {
    if (!(error instanceof NoCompiler)) throw error;
    return given ?? unknownTypes("no TypeScript 5.4 or later is installed. Run `npm install -D typescript`");
  } finally {
    workspace.watch.rest(source);
  }
}

class Choice {
  private best?: { file: CheckedFile; pack: Pack; config?: Config };
  /** The most that any project on the way loads, whether or not it holds the file. */
  private packSeen: Pack = Pack.absent;
  private readonly tried = new Set<Config>();
  private latest?: Config;
  private readonly folder: string;
  /** The configs that are named, those above the file, and those above the linter. */
  private readonly near: Config[];

  constructor(
    private readonly workspace: Workspace,
    private readonly request: Request,
  ) {
    const { configs } = workspace;
    this.folder = dirname(request.source.path);
    this.near = [
      ...configs.withReferences(request.named),
      ...configs.above(this.folder),
      ...configs.above(request.cwd),
    ];
    this.best = request.given && { file: request.given.file, pack: request.given.pack };
  }

  make(): Types {
    const { workspace, request, near } = this;
    const { source, given } = request;
    const isGiven = ({ path }: Config): boolean => Boolean(given?.config) && path === resolve(given?.config ?? "");
    if (source.isVirtual) this.try(this.hosts(), (config) => !isGiven(config));
    else this.try(near, (config) => !isGiven(config) && workspace.filesOf(config).has(source.path));
    if (!this.best) this.try(near, (config) => this.mayImport(config));
    if (this.isSettled() || !request.isSuspect()) return this.result();

    const all = [...near, ...workspace.configs.around(request.cwd)];
    this.try(all, (config) => {
      const pack = isGiven(config) ? Pack.absent : workspace.packMentionedBy(config);
      this.packSeen = Math.max(this.packSeen, pack) as Pack;
      return pack > (this.best?.pack ?? Pack.absent) && (!source.isVirtual || this.listsNeighbour(config));
    });
    return this.result();
  }

  private isSettled(): boolean {
    return this.best !== undefined && this.best.pack >= this.request.enough;
  }

  private try(configs: Config[], isWorthOpening: (config: Config) => boolean): void {
    for (const config of configs) {
      if (this.isSettled()) return;
      if (config.unreadable || this.tried.has(config) || !isWorthOpening(config)) continue;
      this.tried.add(config);
      this.latest = config;
      const { pack, file } = this.workspace.open(config, this.request.source);
      this.packSeen = Math.max(this.packSeen, pack) as Pack;
      if (file && (!this.best || pack > this.best.pack)) this.best = { file, pack, config };
    }
  }

  private mayImport(config: Config): boolean {
    const { source } = this.request;
    // A project without JavaScript files does not read those that it imports either.
    const kind = /jsx?$/.test(source.path) ? /jsx?$/ : /./;
    return !source.isVirtual && [...this.workspace.filesOf(config)].some((file) => kind.test(file));
  }

  /** No config lists a virtual file. Those of the nearest folder take it in, first the one with the closest files. */
  private hosts(): Config[] {
    const { configs } = this.workspace;
    const nearest = foldersFrom(this.folder).find((folder) => configs.in(folder).length > 0);
    const hosts = [...configs.withReferences(this.request.named), ...(nearest ? configs.in(nearest) : [])].filter(
      (config) => !config.unreadable && (config.references.length === 0 || this.workspace.filesOf(config).size > 0),
    );
    const distances = new Map(hosts.map((config) => [config, this.distanceOf(config)]));
    return hosts.sort((a, b) => (distances.get(a) ?? 0) - (distances.get(b) ?? 0));
  }

  /** How many folders above the source a config lists its first file. */
  private distanceOf(config: Config): number {
    const [folders, files] = [foldersFrom(this.folder), [...this.workspace.filesOf(config)]];
    const distance = folders.findIndex((folder) => files.some((file) => file.startsWith(folder + sep)));
    return distance < 0 ? folders.length : distance;
  }

  private listsNeighbour(config: Config): boolean {
    return this.distanceOf(config) === 0 && this.near.includes(config);
  }

  /** A config that cannot be read counts if it comes before the one that holds the file, or names the pack. */
  private unreadable(): string | undefined {
    const { near, best } = this;
    const holder = best?.config ? near.indexOf(best.config) : best ? 0 : near.length;
    const namesPack = ({ path }: Config): boolean =>
      packNamedBy([textOnDisk(path) ?? ""]) > (best?.pack ?? Pack.absent);
    return near.find((config, index) => config.unreadable && (index < holder || namesPack(config)))?.unreadable;
  }

  private result(): Types {
    const { best, request } = this;
    const unreadable = this.isSettled() ? undefined : this.unreadable();
    if (unreadable)
      return unknownTypes(`${relative(request.cwd, unreadable)} cannot be read. Mend it, or generate it first`);
    // Opening a project may outdate what TypeScript 7 said of the one before.
    const again = best?.config && best.config !== this.latest && this.workspace.open(best.config, request.source).file;
    if (best) return { file: again || best.file, pack: best.pack };
    if (this.near.length === 0)
      return unknownTypes(`no tsconfig.json was found. Add one, or name yours in ${configsSetting}`);
    return {
      pack: this.packSeen,
      why: `no tsconfig includes this file. Include it, or name its config in ${configsSetting}`,
    };
  }
}
