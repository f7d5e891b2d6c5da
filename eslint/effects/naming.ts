import { textMethods } from "../compiler/no-types";
import { maps } from "../compiler/type-facts";
import type { File } from "../file";
import { remembered } from "../lib/memory";
import { getCall, methodCall, propertyName, unwrap, withWrappers, type Call, type Node } from "../syntax/nodes";
import { partsOf } from "../syntax/patterns";
import { below, contents, everything, reference, type Bindings, type Reference } from "../syntax/references";
import { bindingInTemplate } from "../syntax/templates";
import { isGlobal, madeBy, ownerOfThis, variableAt, variableOf } from "../syntax/variables";

/** What an expression names. Most calls name nothing: they may differ each time. */
export const referenceOf: (file: File, expression: Node) => Reference | undefined = remembered((file, expression) =>
  referenceIn(file, unwrap(expression), (part) => referenceOf(file, part)),
);

/** What the text of an expression would name at another place. */
export function referenceAt(file: File, expression: Node, place: Node): Reference | undefined {
  return referenceIn(file, unwrap(expression), (part) => referenceAt(file, part, place), place);
}

/** The variables of a pattern, each with the part of `value` that it gets. */
export function bindingsOf(file: File, pattern: Node, value: Reference): Bindings {
  const exact = partsOf(pattern).filter(({ target, isExact }) => isExact && target.type === "Identifier");
  return new Map(exact.map(({ target, path }) => [referenceOf(file, target)?.rootId ?? "", below(value, ...path)]));
}

type Naming = (part: Node) => Reference | undefined;

function referenceIn(file: File, node: Node, nameOf: Naming, place?: Node): Reference | undefined {
  /** An operator that turns an object into text or a number depends on all that the object holds. */
  function converted(operand: Node): Reference | undefined {
    if (operand.type === "Literal" && "regex" in operand) return reference({ kind: "operator", operator: operand.raw });
    const name = nameOf(operand);
    return name && file.types.isPrimitive(operand) !== "yes" ? below(name, everything) : name;
  }

  switch (node.type) {
    case "Identifier": {
      const declaration = bindingInTemplate(node)?.id;
      if (declaration) return reference({ kind: "templateName", declaration });
      const variable = place ? variableAt(file, node.name, place) : variableOf(file, node);
      return reference(variable ? { kind: "variable", variable } : { kind: "global", name: node.name });
    }
    case "ThisExpression":
    case "Super":
      return reference({ kind: "this", owner: ownerOfThis(file.sourceCode.getScope(place ?? node)) });
    case "Literal":
      return "regex" in node ? undefined : reference({ kind: "literal", value: node.value });
    case "MemberExpression": {
      const [object, name] = [nameOf(node.object), propertyName(node)];
      // A Vue template reads a ref without `.value`, and a prop without its object.
      if (name === "value" && madeBy(file, node.object, /^(ref|shallowRef|computed|toRef|defineModel)$/)) return object;
      if (name && madeBy(file, node.object, /^(defineProps|withDefaults)$/)) return reference({ kind: "global", name });
      const literal = name ?? (object && file.types.literalOf(node.property));
      const step = literal === undefined ? object && nameOf(node.property) : String(literal);
      return object && step !== undefined ? below(object, step) : undefined;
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
      if (get && file.types.isDeclaredBy(get.receiver, "get", maps) !== "no") {
        const [map, key] = [get.receiver, get.argument].map(nameOf);
        return map && key && below(map, contents, key);
      }
      const call = methodCall(node);
      const operands = [call?.receiver ?? node.callee, ...node.arguments];
      return isPure(file, node) ? computed(`call ${call?.method}`, operands.map(converted)) : undefined;
    }
    default:
      return undefined;
  }
}

function computed(operator: string, operands: (Reference | undefined)[]): Reference | undefined {
  return operands.every((each) => each !== undefined) ? reference({ kind: "operator", operator }, operands) : undefined;
}

/** The methods by which an object gives itself as text or as a number. */
export const conversions = /^(to\w*String|toJSON|valueOf|getTime)$/;

/** `String(id)`, `name.trim()`, `path.join("/")` or `uri.toString()`: the same data gives the same result. */
function isPure(file: File, node: Call): boolean {
  const { types } = file;
  const { receiver, method = "" } = methodCall(node) ?? {};
  if (!receiver)
    return isGlobal(file, node.callee, /^(String|Number|BigInt|parseInt|parseFloat|(en|de)codeURI(Component)?)$/);
  if (method === "split" && withWrappers(node).parent?.type === "MemberExpression")
    return types.isPrimitive(receiver) !== "no";
  // These give something new each time.
  if (/^(split|match|matchAll|random|parse)$/.test(method)) return false;
  if (isGlobal(file, receiver, /^(Math|JSON)$/)) return true;
  if (/^(at|join)$/.test(method) && types.isDeclaredBy(receiver, method, /Array$/) !== "no") return true;
  if (conversions.test(method)) return types.isPrimitive(node) !== "no";
  if (/^to[A-Z]/.test(method) && types.isPrimitive(node) === "yes") return true;
  if (/^get[A-Z]/.test(method) && types.isDeclaredBy(receiver, method, /^Date$/) === "yes") return true;
  const isPrimitive = types.isPrimitive(receiver);
  return isPrimitive === "unknown" ? textMethods.test(method) : isPrimitive === "yes";
}
