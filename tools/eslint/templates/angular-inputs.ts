import { kindOf, listOf, type Markup } from "./angular-expressions";
import { htmlProperties, htmlTags } from "./html";

// Which bindings of Angular take any value. No types can be had in its templates, so any other may need its value to be there.

/** `[class]`, `[class.on]`, `[attr.title]` and their like never reach a directive. These two directives only style. */
const styling = new Set(["attr", "class", "style", "ngClass", "ngStyle"]);

/** The inputs of Angular's own directives whose types allow `undefined`. */
const lenientInputs = new Set(["ngModel", "ngSwitch", "ngValue", "routerLink"]);

/** All that stands in the brackets of `[class.on]`. The node's own name is `on`. */
export function fullNameOf(input: Markup): string {
  const { details } = (input.keySpan ?? {}) as { details?: string | null };
  return details ?? input.name;
}

/** The `class` of `[class.on]`. */
function keyOf(input: Markup): string {
  return fullNameOf(input).split(".")[0] ?? "";
}

const isOfHtml = (name: string): boolean => name.startsWith("aria") || htmlProperties.has(name);

/** The state of an animation, as in `[@fade]`, may be any value. */
const reachesNoDirective = (input: Markup): boolean => styling.has(keyOf(input)) || keyOf(input).startsWith("@");

/** Whether an element may have a directive or a component, as `<tr app-row>`, `<input matInput>` and `<input [formControl]>` do. */
function mayHaveDirective(element: Markup): boolean {
  const isPlainAttribute = ({ name }: Markup): boolean => isOfHtml(name) || /^([a-z]+|data-.*)$/.test(name);
  const isPlainInput = (input: Markup): boolean => isOfHtml(keyOf(input)) || reachesNoDirective(input);
  // The tags inside `<svg>` are named like `:svg:path`.
  const isHtml = kindOf(element) === "Element" && htmlTags.has(element.name.split(":").at(-1) ?? "");
  return !isHtml || !listOf(element.attributes).every(isPlainAttribute) || !listOf(element.inputs).every(isPlainInput);
}

/** Whether an input of an element, as in `<p [title]="value">`, is known to take `undefined`. */
export function takesAnything(input: Markup, element: Markup): boolean {
  return reachesNoDirective(input) || lenientInputs.has(keyOf(input)) || !mayHaveDirective(element);
}
