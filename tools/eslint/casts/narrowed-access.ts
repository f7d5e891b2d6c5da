import { groupedBy, memoizedByPair, spend } from "../../shared/lib";
import { referenceOf } from "../changes";
import type { File } from "../file";
import {
  childrenOf,
  codeIn,
  is,
  isEquality,
  isPlainAssignment,
  ownerOf,
  startOfLink,
  unwrap,
  withWrappers,
  type Node,
} from "../syntax";

// The compiler narrows `prefs[key]` after a test or an assignment, but never `prefs[key as keyof Prefs]`.
// So deleting such a cast can change the type of a later `prefs[key]`.

/** The property accesses of a function, by what their object refers to. */
const accessesIn = memoizedByPair((file: File, owner: Node) => {
  const accesses = childrenOf(owner)
    .flatMap(codeIn)
    .filter((node) => is(node, "MemberExpression"));
  return groupedBy(accesses, ({ object }) => referenceOf(file, object)?.id);
});

/** `a.b.c()`, from its `a.b`. */
function endOfLinks(node: Node): Node {
  const whole = withWrappers(node);
  return whole.parent && startOfLink(whole.parent) === whole ? endOfLinks(whole.parent) : whole;
}

/** The offset from which on an access may be narrowed by what is done with it here. */
function narrowedFrom({ types }: File, access: Node): number {
  const value = endOfLinks(access);
  const { parent } = value;
  if (isPlainAssignment(parent) && parent.left === value)
    return types.casts.isUnion(value) ? parent.range[1] : Infinity;
  const isTested =
    isEquality(parent) ||
    is(parent, "LogicalExpression", "SwitchStatement") ||
    (is(parent, "UnaryExpression", "BinaryExpression") &&
      ["!", "typeof", "in", "instanceof"].includes(parent.operator)) ||
    (parent !== undefined && "test" in parent && parent.test === value) ||
    (is(parent, "CallExpression") && types.guardOf(parent) !== false);
  return isTested ? value.range[1] : Infinity;
}

function isRead(access: Node): boolean {
  const { parent } = access;
  return !(is(parent, "AssignmentExpression") && parent.operator === "=" && parent.left === access);
}

/** Whether an access would narrow a later one, or be narrowed by an earlier one, if its key had no cast. */
export function wouldNarrow(file: File, access: Node): boolean {
  if (!is(access, "MemberExpression")) return false;
  const key = unwrap(access.property);
  const name = (is(key, "Identifier") || file.types.literalOf(key) !== undefined) && referenceOf(file, access);
  if (!name) return false;

  const onObject = accessesIn(file, ownerOf(access)).get(referenceOf(file, access.object)?.id) ?? [];
  spend(onObject.length);
  const others = onObject.filter((each) => each !== access && referenceOf(file, each)?.id === name.id);
  const isReadAfter = (read: Node, narrowing: Node): boolean =>
    isRead(read) && narrowing.range[0] < read.range[0] && narrowedFrom(file, narrowing) <= read.range[0];
  return others.some((other) => isReadAfter(other, access) || isReadAfter(access, other));
}
