import { descend } from "../../shared/lib";
import type { File } from "../file";
import { branchesOf, is, isCallback, isCast, methodCall, resultsOf, wrappedBy, type Call, type Node } from "../syntax";
import { isConstAssertion, keyedMethodOf } from "./candidates";

// A cast is the contextual type of its operand, and the compiler shows the operand's type only as it is under that cast.
// `Object.entries(anyValue) as [string, Date][]` has `Date` on both sides, and `unknown` once the cast is gone.

/** Whether an expression is known to have the same type whatever type is wanted of it. */
export function isContextFree(file: File, node: Node): boolean {
  const isFree = (part: Node): boolean => descend(() => isContextFree(file, part));
  if (isCast(node)) return !isConstAssertion(node) || is(node.expression, "Literal");
  const parts = wrappedBy(node) ?? branchesOf(node);
  if (parts) return [parts].flat().every(isFree);

  switch (node.type) {
    case "BinaryExpression":
    case "Literal":
    case "ThisExpression":
    case "UnaryExpression":
    case "UpdateExpression":
      return true;
    case "Identifier":
    case "MemberExpression":
      return !file.types.casts.showsConstraint(node);
    case "AwaitExpression":
    case "SpreadElement":
      return isFree(node.argument);
    case "ObjectExpression":
      return node.properties.every((each) => (is(each, "Property") ? isFreeValue(file, each.value) : isFree(each)));
    case "CallExpression":
      return keyedMethodOf(node) ? hasOwnResult(file, node) : !file.types.casts.infers(node);
    default:
      return false;
  }
}

/** The same for a value in an object or an array, where a literal type widens unless one is wanted. */
function isFreeValue(file: File, value: Node): boolean {
  return descend(() => isContextFree(file, value)) && !file.types.casts.keepsLiteral(value);
}

/** Whether a call such as `Object.values` infers its result from its arguments alone. */
function hasOwnResult(file: File, call: Call): boolean {
  const [argument, keyOf] = call.arguments;
  if (!argument) return false;
  const showsValues = file.types.casts.showsValues(argument);
  const method = keyedMethodOf(call);
  // The result of `keys` is never inferred. It has asked about its argument all the same, which may be unresolved.
  if (method === "keys" || call.typeArguments) return true;
  if (!showsValues) return false;
  if (method === "fromEntries") return areFreeEntries(file, argument);
  return isContextFree(file, argument) && (!keyOf || returnsOnly(keyOf, (key) => isContextFree(file, key)));
}

/** Pairs are often written out, in an array or in the callback of `map`. */
function areFreeEntries(file: File, entries: Node): boolean {
  function isFreePair(entry: Node | null): boolean {
    if (entry && isCast(entry) && isConstAssertion(entry)) return isFreePair(entry.expression);
    if (!is(entry, "ArrayExpression")) return entry !== null && isContextFree(file, entry);
    return entry.elements.slice(1).every((value) => value && isFreeValue(file, value));
  }
  if (is(entries, "ArrayExpression")) return entries.elements.every(isFreePair);
  const { method, argument } = methodCall(entries) ?? {};
  return method === "map" && isCallback(argument) ? returnsOnly(argument, isFreePair) : isContextFree(file, entries);
}

/** A function that is named has a type of its own. An inline one is typed by what is wanted of it. */
function returnsOnly(callback: Node, isFree: (result: Node) => boolean): boolean {
  if (!isCallback(callback)) return is(callback, "Identifier", "MemberExpression");
  return Boolean(callback.returnType) || resultsOf(callback).every((result) => result && isFree(result));
}
