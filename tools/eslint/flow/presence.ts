import { idOf } from "../../shared/lib";
import { referenceOf } from "../changes";
import type { File } from "../file";
import {
  contains,
  is,
  isFunction,
  isReassigned,
  isSame,
  ownerOf,
  variableIn,
  writtenBy,
  type Missing,
  type Node,
  type Reference,
} from "../syntax";
import type { Known } from "./conditions";
import type { Fact } from "./search";

// A store puts a value that may be missing into a variable or a property. It is a step, or the start of a function.

/** The fact that `target` no longer holds the missing value that a store put there: it was tested, or given another. */
export function presence(file: File, target: Reference, store: Node, missing: Missing): Fact {
  const variable = variableIn(target);
  const id = `present ${target.id} ${idOf(store)} ${missing}`;
  const isConstant = variable !== undefined && !isReassigned(variable);
  const isTarget = (node: Node): boolean => isSame(target, referenceOf(file, node));

  function isShownBy(part: Node, known: Known): boolean {
    if (isTarget(is(part, "AssignmentExpression") ? part.left : part))
      return known === "truthy" || known === `not ${missing}`;
    const guard =
      is(part, "CallExpression") && known === "truthy" && part.arguments.some(isTarget) && file.types.guardOf(part);
    return typeof guard === "object" && isTarget(guard.argument) && guard.allows?.(missing) === false;
  }
  return {
    id,
    isShownBy,
    threats: [{ id, reason: "reassigned", places: [], isMetBy: ({ step }) => step === store }],
    isMadeBy: (step) =>
      step !== store && !("operator" in step && step.operator === "&&=") && writtenBy(step).some(isTarget),
    // A variable is new each time that its function starts. A property is read by its declared type until the store.
    // A constant has no earlier value: a function that is made before its store reads it afterwards.
    holdsOnEntry: (owner) =>
      !isConstant && !isFunction(store) && owner === ownerOf(store) && (!variable || contains(owner, variable.scope)),
    lasts: isConstant,
  };
}
