import { maps } from "../compiler";
import type { File } from "../file";
import { idOf, remembered } from "../lib";
import {
  below,
  contents,
  conversions,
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
  type Node,
  type Reference,
} from "../syntax";
import { callThatMade } from "../templates";

/** What an expression means. Most calls have no reference, since they may give something else each time. */
export const referenceOf: (file: File, expression: Node) => Reference | undefined = remembered(referenceAt);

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
      // A Vue template reads a ref without `.value`, and a prop without its object.
      if (name === "value" && callThatMade(node.object, /^(ref|shallowRef|computed|toRef|defineModel)$/)) return object;
      const props = name && callThatMade(node.object, /^(defineProps|withDefaults)$/);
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
      const { method, receiver = node.callee } = methodCall(node) ?? {};
      return isPure(file, node) ? computed(`call ${method}`, [receiver, ...node.arguments].map(converted)) : undefined;
    }
    case "Identifier":
    case "JSXIdentifier":
    case "Super":
    case "ThisExpression": {
      const variable = place ? variableAt(node, place) : variableOf(node);
      return variable && reference(`#${idOf(variable)}`, { variable });
    }
    default:
      return undefined;
  }
}

function computed(operator: string, operands: (Reference | undefined)[]): Reference | undefined {
  const root = reference(`${JSON.stringify(operator)} of ${operands.length}`);
  return operands.every((each) => each !== undefined) ? below(root, ...operands) : undefined;
}

/** `String(id)`, `name.trim()`, `path.join("/")` or `uri.toString()`: the same data gives the same result. */
function isPure({ types }: File, call: Call): boolean {
  const { receiver, method = "" } = methodCall(call) ?? {};
  if (!receiver)
    return isGlobal(call.callee, /^(String|Number|BigInt|parseInt|parseFloat|(en|de)codeURI(Component)?)$/);
  if (method === "split" && is(withWrappers(call).parent, "MemberExpression"))
    return types.isPrimitive(receiver) ?? true;
  // These give something new each time.
  if (/^(split|match|matchAll|random|parse)$/.test(method)) return false;
  if (isGlobal(call.callee, /^(Math\.\w+|JSON\.stringify)$/)) return true;
  if (/^(at|join)$/.test(method) && types.isDeclaredBy(receiver, method, /Array$/) !== false) return true;
  if (conversions.test(method)) return types.isPrimitive(call) ?? true;
  if (/^to[A-Z]/.test(method) && types.isPrimitive(call)) return true;
  if (/^get[A-Z]/.test(method) && types.isDeclaredBy(receiver, method, /^Date$/)) return true;
  return types.isPrimitive(receiver) ?? textMethods.test(method);
}
