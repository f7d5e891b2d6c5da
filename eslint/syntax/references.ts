import { idOf } from "../lib/memory";
import type { Node } from "./nodes";
import type { Variable } from "./variables";

/** Where a reference starts. */
export type Root =
  | { kind: "variable"; variable: Variable }
  /** A name that a Vue template declares. */
  | { kind: "templateName"; declaration: Node }
  | { kind: "global"; name: string }
  | { kind: "this"; owner: Node }
  | { kind: "literal"; value: string | number | bigint | boolean | null }
  /** A computation without side effects. The path holds its operands. */
  | { kind: "operator"; operator: string }
  /** Any item of the list that a fact is about. */
  | { kind: "item" }
  /** As a step: some property, which one is not known. */
  | { kind: "anyProperty" }
  /** As the last step: all that lies below, at any depth. */
  | { kind: "everything" };

/** The name of a property, or what computes it, as in `[index]`. */
export type Step = string | Reference;

/** A root, and the properties read from it. */
export interface Reference {
  root: Root;
  path: readonly Step[];
  /** The same for two references to one thing. */
  id: string;
  rootId: string;
}

function idOfRoot(root: Root): string {
  switch (root.kind) {
    case "variable":
      return `#${idOf(root.variable)}`;
    case "templateName":
      return `#${idOf(root.declaration)}`;
    case "this":
      return `#${idOf(root.owner)}`;
    case "global":
      return `global ${root.name}`;
    case "literal":
      return `${typeof root.value} ${JSON.stringify(String(root.value))}`;
    case "operator":
      return `operator ${JSON.stringify(root.operator)}`;
    default:
      return root.kind;
  }
}

export function idOfPath(path: readonly Step[]): string {
  return path.map((step) => `[${typeof step === "string" ? JSON.stringify(step) : step.id}]`).join("");
}

export function reference(root: Root, path: readonly Step[] = []): Reference {
  const rootId = idOfRoot(root);
  return { root, path, rootId, id: rootId + idOfPath(path) };
}

export function below(start: Reference, ...steps: Step[]): Reference {
  return steps.length === 0 ? start : { ...start, path: [...start.path, ...steps], id: start.id + idOfPath(steps) };
}

export const item: Reference = reference({ kind: "item" });
export const anyProperty: Reference = reference({ kind: "anyProperty" });
export const everything: Reference = reference({ kind: "everything" });

/** The step to all that a map holds. */
export const contents = "get()";

export function isSame(a: Reference | undefined, b: Reference | undefined): boolean {
  return a !== undefined && a.id === b?.id;
}

/** The value of a reference that is a string or a number, spelled out. */
export function literalIn(name: Reference | undefined): string | number | undefined {
  const value = name?.root.kind === "literal" && name.path.length === 0 ? name.root.value : undefined;
  return typeof value === "string" || typeof value === "number" ? value : undefined;
}

/** The variable that a reference is, without any property. */
export function variableIn(name: Reference | undefined): Variable | undefined {
  return name?.root.kind === "variable" && name.path.length === 0 ? name.root.variable : undefined;
}

/** Whether `target` may be the start of `name`. A computed step may be any property. */
export function mayLeadTo(target: Reference, name: Reference): boolean {
  if (target.rootId !== name.rootId) return false;
  if (target.path.length > name.path.length && name.path.at(-1) !== everything) return false;
  return target.path.every((step, index) => {
    const other = name.path[index];
    return typeof step !== "string" || typeof other !== "string" || step === other;
  });
}

export function mayBeSame(a: Reference, b: Reference): boolean {
  return a.path.length === b.path.length && mayLeadTo(a, b);
}

/** A reference, and those that compute its steps. */
function somePart(name: Reference, test: (part: Reference) => boolean): boolean {
  return test(name) || name.path.some((step) => typeof step !== "string" && somePart(step, test));
}

/** Whether a write to `target` may change what `name` names. */
export function mayChange(target: Reference, name: Reference | undefined): boolean {
  return name !== undefined && somePart(name, (part) => mayLeadTo(target, part));
}

/** Whether `name` is computed from all that an object holds, and `target` is that object, or lies `within` it. */
export function convertsAllOf(target: Reference, name: Reference | undefined, within: boolean): boolean {
  const fits = ({ path }: Reference): boolean =>
    target.path.length === path.length - 1 || (within && target.path.length >= path.length);
  return Boolean(
    name && somePart(name, (part) => part.path.at(-1) === everything && fits(part) && mayLeadTo(target, part)),
  );
}

export function readsRoot(name: Reference | undefined, rootId: string): boolean {
  return name !== undefined && somePart(name, (part) => part.rootId === rootId);
}

/** What stands in the place of some roots, by their ids. */
export type Bindings = ReadonlyMap<string, Reference>;

export function substitute(name: Reference, bindings: Bindings): Reference {
  if (bindings.size === 0 || !somePart(name, ({ rootId }) => bindings.has(rootId))) return name;
  const path = name.path.map((step) => (typeof step === "string" ? step : substitute(step, bindings)));
  return below(bindings.get(name.rootId) ?? reference(name.root), ...path);
}
