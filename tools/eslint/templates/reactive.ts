import { memoized, type Names } from "../../shared/lib";
import {
  dottedName,
  is,
  isReassigned,
  memberName,
  resultOf,
  unwrap,
  variableOf,
  withWrappers,
  type Call,
  type Node,
  type Variable,
} from "../syntax";
import { isInTemplate } from "./form";

// The functions by which a component's script hands values to its template.

export const propsMakers: Names = new Set(["defineProps", "withDefaults"]);
const refMakers = new Set(["computed", "defineModel", "ref", "shallowRef", "toRef"]);
const takeGetter = new Set(["computed", "$derived.by"]);
const takeExpression = new Set(["$derived"]);

function callOf(value: Node | null | undefined, callees: Names): Call | undefined {
  const call = value ? unwrap(value) : undefined;
  return is(call, "CallExpression") && callees.has(dottedName(call.callee)) ? call : undefined;
}

/** The first value of a variable that keeps it. A template may assign a `const`, but that goes into the ref that it holds. */
function lastingValueOf(variable: Variable | undefined): Node | null | undefined {
  const declarator = variable?.declaration;
  if (!variable || !is(declarator, "VariableDeclarator") || !is(declarator.id, "Identifier")) return undefined;
  return declarator.parent.kind === "const" || !isReassigned(variable) ? declarator.init : undefined;
}

/** The call of `defineProps` that made a constant, if one did. */
export function propsCallOf(name: Node): Call | undefined {
  return callOf(lastingValueOf(variableOf(unwrap(name))), propsMakers);
}

/** Whether a call of Vue makes a ref, which holds its value under `.value`. */
export function makesRef(value: Node | null | undefined): boolean {
  return Boolean(callOf(value, refMakers));
}

/** Whether a variable holds a ref. One from a composable or a store shows by the script reading `.value`, and nothing else. */
export const holdsRef: (variable: Variable) => boolean = memoized((variable) => {
  if (makesRef(lastingValueOf(variable))) return true;
  const properties = variable.reads.flatMap((read) => {
    const { parent } = withWrappers(read);
    return is(parent, "MemberExpression") && unwrap(parent.object) === read && !isInTemplate(read)
      ? [memberName(parent)]
      : [];
  });
  return properties.length > 0 && properties.every((name) => name === "value");
});

/** A call of `computed` or `$derived`, which a framework works out again when its sources change. Nothing for any other value. */
export function derivingCallIn(value: Node | null | undefined): Call | undefined {
  return callOf(value, takeGetter) ?? callOf(value, takeExpression);
}

/** The expression that such a call works out. Nothing if its getter takes several statements. */
export function derivedResultIn(value: Node | null | undefined): Node | undefined {
  return resultOf(callOf(value, takeGetter)?.arguments[0]) ?? callOf(value, takeExpression)?.arguments[0];
}

/** The same for the call that made a constant. A template gets a fresh result whenever it reads that name. */
export function derivationOf(name: Node): Node | undefined {
  return derivedResultIn(lastingValueOf(variableOf(unwrap(name))));
}

/** The function that runs when a writable `computed` is assigned: as `chosen.value`, or as `chosen` in a template. */
export function setterOf(target: Node): Node | undefined {
  const node = unwrap(target);
  const isValue = is(node, "MemberExpression") && memberName(node) === "value";
  const ref = isValue ? unwrap(node.object) : node;
  const [accessors] = callOf(lastingValueOf(variableOf(ref)), takeGetter)?.arguments ?? [];
  if (!is(accessors, "ObjectExpression") || !(isValue || isInTemplate(node))) return undefined;
  return accessors.properties.flatMap((each) =>
    is(each, "Property") && memberName(each) === "set" ? each.value : [],
  )[0];
}
