import type { Pack } from "../../shared/compiler";
import type { Names } from "../../shared/lib";
import type { Call, FunctionNode, Get, Missing, Node, NodeOf } from "../syntax";

/**
 * `undefined` means that no compiler has seen the node, or that its type could not be resolved. Each caller says what
 * follows from that, and it is never that a read is safe.
 */
export type Answer = boolean | undefined;

/** The argument that a type guard or an assertion speaks of, and whether its new type allows a missing value. */
export interface Guard {
  argument: Node;
  asserts: boolean;
  allows?: (missing: Missing) => boolean;
}

/** What the rules ask the compiler. */
export interface Types {
  /** As much of the pack as the file is known to be compiled with. Where nothing is known, all of it. */
  pack: Pack;
  /** Why no question has an answer, if none has, and how to mend that. */
  why?: string;
  /** Whether the compiler has followed the flow of control to a node. In a template it knows only declared types. */
  isSeen(node: Node): boolean;
  /** Whether the compiler has an error about `undefined` in the statement that holds a node. */
  refuses(node: Node): Answer;
  /** Whether the pack took `undefined` off the result of a `get`. */
  lostUndefined(get: Get): Answer;
  /** Whether the type of a map holds a proof. */
  hasProof(map: Node): Answer;
  /** Whether a value is a map from whose `get` the pack could take `undefined`. */
  canLoseUndefined(map: Node): Answer;
  /** Whether a method of a value is declared by an interface or a class with such a name. */
  isDeclaredBy(receiver: Node, method: string, declarers: Names): Answer;
  /** Whether a subclass has replaced a method of a map, which may then do anything. An interface only retypes it. */
  overrides(map: Node, method: string): Answer;
  /** The value of an expression that is known to have one literal for its type. */
  literalOf(node: Node): string | number | undefined;
  isPrimitive(node: Node): Answer;
  /** Whether a property is declared `readonly`. Without types, only a field of `this` is known to be. */
  isReadonly(member: NodeOf<"MemberExpression">): boolean;
  /** Whether a type is `any` or `unknown`. */
  isUntyped(node: Node): Answer;
  /** Whether an assignment may narrow a variable or a property to one of several kinds of object. */
  hasSeveralShapes(target: Node): Answer;
  allows(node: Node, missing: Missing): Answer;
  /** The same for what a template assigns, whose type is looked up in the script. */
  targetAllows(target: Node, missing: Missing): Answer;
  /** Whether the contextual type allows it: the type that is wanted at a place, such as a parameter's. */
  contextAllows(node: Node, missing: Missing): Answer;
  contextIsUntyped(node: Node): Answer;
  contextAllowsItems(list: Node, missing: Missing): Answer;
  /** Whether a list is wanted under a type that cannot add to it. */
  isOnlyRead(list: Node): Answer;
  /** Whether the type that a function returns, or promises, allows it. */
  resultAllows(owner: FunctionNode, missing: Missing): Answer;
  /** Whether a generic function takes anything for an argument, and gives nothing of its type back. */
  swallows(call: Call, argument: Node): Answer;
  guardOf(call: Call): Guard | "never returns" | false | undefined;
  /** Whether a function is a type guard that takes a missing value, and gives a type without it. */
  guardsAgainst(test: Node, missing: Missing): Answer;
  /** The type of a map's values as source text, and whether the file can name it. */
  valueTypeOf(map: Node): { text: string; isInScope: boolean } | undefined;
}
