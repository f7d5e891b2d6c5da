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
  off?: { newErrors: (Place & { code: number; text: string })[]; fileForReferences: string };
}

export interface Findings {
  projects: ProjectFindings[];
  rewrites: Rewrite[];
  /** What was passed over and why, and what is left for the user to do. */
  notes: string[];
}
