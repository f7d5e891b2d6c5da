import type { TSESLint } from "@typescript-eslint/utils";
import type { TypeFacts } from "./compiler/type-facts";
import type { Flow } from "./flow/flow";
import type { Depth } from "./lib/depth";
import type { Node } from "./syntax/nodes";

/** What a rule knows about one file. */
export interface File {
  sourceCode: Readonly<TSESLint.SourceCode>;
  flow: Flow;
  types: TypeFacts;
  isJavaScript: boolean;
  /** It is the script of a component, and the linter does not hand over the template. */
  hasHiddenTemplate: boolean;
  /** The steps that a search is trying to get past. A loop can bring it back to one. */
  pending: Set<Node>;
  depth: Depth;
}
