import { keyName, loopBinding, type Node } from "./nodes";
import { anyProperty, type Step } from "./references";

/** A name or a property that a pattern writes, and the part of the value that it gets. */
export interface Part {
  target: Node;
  path: Step[];
  /** False under a default, a rest or a computed key, where it may get something else. */
  isExact: boolean;
}

export function partsOf(pattern: Node | null): Part[] {
  const within = (inner: Node | null, steps: Step[], isExact: boolean): Part[] =>
    partsOf(inner).map((part) => ({ ...part, path: [...steps, ...part.path], isExact: isExact && part.isExact }));
  if (!pattern) return [];
  switch (pattern.type) {
    case "VariableDeclaration":
      return pattern.declarations.flatMap(({ id }) => partsOf(id));
    case "ArrayPattern":
      return pattern.elements.flatMap((each, index) =>
        within(each, each?.type === "RestElement" ? [] : [String(index)], true),
      );
    case "ObjectPattern":
      return pattern.properties.flatMap((each) => {
        if (each.type === "RestElement") return partsOf(each);
        const name = keyName(each);
        return within(each.value, [name ?? anyProperty], name !== undefined);
      });
    case "RestElement":
      return within(pattern.argument, [], false);
    case "AssignmentPattern":
      return within(pattern.left, [], false);
    case "TSParameterProperty":
      return partsOf(pattern.parameter);
    default:
      return [{ target: pattern, path: [], isExact: true }];
  }
}

export function targetsIn(pattern: Node | null): Node[] {
  return partsOf(pattern).map(({ target }) => target);
}

/** What a node writes to: `a.b` in `a.b++`, or `a` and `b` in `[a, b] = pair`. */
export function writtenBy(node: Node): Node[] {
  if (loopBinding(node)) return targetsIn(node);
  switch (node.type) {
    case "AssignmentExpression":
      return targetsIn(node.left);
    case "VariableDeclarator":
      return targetsIn(node.id);
    case "UpdateExpression":
      return [node.argument];
    case "UnaryExpression":
      return node.operator === "delete" ? [node.argument] : [];
    default:
      return [];
  }
}
