import type { Names } from "../lib";
import { constantOf, dottedName, is, resultOf, valueOf, type Call, type Node } from "../syntax";

// The functions by which a component's script hands values to its template.

export const refMakers: Names = new Set(["computed", "defineModel", "ref", "shallowRef", "toRef"]);
export const propsMakers: Names = new Set(["defineProps", "withDefaults"]);
const takeGetter = new Set(["computed", "$derived.by"]);
const takeExpression = new Set(["$derived"]);

/** The call that made a constant, if its callee has one of some names. */
export function callThatMade(name: Node, callees: Names): Call | undefined {
  const call = constantOf(name) && valueOf(name);
  return is(call, "CallExpression") && callees.has(dottedName(call.callee)) ? call : undefined;
}

/** The expression that a framework works out again whenever a template reads a name. */
export function derivationOf(name: Node): Node | undefined {
  const [getter] = callThatMade(name, takeGetter)?.arguments ?? [];
  return resultOf(getter) ?? callThatMade(name, takeExpression)?.arguments[0];
}
