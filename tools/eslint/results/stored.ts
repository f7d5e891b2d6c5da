import { referenceOf, runnerOf } from "../changes";
import type { File } from "../file";
import { holdsAt, presence } from "../flow";
import {
  below,
  definitionIn,
  is,
  isPlainAssignment,
  isSame,
  mayLeadTo,
  partsOf,
  withWrappers,
  type Missing,
  type Node,
  type Reference,
} from "../syntax";

/** A place that takes a stored value out again: an expression, or a part of a pattern, which stores it once more. */
export interface Read {
  node: Node;
  store?: Node;
}

/** The reads of a variable or a property that may meet the missing value of a store, under a type that denies it. */
export function readsOfStored(file: File, target: Reference, store: Node, missing: Missing): Read[] {
  const fact = presence(file, target, store, missing);
  // In another function, a property has its declared type again.
  const isInReach = (name: Node): boolean => target.path.length === 0 || runnerOf(file, name) === runnerOf(file, store);
  return (target.variable?.reads ?? []).filter(isInReach).flatMap((name) => {
    const reads = chainFrom(name).flatMap((value) => readsBy(file, target, value));
    const denied = reads.filter((read) => read.store ?? !file.types.allows(read.node, missing));
    return denied.length > 0 && !holdsAt(file, fact, name) ? denied : [];
  });
}

/** `a`, `a.b` and `a.b.c`, from the `a` of `a.b.c`. */
function chainFrom(node: Node): Node[] {
  const whole = withWrappers(node);
  const { parent } = whole;
  return is(parent, "MemberExpression", "JSXMemberExpression") && parent.object === whole
    ? [node, ...chainFrom(parent)]
    : [node];
}

/** The reads of `target` that an expression is: the target itself, or a holder of it that a pattern takes apart. */
function readsBy(file: File, target: Reference, node: Node): Read[] {
  const name = referenceOf(file, node);
  const { parent: store } = withWrappers(node);
  if (isSame(name, target)) return isPlainAssignment(store) && store.left === node ? [] : [{ node }];
  const pattern = definitionIn(store)?.target;
  if (!name || !is(pattern, "ObjectPattern", "ArrayPattern")) return [];
  return partsOf(pattern).flatMap(({ target: part, path }): Read[] => {
    const taken = below(name, ...path);
    if (isSame(taken, target)) return is(part.parent, "AssignmentPattern") ? [] : [{ node: part, store }];
    // A pattern that goes on into the value uses it there and then.
    return taken.path.length > target.path.length && mayLeadTo(target, taken) ? [{ node }] : [];
  });
}
