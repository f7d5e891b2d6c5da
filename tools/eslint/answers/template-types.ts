import { partOf, type Type } from "../../shared/compiler";
import { memoized } from "../../shared/lib";
import { dottedName, is, isCast, loopBoundBy, memberName, partNamed, unwrap, variableOf, type Node } from "../syntax";
import { propsMakers } from "../templates";
import type { CheckedFile } from "./checked-file";

/** The call whose result holds the props, which a Vue template reads by name. */
const propsIn = memoized((nodes: Node[]) =>
  nodes.find((node) => is(node, "CallExpression") && propsMakers.has(dottedName(node.callee))),
);

/** The compiler does not see a template. This follows a name, and the properties read from it, into the script. */
export function typeInTemplate(
  file: CheckedFile,
  nodes: Node[],
  expression: Node,
  seenTypeOf: (node: Node) => Type | undefined,
): Type | undefined {
  function typeOf(whole: Node): Type | undefined {
    const node = unwrap(whole);
    if (is(node, "MemberExpression")) return partOf(file, typeOf(node.object), memberName(node));
    if (!is(node, "Identifier")) return undefined;
    const { name, declaration } = variableOf(node) ?? {};
    const inScript = name ?? propsIn(nodes);
    const type = inScript && seenTypeOf(inScript);
    if (!name) return partOf(file, type, node.name);
    const isRef = type && file.checker.getPropertiesOfType(type).some((each) => each.name.includes("@RefSymbol"));
    if (type) return isRef ? partOf(file, type, "value") : type;

    const loop = declaration?.parent && loopBoundBy(declaration.parent);
    return (
      loop &&
      partNamed(loop.left, name).path?.reduce((each, key) => partOf(file, each, key), partOf(file, typeOf(loop.right)))
    );
  }

  // A cast changes the type, to one that no compiler has read.
  return isCast(expression) ? undefined : typeOf(expression);
}
