import type { TSESLint } from "@typescript-eslint/utils";
import type { Flow } from "./flow/flow";
import type { Node } from "./syntax/nodes";
import type { TypeFacts } from "./types/type-facts";

/** What a rule knows about one file. */
export interface File {
  sourceCode: Readonly<TSESLint.SourceCode>;
  flow: Flow;
  types: TypeFacts;
  /** The steps that a search is trying to get past. A loop can bring it back to one. */
  pending: Set<Node>;
}
