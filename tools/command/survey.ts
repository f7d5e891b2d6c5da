import { realpathSync } from "node:fs";
import { isAngularComponent, treeOf, type Deletion } from "../shared/casts";
import { attempt } from "../shared/lib";
import { lineAt, savedText, type Place } from "./findings";
import { reasons, type Folder } from "./folder";
import { mayHaveWorkaround, type Notes } from "./notes";
import type { Opened, Opener } from "./opened";
import { Stop } from "./stop";

/** Looks at the files of an open project: which may be edited, and where a place in one is. */
export class Survey {
  constructor(
    private readonly project: Opened,
    private readonly folder: Folder,
    private readonly opener: Opener,
  ) {}

  nameOf = (file: string): string => this.folder.nameOf(this.opener.fileOf(file));

  placeAt(file: string, offset: number): Place {
    const text = savedText(this.project, file, { tree: treeOf(this.project, file) });
    return { file: this.nameOf(file), line: lineAt(text, offset) };
  }

  spell(file: string, offset: number): string {
    return `${this.nameOf(file)}:${this.placeAt(file, offset).line}`;
  }

  /** The files that may be edited. A file that does not parse stops the run, as it stops `tsc`. */
  editableFiles(notes: Notes): string[] {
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
      const reason = this.folder.reasonToLeave(file);
      const isWorthAWord = reason === "outside" || reason === "ignored" ? mayHaveWorkaround(file) : true;
      if (reason && isWorthAWord) notes.add(`Left alone, since ${reasons[reason]}`, this.nameOf(path));
      return !reason;
    });
  }

  /** The files that the project reads by way of a link. A trial would not change them under that name. */
  filesBehindLinks(): Set<string | undefined> {
    const targets = [...this.project.files].map((file) => [file, attempt(() => realpathSync(file))]);
    return new Set(targets.filter(([file, target]) => file !== target).map(([, target]) => target));
  }

  /** Whether some deletions are in a project whose templates only its framework checks. */
  hasTemplates(deletions: Deletion[]): boolean {
    const { components, files } = this.project;
    if (deletions.length === 0) return false;
    return components.size > 0 || [...files].some((file) => isAngularComponent(treeOf(this.project, file).text));
  }
}
