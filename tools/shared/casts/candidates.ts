import type ts from "typescript";
import { flags, type Program } from "../compiler";
import { editsOfCast } from "./cast-text";
import type { Deletion } from "./deletion";
import { useOf } from "./lists";
import {
  ancestorsOf,
  castKinds,
  is,
  memberOfObject,
  methodCall,
  nodesIn,
  rangeOf,
  rowFrom,
  withBrackets,
  withoutCasts,
  type Cast,
} from "./nodes";

// What could be deleted from a file, by its syntax alone.

/**
 * A row of casts or a part of one, from `cast` down to `innermost`. Where the whole row must stay, the `!` of
 * `map.get(key)! as Admin` may still go.
 */
export interface Candidate {
  file: string;
  cast: Cast;
  innermost: Cast;
}

/** In the order of the text, and of two that start alike the longer first. */
export function candidatesIn(file: string, tree: ts.SourceFile): Candidate[] {
  return nodesIn(tree, castKinds).flatMap((cast) =>
    rowFrom(cast)
      .map((innermost) => ({ file, cast, innermost }))
      .reverse(),
  );
}

/** The casts that a candidate would delete. */
export function castsOf({ cast, innermost }: Candidate): Cast[] {
  const row = rowFrom(cast);
  return row.slice(0, row.indexOf(innermost) + 1);
}

/** Whether `Object` is the global one at a node. */
export function seesGlobalObject(program: Program, node: ts.Node): boolean {
  return program.resolveName("Object", flags.value, node) === program.resolveName("Object", flags.value);
}

export const keyedMethods = new Set<string | undefined>(["keys", "values", "entries", "fromEntries", "groupBy"]);

/** Whether a cast, other than a `!`, is on the result of `Object.keys` or its kin. */
export function isOnKeyedResult(program: Program, { cast }: Candidate): boolean {
  const call = withoutCasts(cast);
  if (is(cast, "NonNullExpression") || !is(call, "CallExpression")) return false;
  return keyedMethods.has(memberOfObject(call.expression)) && seesGlobalObject(program, call);
}

/** Whether a cast is on a `get` whose key is a name. Only the lint rule knows whether that key was checked. */
export function isOnVariableGet({ cast }: Candidate): boolean {
  const { method, call } = methodCall(withoutCasts(cast)) ?? {};
  return method === "get" && is(call?.arguments[0], "Identifier");
}

/** A call of `includes` or `has`, with its collection and its argument as they are without casts. */
export interface Lookup {
  collection: ts.Node;
  method: string;
  argument: ts.Node;
}

/** The lookup whose collection or argument a whole row of casts is on. */
export function lookupAround({ cast, innermost }: Candidate): Lookup | undefined {
  const whole = withBrackets(cast);
  const { parent } = whole;
  const found = methodCall(is(parent, "PropertyAccessExpression") ? parent.parent : parent);
  const argument = found?.call.arguments[0];
  if (!argument || !["includes", "has"].includes(found.method) || rowFrom(innermost.expression).length > 0)
    return undefined;
  if (whole !== argument && whole !== found.receiver) return undefined;
  return { collection: withoutCasts(found.receiver), method: found.method, argument: withoutCasts(argument) };
}

/** The innermost statement or member of a class around a node. */
export function statementOf(node: ts.Node): ts.Node {
  const holdsStatements = (each: ts.Node): boolean => is(each, "Block", "CaseClause", "ClassDeclaration", "SourceFile");
  return ancestorsOf(node).find(({ parent }) => holdsStatements(parent)) ?? node;
}

export function deletionOf({ file, cast, innermost }: Candidate, isWider: boolean): Deletion {
  const { operand, edits } = editsOfCast(cast, innermost);
  const [range, value] = [rangeOf(cast), rangeOf(operand)];
  return {
    id: `${file} ${range.join()} ${value.join()}`,
    file,
    range,
    value,
    // A wider value is meant to lose the type of its cast, but not the one that it has under the cast.
    model: isWider ? value : range,
    use: useOf(cast),
    statement: rangeOf(statementOf(cast)),
    edits,
  };
}
