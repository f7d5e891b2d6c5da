import type { TSESLint } from "@typescript-eslint/utils";
import type { File } from "../file";
import { getCall, methodCall, propertyName, unwrap, type Call, type Node } from "./nodes";
import { isMap } from "../types/type-facts";
import { bindingInTemplate } from "./templates";

type Scope = TSESLint.Scope.Scope;
export type Variable = TSESLint.Scope.Variable;

/**
 * A binding, `this` or a literal, and the properties read from it. A step like `[index]` is a reference itself.
 * A computation without side effects has its operator for a root, and its operands for a path.
 */
export interface Reference {
  root: object | string;
  path: (string | Reference)[];
}

/** As the last step of a path: all that lies below, at any depth. */
const everything: Reference = { root: "everything", path: [] };

function variableNamed(name: string, scope: Scope | null): Variable | undefined {
  if (!scope) return undefined;
  const variable = scope.set.get(name);
  // A type of the same name hides no value.
  return variable && variable.isValueVariable !== false ? variable : variableNamed(name, scope.upper);
}

/** The variable that an identifier names, when it is read at `place`. */
export function variableOf({ sourceCode }: File, node: Node, place: Node = node): Variable | undefined {
  if (node.type !== "Identifier") return undefined;
  const scope = sourceCode.getScope(place);
  // A Vue template lies in the global scope, and sees the variables of its script.
  const script = scope.type === "global" ? scope.childScopes.find(({ type }) => type === "module") : undefined;
  return variableNamed(node.name, script ?? scope);
}

/** The declaration of a `const` that is not destructured. */
export function constantOf(file: File, node: Node): (Node & { init: Node }) | undefined {
  const declarator = bindingInTemplate(node as Node & { name: string })
    ? undefined
    : variableOf(file, node)?.defs[0]?.node;
  if (declarator?.type !== "VariableDeclarator" || declarator.id.type !== "Identifier") return undefined;
  return declarator.init && declarator.parent.kind === "const" ? (declarator as Node & { init: Node }) : undefined;
}

export function isReassigned(variable: Variable): boolean {
  return variable.references.some((reference) => reference.isWrite() && !reference.init);
}

/** An arrow function shares `this` with the code around it. */
function ownerOfThis(scope: Scope): object {
  const { block, upper, type } = scope.variableScope;
  return type === "function" && block.type === "ArrowFunctionExpression" && upper ? ownerOfThis(upper) : block;
}

/** What an expression names when read at `place`. Most calls name nothing: they may differ each time. */
export function referenceOf(file: File, expression: Node, place?: Node): Reference | undefined {
  const node = unwrap(expression);
  /** An operator that turns an object into text or a number depends on all that the object holds. */
  function computed(operator: string, operands: Node[], readsContents = true): Reference | undefined {
    const path = operands.map((operand) => {
      const reference = referenceOf(file, operand, place);
      return reference && readsContents && !file.types.isPrimitive(operand)
        ? { ...reference, path: [...reference.path, everything] }
        : reference;
    });
    return path.every((operand) => operand !== undefined) ? { root: `operator ${operator}`, path } : undefined;
  }

  switch (node.type) {
    case "Identifier":
      return { root: bindingInTemplate(node)?.id ?? variableOf(file, node, place) ?? `global ${node.name}`, path: [] };
    case "ThisExpression":
    case "Super":
      return { root: ownerOfThis(file.sourceCode.getScope(place ?? node)), path: [] };
    case "Literal":
      return "regex" in node ? undefined : { root: `${typeof node.value} ${String(node.value)}`, path: [] };
    case "MemberExpression": {
      const object = referenceOf(file, node.object, place);
      const step = propertyName(node) ?? referenceOf(file, node.property, place);
      return object && step !== undefined ? { root: object.root, path: [...object.path, step] } : undefined;
    }
    case "TemplateLiteral":
      return computed(JSON.stringify(node.quasis.map(({ value }) => value.cooked)), node.expressions);
    case "BinaryExpression":
    case "LogicalExpression":
      return computed(node.operator, [node.left, node.right], node.type === "BinaryExpression");
    case "ConditionalExpression":
      return computed("?", [node.test, node.consequent, node.alternate], false);
    case "UnaryExpression":
      return node.operator === "delete" ? undefined : computed(node.operator, [node.argument]);
    case "CallExpression": {
      // What a map holds is read like a property of it.
      const get = getCall(node);
      if (get && file.types.declarersOf(get.receiver, "get").some(isMap)) {
        const [map, key] = [get.receiver, get.argument].map((part) => referenceOf(file, part, place));
        return map && key && { root: map.root, path: [...contentsOf(map).path, key] };
      }
      const call = methodCall(node);
      const operands = [call?.receiver ?? node.callee, ...node.arguments];
      return isPure(file, node) ? computed(`call ${call?.method}`, operands) : undefined;
    }
    default:
      return undefined;
  }
}

/** `String(id)`, `name.trim()`, `path.join("/")` or `JSON.stringify(query)`: the same data gives the same result. */
function isPure(file: File, node: Call): boolean {
  const isGlobal = (name: Node, pattern: RegExp): boolean =>
    name.type === "Identifier" && pattern.test(name.name) && !variableOf(file, name)?.defs.length;
  const { receiver, method = "" } = methodCall(node) ?? {};
  if (!receiver) return isGlobal(node.callee, /^(String|Number|parseInt|parseFloat)$/);
  // These give something new each time.
  if (/^(split|match|matchAll|random|parse)$/.test(method)) return false;
  if (isGlobal(receiver, /^(Math|JSON)$/) || file.types.isPrimitive(receiver)) return true;
  return /^(at|join)$/.test(method) && file.types.declarersOf(receiver, method).some((name) => name.endsWith("Array"));
}

export function isSame(a: Reference | undefined, b: Reference | undefined): boolean {
  if (!a || !b || a.root !== b.root || a.path.length !== b.path.length) return false;
  return a.path.every((step, index) => {
    const other = b.path[index];
    return typeof step === "string" || typeof other === "string" ? step === other : isSame(step, other);
  });
}

/** Whether `target` may be the start of `reference`. A computed step may be any property. */
function mayLeadTo(target: Reference, reference: Reference): boolean {
  const last = reference.path.at(-1);
  const readsDeeper = typeof last === "object" && last.root === everything.root;
  if (target.root !== reference.root || (target.path.length > reference.path.length && !readsDeeper)) return false;
  return target.path.every((step, index) => {
    const other = reference.path[index];
    return typeof step !== "string" || typeof other !== "string" || step === other;
  });
}

export function mayBeSame(a: Reference, b: Reference): boolean {
  return a.path.length === b.path.length && mayLeadTo(a, b);
}

/** Whether a write to `target` may change what `reference` names. */
export function mayChange(target: Reference, reference: Reference): boolean {
  return (
    mayLeadTo(target, reference) || reference.path.some((step) => typeof step !== "string" && mayChange(target, step))
  );
}

/** All that a map holds. */
export function contentsOf({ root, path }: Reference): Reference {
  return { root, path: [...path, "get()"] };
}

/** Some property of an object, which one is not known. */
export function anyPropertyOf({ root, path }: Reference): Reference {
  return { root, path: [...path, { root: {}, path: [] }] };
}

/** Like `referenceOf`, for the target of a write, where `list[next()]` is some property of `list`. */
export function targetOf(file: File, expression: Node): Reference | undefined {
  const node = unwrap(expression);
  if (node.type !== "MemberExpression") return referenceOf(file, node);
  const [object, name] = [targetOf(file, node.object), propertyName(node)];
  // A shorter array has lost its items.
  return (
    object &&
    (name === undefined || name === "length" ? anyPropertyOf(object) : { ...object, path: [...object.path, name] })
  );
}

/** The same reference with other bindings in the place of some roots. */
export function substitute({ root, path }: Reference, bindings: ReadonlyMap<unknown, Reference>): Reference {
  const start = bindings.get(root) ?? { root, path: [] };
  return {
    ...start,
    path: [...start.path, ...path.map((step) => (typeof step === "string" ? step : substitute(step, bindings)))],
  };
}

/** The roots that a reference reads. */
export function rootsOf({ root, path }: Reference): unknown[] {
  return [root, ...path.flatMap((step) => (typeof step === "string" ? [] : rootsOf(step)))];
}
