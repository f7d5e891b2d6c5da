import type { Node } from "./nodes";

/** A variable, a global, or the `this` of a class, an object or a function. */
export interface Variable {
  /** The node in which its name holds. */
  scope: Node;
  /** Its name where it is declared, and the node that declares it. A global and `this` have neither. */
  name?: Node;
  declaration?: Node;
  reads: Node[];
  writes: Node[];
}

/** The names of properties. One that is computed, as in `[index]`, is the reference that computes it. */
export type Path = (string | Reference)[];

/** What an expression means, whatever its spelling: `user.id` and `user!["id"]` have one reference. */
export interface Reference {
  /** The same for two references to one thing. */
  id: string;
  /** The id of what it starts from: a variable, a literal, or an operator, whose operands then begin the path. */
  root: string;
  path: Path;
  variable?: Variable;
  literal?: unknown;
}

export function reference(root: string, details?: Partial<Reference>): Reference {
  return { id: root, root, path: [], ...details };
}

export function literal(value: unknown): Reference {
  return reference(`${typeof value} ${JSON.stringify(String(value))}`, { literal: value });
}

export function idOfPath(path: Path): string {
  return path.map((part) => `[${typeof part === "string" ? JSON.stringify(part) : part.id}]`).join("");
}

export function below(start: Reference, ...path: Path): Reference {
  return { ...start, path: [...start.path, ...path], id: start.id + idOfPath(path) };
}

/** Stands for the value that a question is about, such as each item of a list. */
export const item = reference("item");
/** The reference of what has none, such as `next()`. No expression means it. */
export const nameless = reference("nameless");
/** In a path: some property, which one is not known. */
export const anyProperty = reference("anyProperty");
/** At the end of a path: all that lies below, at any depth. The key `uri.toString()` depends on that. */
export const everything = reference("everything");
/** In a path: all that a map holds. */
export const contents = "get()";

export function isSame(a: Reference | undefined, b: Reference | undefined): boolean {
  return a !== undefined && a.id === b?.id;
}

/** Whether a reference is another, or lies below it, as `user.address.city` lies below `user`. */
export function startsWith(name: Reference, start: Reference | undefined): boolean {
  return start !== undefined && (name.id === start.id || name.id.startsWith(`${start.id}[`));
}

/** The variable that a reference is, without any property. */
export function variableIn(name: Reference | undefined): Variable | undefined {
  return name?.path.length === 0 ? name.variable : undefined;
}

/** Whether one path may be the start of another. A computed part may be any property. */
export function mayStart(start: Path, path: Path): boolean {
  return (
    (start.length <= path.length || path.at(-1) === everything) &&
    start.every((part, index) => typeof part !== "string" || typeof path[index] !== "string" || part === path[index])
  );
}

/** Whether `target` may be `name`, or an object on the way to it. */
export function mayLeadTo(target: Reference, name: Reference): boolean {
  return target.root === name.root && mayStart(target.path, name.path);
}

/** A reference, and all those that compute its parts. */
export function inputsOf(name: Reference): Reference[] {
  return [name, ...name.path.flatMap((part) => (typeof part === "string" ? [] : inputsOf(part)))];
}

export type Replacement = [from: Reference, to: Reference];

/** `row.id` with `rows[0]` in the place of `row` is `rows[0].id`. */
export function replaced(name: Reference, replacements: Replacement[]): Reference {
  const root = { ...name, id: name.root, path: [] };
  // If no replacement fits, the root stays. The computed parts of the path may still change.
  const [from, to] = replacements.find(([each]) => startsWith(name, each)) ?? [root, root];
  const rest = name.path.slice(from.path.length);
  const isKept = (part: Path[number]): part is string => typeof part === "string" || part === everything;
  return below(to, ...rest.map((part) => (isKept(part) ? part : replaced(part, replacements))));
}
