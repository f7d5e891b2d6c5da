import type { Program, Range, Texts } from "../compiler";
import type { Edit } from "./edits";
import type { Use } from "./lists";

/** One workaround that could go. It is plain data, so that another project that checks its file can try it too. */
export interface Deletion {
  id: string;
  file: string;
  /** The cast or the call. */
  range: Range;
  /** The value that is left. It must then have the type that `model` has now. */
  value: Range;
  model: Range;
  use: Use;
  /** The statement around it, where what it breaks most likely shows. */
  statement: Range;
  edits: Edit[];
  /** For a helper, its name and the file that declares it. */
  helper?: { name: string; file: string };
}

/** What the compiler does not see of a Vue, Svelte or Astro component. */
export interface Component {
  /** The whole file. Each script stands at the offset that it has in the compiler's text. */
  text: string;
  /** The same without the scripts. */
  template: string;
}

/** The project in which deletions are tried. */
export interface Project {
  /** The code as it is. */
  program: Program;
  /** The source files that it checks. Those of a package, or of a project that it refers to, are not among them. */
  files: Set<string>;
  /** The texts that turn the pack off. */
  withoutPack: Texts;
  /** By the path under which the compiler has their scripts. */
  components: Map<string, Component>;
  /** Whether an import goes with its last use. */
  dropsImports: boolean;
}
