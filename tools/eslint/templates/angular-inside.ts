import { kindOf, type Markup } from "./angular-expressions";
import { fullNameOf } from "./angular-inputs";

// What Angular runs only while the conditions of the blocks around it hold. What is missing here is checked without them.

/** A plain `Object` holds the triggers of `@defer`, or the parts of an ICU message. */
// prettier-ignore
const kinds = new Set([
  "BoundDeferredTrigger", "BoundText", "BoundaryBlock", "BoundaryErrorBlock", "Component", "Content", "ContentBlock",
  "DeferredBlock", "DeferredBlockError", "DeferredBlockLoading", "DeferredBlockPlaceholder", "Directive", "Element",
  "ForLoopBlock", "ForLoopBlockEmpty", "Icu", "IfBlock", "LetDeclaration", "Object", "SwitchBlock", "SwitchBlockCase",
  "SwitchBlockCaseGroup", "Template",
]);

export function runsInside(given: Markup): boolean {
  const kind = kindOf(given);
  if (kind !== "BoundEvent" && kind !== "BoundAttribute") return kinds.has(kind);
  // Only the callbacks of an `@` animation have a phase, such as `done`.
  if (given.phase) return false;
  // Even `[animate.leave]="classes"` is only worked out when the element leaves.
  const name = fullNameOf(given);
  return !name.startsWith("animate.") || name === "animate.enter";
}
