import { changesOf, type Change, type Deletion, type Project } from "../shared/casts";

// What a run has found, as plain data. It passes from the thread that compiles to the one that prints and writes.

export interface Place {
  /** As it is printed. */
  file: string;
  line: number;
}

/** One edit, as the preview lists it. */
export interface Item extends Place {
  kind: "cast" | "helper" | "import";
  code: string;
  /** The name of the helper. */
  helper?: string;
}

export interface Rewrite {
  path: string;
  /** Both without a BOM. */
  before: string;
  after: string;
}

export interface ProjectFindings {
  config: string;
  items: Item[];
  /** What `--helpers` would add. */
  helperCalls: Item[];
  /** Set if the pack is off. The items are then those that could go with it. */
  off?: { newErrors: (Place & { code: number; text: string })[]; fileForReferences?: string };
}

export interface Findings {
  projects: ProjectFindings[];
  rewrites: Rewrite[];
  /** What was passed over and why, and what is left for the user to do. */
  notes: string[];
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/** The text of a file as it is saved. */
export function savedText({ components }: Project, file: string, { tree }: Pick<Change, "tree">): string {
  return components.get(file)?.text ?? tree.text;
}

function shortened(code: string): string {
  const line = code.replace(/\s+/g, " ");
  return line.length > 100 ? `${line.slice(0, 50)}…${line.slice(-49)}` : line;
}

export function itemsOf(project: Project, deletions: Deletion[], nameOf: (file: string) => string): Item[] {
  return [...changesOf(project, deletions)].flatMap(([file, change]) => {
    const text = savedText(project, file, change);
    const placeAt = (offset: number): Place => ({ file: nameOf(file), line: lineAt(text, offset) });
    const imports = change.imports.flatMap(({ names }) => names);
    return [
      ...imports.map((name): Item => ({ ...placeAt(name.end), kind: "import", code: `import ${name.text}` })),
      ...change.deletions.map(({ range, helper }): Item => {
        const code = shortened(text.slice(...range));
        return { ...placeAt(range[0]), kind: helper ? "helper" : "cast", code, helper: helper?.name };
      }),
    ];
  });
}
