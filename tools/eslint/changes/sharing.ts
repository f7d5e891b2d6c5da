import { memoized, memoizedByPair, namesLike } from "../../shared/lib";
import type { File } from "../file";
import {
  builtIn,
  builtInMethods,
  constantOf,
  conversions,
  everything,
  is,
  isCallback,
  isExported,
  isGlobal,
  isInvocation,
  memberName,
  methodCall,
  ownerOf,
  variableIn,
  variableOf,
  withWrappers,
  writtenBy,
  type Invocation,
  type Node,
  type Reference,
  type Variable,
} from "../syntax";
import { aliasesOf } from "./aliases";
import { collectionTypes, functionIn, runnerOf } from "./functions";
import { referenceOf } from "./naming";

// Whether code out of sight gets hold of a list, a map, or an object from which a key is computed.

/** The types whose built-in methods only read what they are given. */
const readers = new Set([...collectionTypes, "Proof", "ProofMembers", "String"]);

/** The functions and constructors of the standard library that neither change nor keep a list that they are given. */
const harmlessFunctions = namesLike(
  /Error$/,
  "Boolean",
  "Date",
  "Map",
  "Number",
  "Set",
  "String",
  "WeakMap",
  "WeakSet",
  "structuredClone",
);
const harmlessMembers = new Set([
  "Array.from",
  "Array.isArray",
  "JSON.parse",
  "JSON.stringify",
  "Object.entries",
  "Object.fromEntries",
  "Object.groupBy",
  "Object.hasOwn",
  "Object.is",
  "Object.keys",
  "Object.values",
  "Promise.all",
  "Promise.allSettled",
  "Promise.any",
  "Promise.race",
]);
/** Every member of these is harmless. */
const harmlessObjects = new Set(["Math", "Number", "console"]);

/** Whether a call is a built-in that only reads what it is given. Without a type, the method's name decides. */
function isHarmless(file: File, call: Invocation): boolean {
  const { receiver, method = "" } = methodCall(call) ?? {};
  if (!receiver) return isGlobal(call.callee, harmlessFunctions);
  if (isGlobal(call.callee, harmlessMembers) || isGlobal(receiver, harmlessObjects)) return true;
  if (conversions.has(method)) return true;
  const known = builtIn(call);
  if (!known) return Boolean(referenceOf(file, call));
  const isGivenObject = call.arguments.some(
    (each) => !isCallback(each) && aliasesOf(file, each, [everything]).length > 0,
  );
  // The start of a `reduce` goes to its callback.
  const keepsIt = Boolean(known.changes) || method.startsWith("reduce");
  return !isGivenObject || (!keepsIt && file.types.isDeclaredBy(receiver, method, readers) !== false);
}

/** Whether a call runs code that is neither in this file nor a built-in's. */
export function isOutOfSight(file: File, call: Node): boolean {
  return isInvocation(call) && !builtIn(call)?.changes && !functionIn(call.callee) && !isHarmless(file, call);
}

/** The receiver and the arguments that a call hands to code out of sight, itself or by the function that it calls. */
export function lentBy(file: File, call: Node): Node[] {
  if (!isInvocation(call)) return [];
  const called = functionIn(call.callee);
  const lends = (parameter: Node | undefined): unknown =>
    variableOf(parameter)?.reads.some((read) => useOf(file, read) === "lends");
  if (called) return call.arguments.filter((_, index) => lends(called.params[index]));
  if (isHarmless(file, call)) return [];
  const receiver = !builtIn(call) && methodCall(call)?.receiver;
  return receiver ? [receiver, ...call.arguments] : call.arguments;
}

/** What one mention of a list does with it. To store it gives it a name under which it is not followed. */
function useOf(file: File, name: Node): "reads" | "changes" | "stores" | "lends" {
  const whole = withWrappers(name);
  const { parent } = whole;
  switch (parent?.type) {
    case "MemberExpression": {
      const { call, receiver } = methodCall(parent.parent) ?? {};
      if (!call || receiver !== whole) return writtenBy(parent.parent).includes(parent) ? "changes" : "reads";
      const known = builtIn(call);
      if (known) return known.changes ? "changes" : "reads";
      return isHarmless(file, call) ? "reads" : "lends";
    }
    case "CallExpression":
    case "NewExpression":
      return isHarmless(file, parent) || functionIn(parent.callee) || file.types.isOnlyRead(whole) ? "reads" : "lends";
    case "AssignmentExpression":
      return parent.left === whole ? "changes" : "stores";
    case "VariableDeclarator":
      return is(parent.id, "ArrayPattern") ? "reads" : "stores";
    case "ReturnStatement":
      return "changes";
    default: {
      const isLookedAt = is(parent, "IfStatement", "UnaryExpression", "BinaryExpression", "TemplateLiteral");
      return isLookedAt || is(parent, "ForOfStatement", "SpreadElement") ? "reads" : "stores";
    }
  }
}

/** From which offset on other code holds a list, and could fill it whenever it runs. */
const sharedFrom = memoizedByPair((file: File, variable: Variable): number => {
  if (isExported(variable)) return 0;
  const home = variable.name && runnerOf(file, variable.name);
  let from = Infinity;
  for (const read of variable.reads) {
    const use = useOf(file, read);
    if (use !== "reads" && runnerOf(file, read) !== home) return 0;
    if (use === "lends" || use === "stores") from = Math.min(from, read.range[1]);
  }
  return from;
});

/** Whether other code is known to hold a list at a step. One that came from outside and was only read is trusted. */
export function isSharedAt(file: File, list: Reference, step: Node): boolean {
  const variable = variableIn(list);
  return variable !== undefined && sharedFrom(file, variable) <= step.range[1];
}

/** Whether no other code holds a list at a step, so that a pause leaves it alone. */
export function isPrivateAt(file: File, list: Reference, step: Node): boolean {
  const declaration = variableIn(list)?.declaration;
  const isLocal = is(declaration, "VariableDeclarator") && runnerOf(file, declaration) === runnerOf(file, step);
  return isLocal && !isSharedAt(file, list, step);
}

/** Whether a map is made in a function, and only ever read and added to. No key can then leave it during a pause. */
export const onlyGrows: (map: Variable) => boolean = memoized(({ name, reads }) => {
  const isMadeHere = name && is(constantOf(name)?.init, "NewExpression") && !is(ownerOf(name), "Program");
  function keepsKeys({ parent }: Node): boolean {
    if (!is(parent, "MemberExpression")) return is(parent, "ForOfStatement", "ReturnStatement", "SpreadElement");
    const method = builtInMethods.get(memberName(parent));
    // `forEach` hands the map itself to its callback.
    return method ? method.changes !== "drops" && !method.callback?.whole : memberName(parent) === "size";
  }
  return Boolean(isMadeHere) && reads.every(keepsKeys);
});
