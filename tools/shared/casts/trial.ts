import type ts from "typescript";
import { nodeAt, type Program, type Range, type Texts, type Typed } from "../compiler";
import { groupedBy } from "../lib";
import type { Deletion, Project } from "./deletion";
import { Edits } from "./edits";
import { importsDroppedBy, type DroppedImport } from "./imports";

/** What some deletions do to one file. */
export interface Change {
  tree: ts.SourceFile;
  deletions: Deletion[];
  imports: DroppedImport[];
  edits: Edits;
}

export function treeOf({ program }: Project, file: string): ts.SourceFile {
  const tree = program.treeOf(file);
  if (!tree) throw new Error(`${file} is not in this project.`);
  return tree;
}

export function changesOf(project: Project, all: Deletion[]): Map<string, Change> {
  const changes = Array.from(
    groupedBy(all, ({ file }) => file),
    ([file, deletions]): [string, Change] => {
      const tree = treeOf(project, file);
      const own = deletions.flatMap(({ edits }) => edits);
      const imports = project.dropsImports ? importsDroppedBy(project, file, tree, own) : [];
      return [file, { tree, deletions, imports, edits: new Edits([...imports.flatMap(({ edits }) => edits), ...own]) }];
    },
  );
  return new Map(changes);
}

const unedited = new Edits([]);

/** A project as it would be after some deletions. It has the very texts that would be written. */
export class Trial {
  readonly changes: Map<string, Change>;
  private readonly texts: Texts;
  private made?: Program;

  /** `others` are further texts, such as those that turn the pack off. */
  constructor(
    readonly project: Project,
    readonly deletions: Deletion[],
    others: Texts = {},
  ) {
    this.changes = changesOf(project, deletions);
    this.texts = { ...others };
    for (const [file, { tree, edits }] of this.changes) this.texts[file] = edits.applyTo(tree.text);
  }

  /** It is made when it is first asked something. */
  get program(): Program {
    if (Object.keys(this.texts).length === 0) return this.project.program;
    return (this.made ??= this.project.program.with(this.texts));
  }

  editsOf(file: string): Edits {
    return this.changes.get(file)?.edits ?? unedited;
  }

  /** The types of what has become of some nodes. Nothing where the edited text no longer parses to such a node. */
  typesOf(file: string, ranges: Range[]): (Typed | undefined)[] {
    const { program } = this;
    const [tree, edits] = [program.treeOf(file), this.editsOf(file)];
    const nodes = ranges.map(([start, end]) => nodeAt(tree, [edits.after(start), edits.after(end)]));
    const found = nodes.filter((node) => node !== undefined);
    const types = new Map(program.typesAt(found).map((type, index) => [found[index], { program, type }]));
    return nodes.map((node) => node && types.get(node));
  }

  close(): void {
    this.made?.close();
  }
}

/** Makes the trials of a project, and keeps only the latest, since each holds a checker. */
export class Trials {
  /** The code as it is. */
  readonly before: Trial;
  private latest?: Trial;

  constructor(readonly project: Project) {
    this.before = new Trial(project, []);
  }

  of(deletions: Deletion[]): Trial {
    const { latest } = this;
    if (
      latest?.deletions.length === deletions.length &&
      latest.deletions.every((each, index) => each === deletions[index])
    )
      return latest;
    this.close();
    return (this.latest = new Trial(this.project, deletions));
  }

  close(): void {
    this.latest?.close();
    this.latest = undefined;
  }
}
