import { keyedMethods } from "../../shared/casts";
import type { File } from "../file";
import { callsOn } from "../narrowing/checks";
import { gapOf } from "../proof/gap";
import { getCall, is, isCast, memberName, unwrap, type Node } from "../syntax";
import { isInTemplate } from "../templates";

// The three kinds of cast that `needless-cast` reports: on the result of `Object.keys` and its kin, on a key in brackets,
// and on a `get`. The linter's tree tells them, so a file without one needs no compiler.

const isKey = (node: Node): boolean => is(node.parent, "MemberExpression") && node.parent.property === node;

function isOnResult(cast: Node): boolean {
  const call = unwrap(cast);
  const callee = is(call, "CallExpression") && is(call.callee, "MemberExpression") ? call.callee : undefined;
  if (!callee || !is(callee.object, "Identifier")) return false;
  return callee.object.name === "Object" && keyedMethods.has(memberName(callee));
}

/** A first look at a cast or a `!`, for which no name has to be bound. */
export function mayBeOfItsKinds(cast: Node): boolean {
  if (isCast(cast) && is(cast.typeAnnotation, "TSAnyKeyword")) return false;
  return Boolean(getCall(unwrap(cast))) || (isCast(cast) && (isKey(cast) || isOnResult(cast)));
}

/** The casts of those kinds in a script. One on a `get` counts only if the file checks or fills that map. */
export function castsOfItsKinds(file: File): Node[] {
  return file.nodes.filter((node) => {
    if (!(isCast(node) || is(node, "TSNonNullExpression")) || !mayBeOfItsKinds(node) || isInTemplate(node))
      return false;
    const get = getCall(unwrap(node));
    return !get || callsOn(file, get.receiver).length > 0 || (isCast(node) && isKey(node));
  });
}

/** False for a cast on a `get` that the pack has narrowed although its key is not proved, or has not narrowed at all. */
export function isProved(file: File, cast: Node): boolean {
  const get = getCall(unwrap(cast));
  if (!get || callsOn(file, get.receiver).length === 0) return true;
  return file.types.lostUndefined(get) !== false && !gapOf(file, get);
}
