import { realpathSync } from "node:fs";
import { changesOf, isAngularComponent, treeOf, type Deletion } from "../shared/casts";
import { attempt } from "../shared/lib";
import type { Item, Place, Rewrite } from "./findings";
import { reasons, type Folder } from "./folder";
import { mayHaveWorkaround, type Notes } from "./notes";
import type { Opened, Opener } from "./opened";
import { Stop } from "./stop";

function shortened(code: string): string {
  const line = code.replace(/\s+/g, " ");
  return line.length > 100 ? `${line.slice(0, 50)}…${line.slice(-49)}` : line;
}

/** Leads from the files of an open project to those on disk: which may be edited, and where a place or an edit is in one. */
export class Survey {
  constructor(
    private readonly project: Opened,
    private readonly folder: Folder,
    private readonly opener: Opener,
  ) {}

  nameOf(file: string): string {
    return this.folder.nameOf(this.opener.fileOf(file));
  }

  private savedText(file: string): string {
    return this.project.components.get(file)?.text ?? this.project.program.treeOf(file)?.text ?? "";
  }

  placeAt(file: string, offset: number): Place {
    return { file: this.nameOf(file), line: this.savedText(file).slice(0, offset).split("\n").length };
  }

  spell(file: string, offset: number): string {
    return `${this.nameOf(file)}:${this.placeAt(file, offset).line}`;
  }

  /** The files that may be edited. A file that does not parse stops the run, as it stops `tsc`. */
  editableFiles(notes: Notes, behindLinks: Set<string | undefined>): string[] {
    const { program, files, components } = this.project;
    const errors = program.errorsOf("Syntactic").filter(({ file }) => !file.includes("node_modules"));
    const fatal = errors.find(({ file }) => !components.has(file));
    if (fatal)
      throw new Stop(
        `${this.spell(fatal.file, fatal.at)} does not parse: TS${fatal.code} ${fatal.text} Mend it first.`,
      );
    for (const { file, at } of errors) notes.add("Left alone, since their scripts do not parse", this.spell(file, at));

    return [...files].filter((path) => {
      const file = this.opener.fileOf(path);
      if (/jsx?$/.test(path) || !this.folder.isChosen(file) || errors.some((error) => error.file === path))
        return false;
      const reason = behindLinks.has(file) ? "outside" : this.folder.reasonToLeave(file);
      const isWorthAWord = reason === "encoding" || reason === "changed" || (reason && mayHaveWorkaround(file));
      if (reason && isWorthAWord) notes.add(`Left alone, since ${reasons[reason]}`, this.nameOf(path));
      return !reason;
    });
  }

  /** The files that the project reads by way of a link. A trial would not change them under that name. */
  filesBehindLinks(): Set<string | undefined> {
    const targets = [...this.project.files].map((file) => [file, attempt(() => realpathSync(file))]);
    return new Set(targets.filter(([file, target]) => file !== target).map(([, target]) => target));
  }

  /** Whether the project has templates, which only its framework checks. */
  hasTemplates(): boolean {
    const { components, files } = this.project;
    return components.size > 0 || [...files].some((file) => isAngularComponent(treeOf(this.project, file).text));
  }

  itemsOf(deletions: Deletion[]): Item[] {
    return [...changesOf(this.project, deletions)].flatMap(([file, change]) => [
      ...change.imports
        .flatMap(({ names }) => names)
        .map(({ end, text }): Item => ({ ...this.placeAt(file, end), kind: "import", code: `import ${text}` })),
      ...change.deletions.map(({ range, helper }): Item => {
        const code = shortened(this.savedText(file).slice(...range));
        return { ...this.placeAt(file, range[0]), kind: helper ? "helper" : "cast", code, helper: helper?.name };
      }),
    ]);
  }

  rewritesOf(deletions: Deletion[]): Map<string, Rewrite> {
    const rewrites = Array.from(changesOf(this.project, deletions), ([file, { edits }]): [string, Rewrite] => {
      const before = this.savedText(file);
      return [file, { path: this.opener.fileOf(file), before, after: edits.applyTo(before) }];
    });
    return new Map(rewrites);
  }
}
