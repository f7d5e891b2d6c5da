import { maps } from "../../shared/compiler";
import { idOf, memoizedByPair, namesLike } from "../../shared/lib";
import type { File } from "../file";
import {
  below,
  contents,
  conversions,
  dottedName,
  everything,
  getCall,
  is,
  isGlobal,
  literal,
  memberName,
  methodCall,
  reference,
  textMethods,
  unwrap,
  variableAt,
  variableOf,
  withWrappers,
  type Call,
  type MethodCall,
  type Node,
  type Reference,
  type Variable,
} from "../syntax";
import { holdsRef, isInTemplate, propsCallOf } from "../templates";

/** What an expression means. Most calls have no reference, since they may give something else each time. */
export const referenceOf: (file: File, expression: Node) => Reference | undefined = memoizedByPair(referenceAt);

/** The same, or what the text of the expression would mean at another place. */
export function referenceAt(file: File, expression: Node, place?: Node): Reference | undefined {
  const node = unwrap(expression);
  const nameOf = (part: Node): Reference | undefined =>
    place ? referenceAt(file, part, place) : referenceOf(file, part);

  /** An operator that turns an object into text or a number depends on all that the object holds. */
  function converted(operand: Node): Reference | undefined {
    const name = nameOf(operand);
    return name && !file.types.isPrimitive(operand) ? below(name, everything) : name;
  }

  switch (node.type) {
    case "Literal":
      return "regex" in node ? reference(`regex ${JSON.stringify(node.raw)}`) : literal(node.value);
    case "JSXMemberExpression":
    case "MemberExpression": {
      const [object, name] = [nameOf(node.object), memberName(node)];
      if (name === "value" && isUnwrappedRef(variableOf(unwrap(node.object)), place ?? node)) return object;
      // A Vue template reads a prop without its object.
      const props = name && propsCallOf(node.object);
      if (props) return referenceAt(file, node.property, props);
      const known = name ?? (object && file.types.literalOf(node.property));
      const part = known === undefined ? object && nameOf(node.property) : String(known);
      return object && part !== undefined ? below(object, part) : undefined;
    }
    case "TemplateLiteral":
      return computed(JSON.stringify(node.quasis.map(({ value }) => value.cooked)), node.expressions.map(converted));
    case "BinaryExpression":
      return computed(node.operator, [node.left, node.right].map(converted));
    case "LogicalExpression":
      return computed(node.operator, [node.left, node.right].map(nameOf));
    case "ConditionalExpression":
      return computed("?", [node.test, node.consequent, node.alternate].map(nameOf));
    case "UnaryExpression":
      return node.operator === "delete" ? undefined : computed(node.operator, [converted(node.argument)]);
    case "CallExpression": {
      // What a map holds is read like a property of it.
      const get = getCall(node);
      if (get && file.types.isDeclaredBy(get.receiver, "get", maps) !== false) {
        const [map, key] = [get.receiver, get.argument].map(nameOf);
        return map && key && below(map, contents, key);
      }
      if (isOfPureGlobal(node)) return computed(`global ${dottedName(node.callee)}`, node.arguments.map(converted));
      const call = methodCall(node);
      if (!call || !isPure(file, call)) return undefined;
      return computed(`call ${call.method}`, [call.receiver, ...node.arguments].map(converted));
    }
    case "Identifier":
    case "JSXIdentifier":
    case "Super":
    case "ThisExpression": {
      const variable = place ? variableAt(node, place) : variableOf(node);
      if (!variable) return undefined;
      const store = storeBehind(node, variable, place ?? node);
      if (store) return below(referenceTo(store), "value");
      return isUnwrappedRef(variable, place ?? node) ? below(referenceTo(variable), "value") : referenceTo(variable);
    }
    default:
      return undefined;
  }
}

function referenceTo(variable: Variable): Reference {
  return reference(`#${idOf(variable)}`, { variable });
}

/** In Svelte, `$chosen` is declared nowhere, and means the value of the store `chosen`. */
function storeBehind(node: Node, variable: Variable, place: Node): Variable | undefined {
  if (variable.name || !is(node, "Identifier") || !node.name.startsWith("$")) return undefined;
  const store = variableAt({ ...node, name: node.name.slice(1) }, place);
  return store.name && store;
}

/** In a Vue template, the name of a ref means its `.value`. */
function isUnwrappedRef(variable: Variable | undefined, place: Node): boolean {
  return variable?.name !== undefined && is(variable.scope, "Program") && holdsRef(variable) && isInTemplate(place);
}

function computed(operator: string, operands: (Reference | undefined)[]): Reference | undefined {
  const root = reference(`${JSON.stringify(operator)} of ${operands.length}`);
  return operands.every((each) => each !== undefined) ? below(root, ...operands) : undefined;
}

const pureFunctions = new Set([
  "BigInt",
  "JSON.stringify",
  "Number",
  "String",
  "decodeURI",
  "decodeURIComponent",
  "encodeURI",
  "encodeURIComponent",
  "parseFloat",
  "parseInt",
]);
const math = new Set(["Math"]);
const dates = new Set(["Date"]);
const arrays = namesLike(/Array$/);

/** These give something new each time. */
const impureMethods = new Set(["match", "matchAll", "parse", "random", "split"]);

/** Whether a call is of a global function that needs nothing but its arguments, such as `String` or `Math.floor`. */
function isOfPureGlobal(call: Call): boolean {
  const { receiver, method = "" } = methodCall(call) ?? {};
  if (receiver && isGlobal(receiver, math)) return !impureMethods.has(method);
  return isGlobal(call.callee, pureFunctions);
}

/** `name.trim()`, `path.join("/")` or `uri.toString()`: the same data gives the same result. */
function isPure({ types }: File, { call, receiver, method }: MethodCall): boolean {
  if (method === "split" && is(withWrappers(call).parent, "MemberExpression"))
    return types.isPrimitive(receiver) ?? true;
  if (impureMethods.has(method)) return false;
  if ((method === "at" || method === "join") && types.isDeclaredBy(receiver, method, arrays) !== false) return true;
  if (conversions.has(method)) return types.isPrimitive(call) ?? true;
  if (/^to[A-Z]/.test(method) && types.isPrimitive(call)) return true;
  if (/^get[A-Z]/.test(method) && types.isDeclaredBy(receiver, method, dates)) return true;
  return types.isPrimitive(receiver) ?? textMethods.has(method);
}
