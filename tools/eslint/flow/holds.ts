import { descend, getOrInsert, idOf, memoized, unlessPending } from "../../shared/lib";
import { endingAt, type Threat } from "../changes";
import type { File } from "../file";
import {
  definitionIn,
  dottedName,
  is,
  ownerOf,
  stepsIn,
  variableIn,
  variableOf,
  type Node,
  type Variable,
} from "../syntax";
import { derivationOf, isInTemplate, isSnapshot } from "../templates";
import { implies, type Known } from "./conditions";
import { pointsAt, type Point } from "./graph";
import { isStatementCall, search, type Fact, type Gap } from "./search";

// Whether a fact holds at a node. It is established by a step that makes it, a condition that shows it, or an assertion.

/** Looks for a path to some points on which a fact does not hold. */
export function gapAt(file: File, fact: Fact, points: Point[]): Gap | undefined {
  const given = fact.since ? pointsAt(fact.since) : [];
  return search(file, fact, points, (point) => {
    const { step, outcome } = point;
    if (given.includes(point)) return true;
    if (step && isSnapshot(step) && !fact.lasts) return false;
    if (step) return fact.isMadeBy?.(step) || isAssertedBy(file, fact, step);
    return outcome !== undefined && shows(file, fact, ...outcome);
  });
}

export function holdsAt(file: File, fact: Fact, node: Node): boolean {
  return unlessPending(node, () => !gapAt(file, fact, pointsAt(node)));
}

/** Whether every path to a node comes through `since`, and meets none of the threats after that. */
export function holdsSince(file: File, threats: Threat[], since: Node, node: Node): boolean {
  const id = `since ${idOf(since)} ${threats.map((threat) => threat.id).join()}`;
  return since === node || holdsAt(file, { id, threats, since }, node);
}

/** Whether a condition shows a fact by its text alone, as the result of a helper or a callback must. */
export function isImpliedBy(fact: Fact, test: Node, outcome: Known): boolean {
  return implies(test, outcome, (part, known) => Boolean(fact.isShownBy?.(part, known)));
}

/** Without a type, the name tells an assertion. */
const assertions = new Set(["assert", "assert.ok", "invariant"]);

/** Whether a call lets nothing through for which the fact fails: `assert(condition)`, or a call that never returns. */
function isAssertedBy(file: File, fact: Fact, call: Node): boolean {
  if (!isStatementCall(call)) return false;
  const guard = file.types.guardOf(call);
  if (guard === undefined)
    return assertions.has(dottedName(call.callee)) && shows(file, fact, call.arguments[0] ?? call, "truthy");
  if (guard === "never returns") return true;
  if (!guard || !guard.asserts) return false;
  if (!guard.allows) return shows(file, fact, guard.argument, "truthy");
  return !guard.allows("undefined") && shows(file, fact, guard.argument, "not undefined");
}

/** Whether a part of a condition shows the fact, and neither that call nor the rest of the condition ends it. */
function shows(file: File, fact: Fact, test: Node, outcome: Known): boolean {
  return implies(test, outcome, (part, known) => {
    if (!fact.isShownBy?.(part, known) && !isFlagFor(file, fact, part, known)) return false;
    const rest = stepsIn(test).filter((step) =>
      step === part ? is(step, "CallExpression") : part.range[1] <= step.range[1],
    );
    return !rest.some((step) => endingAt(file, fact.threats, step));
  });
}

/** A flag is a variable that holds a check: `const found = map.has(key)`. It counts until the check or the flag is ended. */
function isFlagFor(file: File, fact: Fact, name: Node, known: Known): boolean {
  const flag = variableOf(name);
  if (!flag || valuesOf(flag).length === 0) return false;
  const derived = derivationOf(name);
  if (derived && isInTemplate(name)) return descend(() => shows(file, fact, derived, known));
  if (!mayHoldCheck(file, fact, flag, known)) return false;

  function isMadeBy(step: Node): boolean {
    const isBare = is(step, "VariableDeclarator") && !step.init && step.parent.kind === "let";
    if (isBare && variableOf(step.id) === flag) return known === "truthy" || known === "not undefined";
    const { target, value } = definitionIn(step) ?? {};
    if (!value || variableOf(target) !== flag) return Boolean(fact.isMadeBy?.(step));
    return shows(file, fact, value, known) || holdsAt(file, fact, step);
  }
  const id = `flag ${idOf(flag)}`;
  const reassigned: Threat = {
    id,
    reason: "reassigned",
    places: [],
    isMetBy: ({ target }) => variableIn(target) === flag,
  };
  const threats = [reassigned, ...fact.threats];
  return holdsAt(file, { id: `${id} ${known} ${fact.id}`, threats, isMadeBy, lasts: fact.lasts }, name);
}

const checksInVariables = memoized(() => new Map<string, boolean>());

/** Whether a variable is ever given a check of the fact. This spares a search for each other variable in a condition. */
function mayHoldCheck(file: File, fact: Fact, variable: Variable | undefined, outcome: Known): boolean {
  if (!variable) return false;
  const isCheck = (part: Node, known: Known): boolean =>
    fact.isShownBy?.(part, known) || mayHoldCheck(file, fact, variableOf(part), known);
  return getOrInsert(checksInVariables(file), `${idOf(variable)} ${outcome} ${fact.id}`, () =>
    unlessPending(variable, () => valuesOf(variable).some((value) => implies(value, outcome, isCheck))),
  );
}

/** The values, other than literals, that a variable is given. None if more than one function assigns it. */
const valuesOf = memoized(({ writes }: Variable): Node[] => {
  const values = writes.flatMap(({ parent }) => definitionIn(parent)?.value ?? []);
  return new Set(writes.map(ownerOf)).size === 1 ? values.filter((value) => !is(value, "Literal")) : [];
});
