import { Unresolved } from "../../shared/compiler";
import type { File } from "../file";
import { gapOf } from "../proof/gap";
import { is, isCallback, memberName, methodCall, startOfLink, type Node } from "../syntax";
import type { Candidate } from "./candidates";
import { isContextFree } from "./context";
import { breaksCycle } from "./cycles";
import { wouldNarrow } from "./narrowed-access";

/** Whether every type stays as it is without a cast. Throws `NotChecked` where that is not known. */
export function isNeedless(file: File, candidate: Candidate): boolean {
  const { types } = file;
  const { cast, operand } = candidate;
  if (!types.isSeen(cast)) throw new Unresolved();
  // Under this option a declaration takes its type from a cast, but not from a call.
  const mayTypeDeclaration = !is(cast, "TSNonNullExpression") && startOfLink(cast.parent) !== cast && !isIterated(cast);
  if (candidate.kind !== "key" && mayTypeDeclaration && types.casts.isOn("isolatedDeclarations")) return false;

  switch (candidate.kind) {
    case "key":
      return (
        types.casts.keepsType(operand, cast) && isContextFree(file, operand) && !wouldNarrow(file, candidate.access)
      );
    case "read": {
      const isNarrowed = types.lostUndefined(candidate.get);
      if (isNarrowed === undefined) throw new Unresolved();
      const isProved = isNarrowed && !gapOf(file, candidate.get);
      return isProved && types.casts.keepsType(operand, cast) && !breaksCycle(candidate);
    }
    case "result": {
      if (!isContextFree(file, operand)) return false;
      const keepsItems = isReadOnTheSpot(cast) && types.casts.keepsItems(operand, cast, areItemsTakenApart(cast));
      return keepsItems || (types.casts.keepsType(operand, cast) && !breaksCycle(candidate));
    }
  }
}

/** The methods that hand each item to a callback, and give none of them back. */
const visitors = new Set(["every", "findIndex", "findLastIndex", "flatMap", "forEach", "map", "some"]);

/** The other members that are the same on a `Keyed.List` and on an array. */
const readers = new Set(["at", "find", "findLast", "join", "length"]);

function isIterated(list: Node): boolean {
  const { parent } = list;
  return is(parent, "ForOfStatement") || (is(parent, "SpreadElement") && !is(parent.parent, "ObjectExpression"));
}

/** Whether only the items of a list are used, so that its own type does not matter. */
function isReadOnTheSpot(list: Node): boolean {
  const { parent } = list;
  if (!is(parent, "MemberExpression")) return isIterated(list);
  const name = memberName(parent) ?? "";
  return visitors.has(name) || readers.has(name) || /^\d+$/.test(name);
}

/** Whether each item goes straight into a pattern such as `[key, value]`, and nowhere else. */
function areItemsTakenApart({ parent }: Node): boolean {
  const isPair = (pattern: Node | undefined): boolean => is(pattern, "ArrayPattern") && !pattern.typeAnnotation;
  if (is(parent, "ForOfStatement"))
    return isPair(is(parent.left, "VariableDeclaration") ? parent.left.declarations[0].id : parent.left);
  const { method = "", argument } = methodCall(parent?.parent) ?? {};
  // The third parameter of a callback gets the whole list.
  return visitors.has(method) && isCallback(argument) && isPair(argument.params[0]) && argument.params.length < 3;
}
