import type ts from "typescript";
import { fitBothWays, isSameType, isWritableList, partOf, type Typed } from "../compiler";
import { insideBrackets, is, methodCall, withBrackets } from "./nodes";

// Without `plain-arrays`, the result of `Object.keys` is no plain array. Its cast can still go where only its items are used.

/** What the code around a value uses: all of it, only its items, or only the two parts of each item. */
export type Use = "whole" | "items" | "parts";

/** The methods that hand each item to a callback, and give none of them back. */
const visitors = new Set(["every", "findIndex", "findLastIndex", "flatMap", "forEach", "map", "some"]);

/** The other members that are the same on a `Keyed.List` and on an array. */
const readers = new Set(["at", "find", "findLast", "join", "length"]);

const useBy = (pattern: ts.Node | undefined): Use => (is(pattern, "ArrayBindingPattern") ? "parts" : "items");

export function useOf(value: ts.Node): Use {
  const { parent } = withBrackets(value);
  if (is(parent, "ForOfStatement"))
    return useBy((parent.initializer as ts.VariableDeclarationList).declarations?.[0]?.name);
  if (is(parent, "SpreadElement")) return "items";
  if (is(parent, "ElementAccessExpression")) return is(parent.argumentExpression, "NumericLiteral") ? "items" : "whole";
  if (!is(parent, "PropertyAccessExpression")) return "whole";
  if (!visitors.has(parent.name.text)) return readers.has(parent.name.text) ? "items" : "whole";

  const [callback = parent] = methodCall(parent.parent)?.call.arguments ?? [];
  const [item, , list] = (insideBrackets(callback) as ts.ArrowFunction).parameters ?? [];
  // A pattern with an annotation is assigned the pair, and a third parameter gets the whole list.
  return item?.type || list ? "items" : useBy(item?.name);
}

function itemOf({ program, type }: Typed): Typed | undefined {
  const item = isWritableList(program, type) && partOf(program, type);
  return item ? { program, type: item } : undefined;
}

/** Whether a type is a pair or any other tuple, or a list of them. */
export function hasPairs(typed: Typed): boolean {
  const { program } = typed;
  const types = [typed, itemOf(typed) ?? typed].flatMap(({ type }) => program.membersOf(type));
  return types.some((type) => program.checker.isTupleType(type));
}

/**
 * Whether a value can stand for a model in some use. Pairs that are taken apart at once need not be assignable to each
 * other, which the compiler denies once they have more than 25 keys.
 */
export function canStandFor(value: Typed, model: Typed, use: Use): boolean {
  if (fitBothWays(value, model) && isSameType(value, model)) return true;
  if (use === "whole" || !model.program.checker.isArrayType(model.type)) return false;
  const [own, wanted] = [itemOf(value), itemOf(model)];
  if (!own || !wanted) return false;
  return (use === "parts" || fitBothWays(own, wanted)) && isSameType(own, wanted);
}
