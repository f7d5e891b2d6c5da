import type ts from "typescript";
import type { Project } from "./deletion";
import { ancestorsOf } from "./nodes";

// The compiler does not see a template. These say what one may do with the code that it does see.

const escaped = (name: string): string => name.replaceAll("$", "\\$");

/** Whether a template may use a name: as it is, or in Vue's spelling for a component or a directive, such as `size-list`. */
export function mayUse(template: string, name: string): boolean {
  const dashed = name.replace(/\B[A-Z]/g, "-$&").toLowerCase();
  return new RegExp(`(?<!\\w)${escaped(name)}(?!\\w)|(<|\\s(?=v-))${escaped(dashed)}(?![\\w-])`).test(template);
}

/** Whether it surely does: in a type, as a tag, or at the start of a call or a path. `<th>Size</th>` is no use. */
export function surelyUses(template: string, name: string): boolean {
  const word = escaped(name);
  const uses = new RegExp(`(\\b(as|extends|keyof|typeof) |<)${word}(?!\\w)|(?<![\\w.])${word}(\\(|\\.\\w)`);
  return uses.test(template.replace(/<!--[^]*?(-->|$)/g, ""));
}

/** Angular's templates read the members of such a class. */
export function isAngularComponent(text: string): boolean {
  return text.includes("@Component(");
}

/** Whether a template may get a value: one in a component, or one that a component could import. */
export function mayReachTemplate({ components }: Project, file: string, value: ts.Node): boolean {
  if (components.has(file) || isAngularComponent(value.getSourceFile().text)) return true;
  return components.size > 0 && /^export\b/.test(ancestorsOf(value).at(-2)?.getText() ?? "");
}
