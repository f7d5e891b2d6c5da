import { getOrInsert, memoized } from "../../shared/lib";
import { referenceOf } from "../changes";
import type { File } from "../file";
import { is, methodCall, unwrap, type Call, type MethodCall, type Node } from "../syntax";

// A check is a call of a method `has`. A call that is given the map may be a helper that makes one.

export function checkIn(node: Node): MethodCall | undefined {
  const call = methodCall(node);
  return call?.method === "has" ? call : undefined;
}

const callsByMap = memoized((file: File) => {
  const calls = file.nodes.filter((node) => is(node, "CallExpression")).sort((a, b) => b.range[1] - a.range[1]);
  const byMap = new Map<string | undefined, Call[]>();
  for (const call of calls) {
    for (const map of [checkIn(call)?.receiver ?? call.arguments].flat())
      if (is(unwrap(map), "Identifier", "MemberExpression", "ThisExpression"))
        getOrInsert(byMap, referenceOf(file, map)?.id, () => []).push(call);
  }
  return byMap;
});

/** The calls that may check a map, anywhere in the file. The last comes first. */
export function callsOn(given: File, map: Node): Call[] {
  // With types, naming every argument of the file would ask the compiler about each index.
  const file = given.untyped ?? given;
  return callsByMap(file).get(referenceOf(file, map)?.id ?? "") ?? [];
}

const unresolvedByMap = memoized(() => new Map<string | undefined, boolean>());

/** Whether the compiler may have missed a check of a map, because it could not resolve its key or its helper. */
export function hasUnresolvedCheck(file: File, map: Node): boolean {
  function isUnresolved(call: Call): boolean {
    const key = checkIn(call)?.argument;
    return (key ? file.types.isUntyped(key) : file.types.guardOf(call)) === undefined;
  }
  return getOrInsert(unresolvedByMap(file), referenceOf(file, map)?.id, () => callsOn(file, map).some(isUnresolved));
}
