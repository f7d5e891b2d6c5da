import { referenceOf } from "../changes";
import type { File } from "../file";
import { holdsAt, presence, type Gap } from "../flow";
import {
  builtIn,
  codeIn,
  constantOf,
  inputsOf,
  is,
  isAsserted,
  isCallback,
  isDereferenced,
  missingIn,
  missings,
  nameless,
  variableOf,
  type Missing,
  type Node,
  type Reference,
} from "../syntax";

// `keys.pop()` and `map.has(id) ? id : null` give a proved key or none. That is a proof only once "none" is ruled out.

/**
 * Whether a search may have failed at the value that its key was given. A write to the key is an ending. So a gap that is
 * merely "unchecked" has met no such value, unless the key gets one without a write: in the read itself, or as a callback's parameter.
 */
export function mayStemFromValueOfKey({ reason }: Gap, key: Reference): boolean {
  if (reason !== "unchecked" || key === nameless) return true;
  return inputsOf(key).some(({ variable }) => isCallback(variable?.declaration));
}

/** Whether an expression gives `null` or `undefined`, or may give it for want of an item. */
export function mayGiveNothing(value: Node): boolean {
  return (Boolean(missingIn(value)) || builtIn(value)?.gives === "item") && !isKeptOut(value);
}

/** Whether a missing value gets no further than this: `value!`, `value.id` or `value ?? other`. */
function isKeptOut(value: Node): boolean {
  const { parent } = value;
  const hasFallback = is(parent, "LogicalExpression") && parent.operator !== "&&" && parent.left === value;
  return hasFallback || isAsserted(value) || isDereferenced(value);
}

/** Whether no part of the key of a read can be `null` or `undefined`. A variable that is never assigned does not matter. */
export function isDefinedKey(file: File, key: Node): boolean {
  return codeIn(key).every((part) =>
    variableOf(part)?.writes.length ? isKeptOut(part) || isDefined(file, part) : !mayGiveNothing(part),
  );
}

/** Whether the type of a variable says so, or else a test of a constant. */
function isDefined(file: File, variable: Node): boolean {
  const [name, store] = [referenceOf(file, variable), constantOf(variable)];
  const isTested = (missing: Missing): unknown =>
    name && store && holdsAt(file, presence(file, name, store, missing), variable);
  return missings.every((missing) => file.types.allows(variable, missing) === false || isTested(missing));
}
