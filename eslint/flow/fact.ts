import type { Node } from "../syntax/nodes";
import type { Known } from "./conditions";
import type { Endable, Ending } from "./endings";

/** Why a fact does not stand: it was ended, or a path leads to the start of a function without meeting it. */
export type Gap = Ending | { reason: "unchecked"; step: Node };

/** Something that code can check, make true and end, such as that a map holds a key. */
export interface Fact extends Endable {
  /** It holds inside a function that is made where it holds, and in a template if it holds at the end of the script. */
  lasts?: boolean;
  shownBy(part: Node, known: Known): boolean;
  madeBy(step: Node): boolean;
  /** Whether it holds whenever a function starts. */
  holdsOnEntry?(owner: Node): boolean;
  /** Whether it holds in a template's loop, which binds a pattern to each item of a list. */
  holdsInBlock?(pattern: Node, list: Node): boolean;
}
