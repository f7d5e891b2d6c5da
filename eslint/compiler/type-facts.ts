import type { Call, FunctionNode, MethodCall, Node } from "../syntax/nodes";
import type { Type } from "./checker";
import type { Pack } from "./pack";

/**
 * "unknown" means that no compiler has seen the node, or that its type could not be resolved. Each caller says what
 * follows from that, and it is never that a read is safe.
 */
export type Answer = "yes" | "no" | "unknown";

/** A value that may turn up under a type that denies it. */
export type Stray = "undefined" | "null" | Type;

/** The argument that a type guard or an assertion speaks of, and whether its new type allows a stray. */
export interface Guard {
  argument: Node;
  asserts: boolean;
  allows?: (stray: Stray) => boolean;
}

/** What the rules ask the compiler. */
export interface TypeFacts {
  /** As much of the pack as the file may be compiled with. */
  pack: Pack;
  /** Why every answer is "unknown", if it is, and how to mend that. */
  why?: string;
  /** Whether the compiler has followed the flow of control to a node. In a template it knows only declared types. */
  isSeen(node: Node): boolean;
  isResolved(node: Node): boolean;
  /** Whether this pack took `undefined` off the result of a `get`. */
  lostUndefined(get: MethodCall): Answer;
  /** Whether the type of a map holds a proof. */
  hasProof(map: Node): Answer;
  /** Whether a value is a map from whose `get` the pack could take `undefined`. */
  canLoseUndefined(map: Node): Answer;
  /** Whether a method of a value is declared by an interface or a class with such a name. */
  isDeclaredBy(receiver: Node, method: string, declarers: RegExp): Answer;
  /** Whether a subclass has replaced a method of a map, which may then do anything. An interface only retypes it. */
  overrides(map: Node, method: string): Answer;
  /** The value of an expression that is known to have one literal for its type. */
  literalOf(node: Node): string | number | undefined;
  isPrimitive(node: Node): Answer;
  /** Whether a type is `any` or `unknown`. */
  isUntyped(node: Node): Answer;
  /** Whether an assignment may narrow a variable or a property to one of several kinds of object. */
  hasSeveralShapes(target: Node): Answer;
  allows(node: Node, stray: Stray): Answer;
  /** Whether the type that is wanted at a place, such as a parameter's, allows it. */
  contextAllows(node: Node, stray: Stray): Answer;
  /** Whether that type is `any` or `unknown`. */
  contextIsUntyped(node: Node): Answer;
  /** Whether it allows a stray among the items of a list. */
  contextAllowsItems(list: Node, stray: Stray): Answer;
  /** Whether a list is wanted under a type that cannot add to it. */
  isOnlyRead(list: Node): Answer;
  /** Whether the type that a function returns, or promises, allows it. */
  resultAllows(owner: FunctionNode, stray: Stray): Answer;
  /** Whether a generic function takes anything for an argument, and gives nothing of its type back. */
  swallows(call: Call, argument: Node): Answer;
  /** What a part may be that the type of the whole leaves out. */
  straysOf(part: Node, whole: Node): Stray[] | "unknown";
  neverReturns(call: Call): Answer;
  guardOf(call: Call): Guard | "no" | "unknown";
  /** Whether a function is a type guard that takes a stray, and gives a type without it. */
  guardsAgainst(test: Node, stray: "undefined" | "null"): Answer;
  /** The type of a map's values as source text, and whether the file can name it. */
  valueTypeOf(map: Node): { text: string; isInScope: boolean } | "unknown";
}

export const maps = /^(Readonly|Weak)?Map$/;

/** The second name is that of a copied file from release 0.1. */
export const proofs = /^Proof(Members)?$/;
