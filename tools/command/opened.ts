import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Component, Project } from "../shared/casts";
import { compilerFor, isSource, textsWithoutPack, type Compiler, type Texts } from "../shared/compiler";
import { attempt, getOrInsert, inPackage, textOnDisk } from "../shared/lib";
import { isComponent, partsOf, type Parts } from "../shared/projects/components";
import type { Config } from "../shared/projects/config-file";
import type { Configs } from "./configs";
import type { Folder } from "./folder";
import { wouldInclude } from "./included";

/** A tsconfig's project, while a compiler has it open. */
export interface Opened extends Project {
  config: Config;
  /** All that the compiler has read for it. */
  held: Set<string>;
}

/** The README's two lines, as the copies that need no other file. */
const entries = ["global", "plain-arrays"];
const placeOf = ({ path }: Config, entry: string): string => `${path}.keyed-types.${entry}.d.ts`;

/** Opens one project at a time, with the scripts of its components. */
export class Opener {
  /** The file on disk behind each script of a component. */
  readonly componentFiles = new Map<string, string>();
  private readonly components: (Parts & { component: Component })[] = [];
  private readonly compilers = new Map<string, Compiler>();
  private latest?: Opened;

  constructor(
    folder: Folder,
    private readonly configs: Configs,
  ) {
    for (const file of [...folder.files].filter(isComponent)) {
      const text = textOnDisk(file) ?? "";
      const parts = partsOf(file, text);
      if (parts.isJavaScript) continue;
      this.components.push({ ...parts, component: { text, template: parts.template } });
      this.componentFiles.set(parts.path, file);
    }
  }

  /** The file on disk behind one that a compiler reads. */
  fileOf(path: string): string {
    return this.componentFiles.get(path) ?? path;
  }

  open(config: Config): Opened {
    if (this.latest?.config === config) return this.latest;
    this.latest = undefined;
    const { name, start } = compilerFor(config.path, { isOwnOnly: true });
    const compiler = getOrInsert(this.compilers, name, start);
    // A checker of components takes one in by its own name, or wherever a TypeScript file would be.
    const own = this.components.filter(({ path }) =>
      [path, this.fileOf(path)].some((each) => wouldInclude(config, each)),
    );
    const added: Texts = Object.fromEntries(own.map(({ path, text }) => [path, text]));
    for (const entry of entries) added[placeOf(config, entry)] = "export {};";

    const program = compiler.openAlone(config.path, added, config.references);
    const held = new Set(program.filesRead().map((file) => resolve(file)));
    const listedBy = ({ path }: Config): string[] => compiler.filesOf(path).map((file) => resolve(file));
    const referenced = new Set(this.configs.referencesOf(config).flatMap(listedBy));
    return (this.latest = {
      config,
      program,
      held,
      files: new Set([...held].filter((file) => isSource(file) && !referenced.has(file)).sort()),
      withoutPack: textsWithoutPack(program),
      components: new Map(own.map(({ path, component }) => [path, component])),
      dropsImports: true,
    });
  }

  close(): void {
    for (const compiler of this.compilers.values()) attempt(() => compiler.close());
  }
}

export function isOn({ withoutPack }: Project): boolean {
  return Object.keys(withoutPack).length > 0;
}

/** A project that is off, as it would be with the README's two lines. */
export function turnedOn(project: Opened): Opened {
  const textsOf = (textOf: (entry: string) => string): Texts =>
    Object.fromEntries(entries.map((entry) => [placeOf(project.config, entry), textOf(entry)]));
  const program = project.program.with(textsOf((entry) => readFileSync(inPackage(`dist/${entry}.d.ts`), "utf8")));
  return { ...project, program, withoutPack: textsOf(() => "export {};") };
}
