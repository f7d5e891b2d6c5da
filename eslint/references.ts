import type { TSESLint } from "@typescript-eslint/utils";
import { propertyName, unwrap, type Node } from "./syntax";

/** A binding, `this` or a literal, and the properties read from it. A step like `[index]` is a reference itself. */
export interface Reference {
  root: object | string;
  path: (string | Reference)[];
}

export function variableNamed(name: string, scope: TSESLint.Scope.Scope | null): TSESLint.Scope.Variable | undefined {
  if (!scope) return undefined;
  const variable = scope.set.get(name);
  // A type of the same name hides no value.
  return variable && variable.isValueVariable !== false ? variable : variableNamed(name, scope.upper);
}

/** An arrow function shares `this` with the code around it. */
function ownerOfThis(scope: TSESLint.Scope.Scope): object {
  const { block, upper, type } = scope.variableScope;
  return type === "function" && block.type === "ArrowFunctionExpression" && upper ? ownerOfThis(upper) : block;
}

/** What an expression names when read in `scope`. A call or a computation names nothing: it may differ each time. */
export function referenceOf(expression: Node, scope: TSESLint.Scope.Scope): Reference | undefined {
  const node = unwrap(expression);
  switch (node.type) {
    case "Identifier":
      return { root: variableNamed(node.name, scope) ?? `global ${node.name}`, path: [] };
    case "ThisExpression":
    case "Super":
      return { root: ownerOfThis(scope), path: [] };
    case "Literal":
      return "regex" in node ? undefined : { root: `${typeof node.value} ${String(node.value)}`, path: [] };
    case "MemberExpression": {
      const object = referenceOf(node.object, scope);
      const step = propertyName(node) ?? referenceOf(node.property, scope);
      return object && step !== undefined ? { root: object.root, path: [...object.path, step] } : undefined;
    }
    default:
      return undefined;
  }
}

export function isSame(a: Reference | undefined, b: Reference | undefined): boolean {
  if (!a || !b || a.root !== b.root || a.path.length !== b.path.length) return false;
  return a.path.every((step, index) => {
    const other = b.path[index];
    return typeof step === "string" || typeof other === "string" ? step === other : isSame(step, other);
  });
}

/** Whether a write to `target` may change what `reference` names. A computed step may be any property. */
export function mayChange(target: Reference, reference: Reference): boolean {
  if (reference.path.some((step) => typeof step !== "string" && mayChange(target, step))) return true;
  if (target.root !== reference.root || target.path.length > reference.path.length) return false;
  return target.path.every((step, index) => {
    const other = reference.path[index];
    return typeof step !== "string" || typeof other !== "string" || step === other;
  });
}

/** Like `referenceOf`, for the target of a write, where `list[next()]` is some property of `list`. */
export function targetOf(expression: Node, scope: TSESLint.Scope.Scope): Reference | undefined {
  const node = unwrap(expression);
  if (node.type !== "MemberExpression") return referenceOf(node, scope);
  const object = targetOf(node.object, scope);
  return object && { root: object.root, path: [...object.path, propertyName(node) ?? { root: node, path: [] }] };
}
