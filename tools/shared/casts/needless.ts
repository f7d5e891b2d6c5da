import type ts from "typescript";
import { flags, isError, parametersOf, propertyOf, Unresolved, type Typed } from "../compiler";
import { groupedBy, isGivenUp, withBudget } from "../lib";
import { searchAround, type Candidate } from "./candidates";
import { canStandFor, useOf } from "./lists";
import { insideBrackets, rangeOf } from "./nodes";
import type { Trial } from "./trial";

// What one program says of a cast that is still in its text.

/** Why it is not known whether a cast is needless. */
export type Doubt = "unresolved" | "too large";
export type Verdict = "needless" | "needed" | Doubt;

function verdictOn(operand: Typed | undefined, cast: Typed | undefined, node: ts.Node): Verdict {
  if (!operand || !cast || isError(operand.type) || isError(cast.type)) return "unresolved";
  try {
    return withBudget(() => canStandFor(operand, cast, useOf(node))) ? "needless" : "needed";
  } catch (error) {
    if (!isGivenUp(error)) throw error;
    return error instanceof Unresolved ? "unresolved" : "too large";
  }
}

/** Whether each candidate's operand has the type of its cast. */
export function verdictsIn(trial: Trial, all: Candidate[]): Map<Candidate, Verdict> {
  const verdicts = new Map<Candidate, Verdict>();
  for (const [file, candidates] of groupedBy(all, (candidate) => candidate.file)) {
    const ranges = candidates.flatMap(({ cast, innermost }) =>
      [insideBrackets(innermost.expression), cast].map(rangeOf),
    );
    const types = trial.typesOf(file, ranges);
    candidates.forEach((each, index) =>
      verdicts.set(each, verdictOn(types[2 * index], types[2 * index + 1], each.cast)),
    );
  }
  return verdicts;
}

/** The signatures of the `includes` or `has` around a candidate, and the type of its argument, both as without casts. */
function searchIn(trial: Trial, candidate: Candidate): { signatures: readonly ts.Signature[]; argument?: Typed } {
  const { program } = trial;
  const search = searchAround(candidate);
  const [collection, argument] = search
    ? trial.typesOf(candidate.file, [search.collection, search.argument].map(rangeOf))
    : [];
  const method = search && collection && propertyOf(program, collection.type, search.method);
  const signatures = method
    ? program.checker.getSignaturesOfType(program.checker.getTypeOfSymbol(method), flags.callSignature)
    : [];
  return { signatures, argument };
}

/** Whether the standard signature of a search refuses its argument, and the pack has added others. */
export function getsWiderValuePast(withPack: Trial, withoutPack: Trial, candidate: Candidate): boolean {
  const { signatures, argument } = searchIn(withoutPack, candidate);
  const { checker } = withoutPack.program;
  const [parameter] = signatures.slice(-1).flatMap(parametersOf);
  if (!parameter || !argument || checker.isTypeAssignableTo(argument.type, checker.getTypeOfSymbol(parameter)))
    return false;
  return searchIn(withPack, candidate).signatures.length > signatures.length;
}
