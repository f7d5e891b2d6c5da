import type { Deletion } from "../shared/casts";
import type { Rewrite } from "./findings";

/** The edits that stand so far. Each file has one owner, the first project to check it, and any project may veto an edit. */
export class Ledger {
  /** The ids of the deletions that some project cannot do without. */
  readonly vetoed = new Set<string>();
  private readonly deletions = new Map<string, Deletion[]>();
  private readonly texts = new Map<string, Rewrite>();

  /** Gives those of some files that have no owner yet. */
  claim(files: string[]): string[] {
    const free = files.filter((file) => !this.deletions.has(file));
    for (const file of free) this.deletions.set(file, []);
    return free;
  }

  /** Replaces what stands for the files of one owner. */
  record(files: string[], deletions: Deletion[], rewrites: Map<string, Rewrite>): void {
    for (const file of files) {
      this.deletions.set(file, []);
      this.texts.delete(file);
    }
    for (const deletion of deletions) {
      this.deletions.get(deletion.file)?.push(deletion);
      this.texts.set(deletion.file, rewrites.get(deletion.file) as Rewrite);
    }
  }

  /** The file has no new text until its owner has looked again. */
  veto({ id, file }: Deletion): void {
    this.vetoed.add(id);
    this.texts.delete(file);
  }

  deletionsIn(isWanted: (file: string) => boolean = () => true): Deletion[] {
    return [...this.deletions.values()].flat().filter(({ id, file }) => isWanted(file) && !this.vetoed.has(id));
  }

  rewriteOf(file: string): Rewrite | undefined {
    return this.texts.get(file);
  }

  rewrites(): Rewrite[] {
    return [...this.texts.values()];
  }

  /** A text that changes whenever the edits of some files do. */
  stateOf(isWanted: (file: string) => boolean): string {
    const files = [...this.deletions].filter(([file, deletions]) => deletions.length > 0 && isWanted(file));
    return files
      .map(([file]) => `${file} ${this.texts.get(file)?.after} ${this.deletionsIn((each) => each === file).length}`)
      .join();
  }
}
