import { referenceOf } from "../effects/naming";
import type { File } from "../file";
import { idOf, remembered } from "../lib/memory";
import { definitionIn, functionAround, isCallback, resultOf, type Call, type Node } from "../syntax/nodes";
import { isSame, variableIn } from "../syntax/references";
import { derivationOf, variableOf, type Variable } from "../syntax/variables";
import { implies, truthiness, type Known } from "./conditions";
import { firstEnding } from "./endings";
import type { Fact } from "./fact";
import type { Outcome } from "./flow";
import { findGap, holdsBefore, templateAround } from "./search";

// Whether a condition shows a fact: by itself, through an assertion, or through a variable that holds a check.

/** Whether an outcome shows the fact, and the rest of the condition does not end it. */
export function isShownBy(file: File, fact: Fact, { test, truthy }: Outcome): boolean {
  return shows(file, fact, test, truthiness(truthy));
}

/** Whether a call lets nothing through for which the fact fails: `assert(condition)`, or a call that never returns. */
export function isAsserted(file: File, fact: Fact, step: Node): boolean {
  if (step.type !== "CallExpression" || !/^(ExpressionStatement|ArrowFunctionExpression)$/.test(step.parent.type))
    return false;
  const guard = file.types.guardOf(step);
  if (guard === "unknown") return isNamedAssert(file, step) && shows(file, fact, step.arguments[0] ?? step, "truthy");
  if (guard === "no" || !guard.asserts) return file.types.neverReturns(step) === "yes";
  if (!guard.allows) return shows(file, fact, guard.argument, "truthy");
  return !guard.allows("undefined") && shows(file, fact, guard.argument, "not undefined");
}

function isNamedAssert({ sourceCode }: File, { callee }: Call): boolean {
  return /^(assert(\.ok)?|invariant)$/.test(sourceCode.getText(callee));
}

function shows(file: File, fact: Fact, test: Node, outcome: Known): boolean {
  return implies(test, outcome, (part, known) => {
    if (!fact.shownBy(part, known) && !isFlagFor(file, fact, part, known)) return false;
    const owner = file.flow.ownerOf(part);
    const rest = file.flow.stepsWithin(test, owner).filter((step) => step !== part && part.range[1] <= step.range[1]);
    return !firstEnding(file, fact, rest);
  });
}

/** `const found = map.has(key)` counts as long as nothing ends the proof between there and here. */
function isFlagFor(file: File, fact: Fact, name: Node, known: Known): boolean {
  const variable = variableOf(file, name);
  if (!variable) return false;
  if (templateAround(file, name)) {
    const derived = derivationOf(file, name);
    const value = isCallback(derived) ? resultOf(derived) : derived;
    if (value) return file.depth.descend(() => shows(file, fact, value, known));
    if (!fact.lasts) return false;
  }
  return (
    mayHoldCheck(file, fact, variable, known) &&
    !file.depth.descend(() => findGap(file, flagged(file, fact, name, known), name))
  );
}

const candidates = remembered<File, string, Map<Variable, boolean>>(() => new Map());

/** Whether a variable is ever given a check of the fact, and only by the function that declares it. */
function mayHoldCheck(file: File, fact: Fact, variable: Variable, known: Known): boolean {
  const answers = candidates(file, `${known} ${fact.id}`);
  const answer = answers.get(variable);
  if (answer !== undefined) return answer;
  const isCheck = (part: Node, partKnown: Known): boolean => {
    const other = variableOf(file, part);
    return (
      fact.shownBy(part, partKnown) ||
      Boolean(other && file.depth.descend(() => mayHoldCheck(file, fact, other, partKnown)))
    );
  };
  // Two variables may be given each other.
  answers.set(variable, false);
  answers.set(
    variable,
    valuesOf(file, variable).some((value) => implies(value, known, isCheck)),
  );
  return answers.get(variable) ?? false;
}

const valuesOf = remembered((_: File, variable: Variable): Node[] => {
  const writes = variable.references.filter((reference) => reference.isWrite());
  const owners = new Set(writes.map(({ identifier }) => functionAround(identifier)));
  const values = writes.flatMap(({ identifier }) => definitionIn(identifier.parent)?.value ?? []);
  return owners.size === 1 ? values.filter(({ type }) => type !== "Literal") : [];
});

/** The fact that another holds if that much is known of a variable. */
function flagged(file: File, fact: Fact, name: Node, known: Known): Fact {
  const flag = referenceOf(file, name);
  return {
    id: `flag ${idOf(variableIn(flag) ?? name)} ${known} ${fact.id}`,
    lasts: fact.lasts,
    shownBy: () => false,
    madeBy(step) {
      const isBare = step.type === "VariableDeclarator" && !step.init && step.parent.kind === "let";
      if (isBare && isSame(flag, referenceOf(file, step.id))) return known === "truthy" || known === "not undefined";
      const { target, value } = definitionIn(step) ?? {};
      if (!target || !value || !isSame(flag, referenceOf(file, target))) return fact.madeBy(step);
      return shows(file, fact, value, known) || holdsBefore(file, fact, step);
    },
    endedBy: (effect) => (effect.kind === "write" && isSame(effect.target, flag) ? "reassigned" : fact.endedBy(effect)),
  };
}
