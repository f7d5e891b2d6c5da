import { unwrap, withWrappers, type Node } from "./syntax";

/** Whether the code around a value copes with `undefined` on the spot. */
export function isHandled(value: Node): boolean {
  const node = withWrappers(value);
  const { parent } = node;
  switch (parent?.type) {
    case "MemberExpression":
      return parent.object === node && parent.optional;
    case "CallExpression":
      return parent.callee === node && parent.optional;
    case "LogicalExpression":
      // `value && other` passes an `undefined` on, and so does the right side of any operator.
      return (parent.left === node && parent.operator !== "&&") || isHandled(parent);
    case "BinaryExpression":
      return comparesWithUndefined(parent.operator, unwrap(parent.left === node ? parent.right : parent.left));
    case "UnaryExpression":
      return parent.operator === "!" || parent.operator === "typeof";
    case "ConditionalExpression":
      return parent.test === node || isHandled(parent);
    case "IfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
      return parent.test === node;
    default:
      return false;
  }
}

function comparesWithUndefined(operator: string, other: Node): boolean {
  if (!/^[!=]==?$/.test(operator)) return false;
  if (other.type === "Literal") return other.raw === "null" && operator.length === 2;
  if (other.type === "UnaryExpression") return other.operator === "void";
  return other.type === "Identifier" && other.name === "undefined";
}
