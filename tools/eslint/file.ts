import type { CheckedFile, Script, Types } from "./answers";

/** What the rules know about one file. Answers that depend on types are remembered under it. */
export interface File extends Script {
  types: Types;
  /** The program that the types come from, if any does. */
  checked?: CheckedFile;
  /** For a component, all but its scripts. */
  template?: string;
  /** For a file with types, the same without them. What needs none is worked out there, and so only once. */
  untyped?: File;
  /** It is the script of a component, and the linter does not hand over the template. */
  hasHiddenTemplate: boolean;
}
