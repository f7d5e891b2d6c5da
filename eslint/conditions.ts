import { unwrap, type Node } from "./syntax";

/** Whether a condition, being truthy or falsy as given, means that a part for which `isCheck` holds was truthy. */
export function implies(test: Node, truthy: boolean, isCheck: (part: Node, truthy: boolean) => boolean): boolean {
  const node = unwrap(test);
  const given = (part: Node, value: boolean): boolean => implies(part, value, isCheck);

  switch (node.type) {
    case "Literal":
      // An outcome that cannot happen implies anything: `map?.has(key) ?? false`.
      return Boolean(node.value) !== truthy;
    case "UnaryExpression":
      return node.operator === "!" && given(node.argument, !truthy);
    case "SequenceExpression":
      return node.expressions.slice(-1).every((last) => given(last, truthy));
    case "ConditionalExpression":
      return (
        (given(node.test, true) || given(node.consequent, truthy)) &&
        (given(node.test, false) || given(node.alternate, truthy))
      );
    case "LogicalExpression": {
      const bothRan = (node.operator === "&&") === truthy && node.operator !== "??";
      return bothRan
        ? given(node.left, truthy) || given(node.right, truthy)
        : given(node.left, truthy) && given(node.right, truthy);
    }
    case "BinaryExpression": {
      const [value, constant] = node.left.type === "Literal" ? [node.right, node.left] : [node.left, node.right];
      if (!/^[!=]==?$/.test(node.operator) || constant.type !== "Literal" || typeof constant.value !== "boolean") {
        return false;
      }
      const equal = node.operator.startsWith("=") === truthy;
      return given(value, equal === constant.value);
    }
    default:
      return isCheck(node, truthy);
  }
}
