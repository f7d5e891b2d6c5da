import { is, loopBoundBy, memberName, type Node } from "./nodes";
import { anyProperty, type Path } from "./references";

/** A name or a property that a pattern writes, and the part of the value that it gets. */
export interface Part {
  target: Node;
  path: Path;
  /** False under a default, a rest or a computed key, where it may get something else. */
  isExact: boolean;
}

export function partsOf(pattern: Node | null | undefined, path: Path = [], isExact = true): Part[] {
  if (!pattern) return [];
  switch (pattern.type) {
    case "VariableDeclaration":
      return pattern.declarations.flatMap(({ id }) => partsOf(id));
    case "ArrayPattern":
      return pattern.elements.flatMap((each, index) =>
        partsOf(each, is(each, "RestElement") ? path : [...path, String(index)], isExact),
      );
    case "ObjectPattern":
      return pattern.properties.flatMap((each) => {
        if (is(each, "RestElement")) return partsOf(each, path);
        const name = memberName(each);
        return partsOf(each.value, [...path, name ?? anyProperty], isExact && name !== undefined);
      });
    case "RestElement":
      return partsOf(pattern.argument, path, false);
    case "AssignmentPattern":
      return partsOf(pattern.left, path, false);
    case "TSParameterProperty":
      return partsOf(pattern.parameter);
    default:
      return [{ target: pattern, path, isExact }];
  }
}

export function partNamed(pattern?: Node, name?: Node): Partial<Part> {
  return partsOf(pattern).find(({ target }) => target === name) ?? {};
}

export function targetsIn(pattern: Node | null | undefined): Node[] {
  return partsOf(pattern).map(({ target }) => target);
}

/** What a node writes to: `a.b` in `a.b++`, or `a` and `b` in `[a, b] = pair`. */
export function writtenBy(node: Node): Node[] {
  if (loopBoundBy(node)) return targetsIn(node);
  if (is(node, "AssignmentExpression")) return targetsIn(node.left);
  if (is(node, "VariableDeclarator")) return targetsIn(node.id);
  const writes = is(node, "UpdateExpression") || (is(node, "UnaryExpression") && node.operator === "delete");
  return writes ? [node.argument] : [];
}
