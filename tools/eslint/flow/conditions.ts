import { is, isEquality, missingIn, startOfLink, unwrap, type Node, type NodeOf } from "../syntax";

/** What is known of a value. Those that start with "not" leave every other value open. "missing" is `null` or `undefined`. */
export type Known = "truthy" | "falsy" | "missing" | "not undefined" | "not null" | "not false";

/** Whether something, known of one part of a condition, is what a search looks for. */
type Shows = (part: Node, known: Known) => boolean;

const truthiness = (truthy: boolean): Known => (truthy ? "truthy" : "falsy");

/** Whether knowing that much of a condition means that `shows` holds for one of its parts. */
export function implies(test: Node, known: Known, shows: Shows): boolean {
  const node = unwrap(test);
  const given = (part: Node, value: Known): boolean => implies(part, value, shows);
  const isTruthiness = known === "truthy" || known === "falsy";

  switch (node.type) {
    case "Literal":
      // An outcome that cannot happen implies anything: `map?.has(key) ?? false`.
      return isTruthiness && truthiness(Boolean(node.value)) !== known;
    case "UnaryExpression":
      if (node.operator !== "!") return false;
      // The result of `!` is a boolean, so "not false" means true.
      if (known === "truthy" || known === "not false") return given(node.argument, "falsy");
      return known === "falsy" && given(node.argument, "truthy");
    case "AssignmentExpression":
      return shows(node, known) || (node.operator === "=" && given(node.right, known));
    case "SequenceExpression":
      return node.expressions.slice(-1).every((last) => given(last, known));
    case "ConditionalExpression":
      return (
        (given(node.test, "truthy") || given(node.consequent, known)) &&
        (given(node.test, "falsy") || given(node.alternate, known))
      );
    case "LogicalExpression": {
      const bothRan = known === (node.operator === "&&" ? "truthy" : "falsy") && node.operator !== "??";
      return bothRan
        ? given(node.left, known) || given(node.right, known)
        : given(node.left, known) && given(node.right, known);
    }
    case "BinaryExpression":
      return isTruthiness && compared(node, known === "truthy").some(([part, value]) => given(part, value));
    case "MemberExpression":
    case "CallExpression": {
      // If `a?.b` gave anything, `a` was there.
      const start = startOfLink(node) ?? node;
      const gaveValue = known === "truthy" || known === "not undefined";
      return shows(node, known) || (gaveValue && (given(start, "not undefined") || given(start, "not null")));
    }
    default:
      return shows(node, known);
  }
}

/** What the outcome of a comparison tells of its operands. */
function compared(node: NodeOf<"BinaryExpression">, truthy: boolean): [Node, Known][] {
  if (node.operator === "instanceof") return truthy ? [[node.left, "truthy"]] : [];
  if (!isEquality(node)) return [];
  const isConstant = (side: Node): boolean => is(side, "Literal") || Boolean(missingIn(side));
  const [value, constant] = isConstant(node.left) ? [node.right, node.left] : [node.left, node.right];
  const equal = node.operator.startsWith("=") === truthy;
  const present = (part: Node): [Node, Known][] => [
    [part, "not undefined"],
    [part, "not null"],
  ];

  const missing = missingIn(constant);
  if (missing) return equal ? [] : node.operator.length === 2 ? present(value) : [[value, `not ${missing}`]];
  if (!is(constant, "Literal")) return [];
  if (is(value, "UnaryExpression") && value.operator === "typeof") {
    if (constant.value === "undefined") return equal ? [] : [[value.argument, "not undefined"]];
    if (!equal) return [];
    return constant.value === "object" ? [[value.argument, "not undefined"]] : present(value.argument);
  }
  if (typeof constant.value !== "boolean") return equal ? present(value) : [];
  if (equal) return [[value, truthiness(constant.value)], ...present(value)];
  return [[value, constant.value ? "falsy" : "not false"]];
}
