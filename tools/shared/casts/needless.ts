import type ts from "typescript";
import { flags, parametersOf, propertyOf, Unresolved, type Typed } from "../compiler";
import { groupedBy, withinBudget } from "../lib";
import { lookupAround, type Candidate, type Lookup } from "./candidates";
import { canStandFor, useOf } from "./lists";
import { insideBrackets, rangeOf } from "./nodes";
import type { Trial } from "./trial";

// What one program says of a cast that is still in its text.

/** Why it is not known whether a cast is needless. */
export type Doubt = "unresolved" | "too large";
export type Verdict = "needless" | "needed" | Doubt;

function verdictOn(operand: Typed | undefined, cast: Typed | undefined, node: ts.Node): Verdict {
  if (!operand || !cast) return "unresolved";
  return withinBudget<Verdict>(
    () => (canStandFor(operand, cast, useOf(node)) ? "needless" : "needed"),
    (error) => (error instanceof Unresolved ? "unresolved" : "too large"),
  );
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

/** The signatures of an `includes` or a `has`, and the type of its argument. */
function typesIn(
  trial: Trial,
  file: string,
  lookup: Lookup,
): { signatures: readonly ts.Signature[]; argument?: Typed } {
  const { program } = trial;
  const [collection, argument] = trial.typesOf(file, [lookup.collection, lookup.argument].map(rangeOf));
  const method = collection && propertyOf(program, collection.type, lookup.method);
  const signatures = method
    ? program.checker.getSignaturesOfType(program.checker.getTypeOfSymbol(method), flags.callSignature)
    : [];
  return { signatures, argument };
}

/** Whether a cast is on a lookup whose standard signature refuses the argument, and to which the pack has added others. */
export function getsWiderValuePast(withPack: Trial, withoutPack: Trial, candidate: Candidate): boolean {
  const lookup = lookupAround(candidate);
  if (!lookup) return false;
  const { signatures, argument } = typesIn(withoutPack, candidate.file, lookup);
  const { checker } = withoutPack.program;
  const [parameter] = signatures.slice(-1).flatMap(parametersOf);
  if (!parameter || !argument || checker.isTypeAssignableTo(argument.type, checker.getTypeOfSymbol(parameter)))
    return false;
  return typesIn(withPack, candidate.file, lookup).signatures.length > signatures.length;
}
