import { textMethods, toText } from "./methods";
import { dottedName, is, memberName, methodCall, unwrap, type Missing, type Node, type NodeOf } from "./nodes";
import { targetsIn } from "./patterns";
import { constantOf, valueOf, variableOf } from "./variables";

// What the text says of a type, for when no compiler can.

/** The type that a variable, a parameter or a field is declared with. */
export function annotationOn(target: Node | undefined): Node | undefined {
  if (is(target, "AssignmentPattern")) return annotationOn(target.left);
  return (target as { typeAnnotation?: { typeAnnotation?: Node } | null } | undefined)?.typeAnnotation?.typeAnnotation;
}

function membersOf(type: Node | undefined): (Node | undefined)[] {
  return is(type, "TSUnionType") ? type.types.flatMap(membersOf) : [type];
}

export function spellsMissing(type: Node | undefined, missing: Missing): boolean {
  return membersOf(type).some(
    (member) =>
      is(member, "TSAnyKeyword", "TSUnknownKeyword") ||
      (missing === "null" ? is(member, "TSNullKeyword") : is(member, "TSUndefinedKeyword", "TSVoidKeyword")),
  );
}

/** The literal that an expression is, or that the constant it names is. */
export function spelledLiteral(expression: Node): unknown {
  const declarator = constantOf(expression);
  const isExact = declarator?.parent.kind === "const" && !annotationOn(declarator.id);
  const node = unwrap(isExact ? declarator.init : expression);
  if (is(node, "TemplateLiteral") && node.expressions.length === 0) return node.quasis[0]?.value.cooked;
  return is(node, "Literal") ? node.value : undefined;
}

/** Whether an expression is a primitive. Nothing if the text does not tell. */
export function spelledPrimitive(expression: Node): boolean | undefined {
  const node = valueOf(expression);
  if (is(node, "Literal")) return !("regex" in node);
  if (is(node, "ArrayExpression", "ObjectExpression", "NewExpression")) return false;
  const { method = "" } = methodCall(node) ?? {};
  const isText = textMethods.has(method) || toText.test(method);
  const isDeclared = membersOf(annotationOn(variableOf(unwrap(expression))?.name)).every(
    (member) =>
      is(member, "TSStringKeyword", "TSNumberKeyword", "TSBooleanKeyword", "TSBigIntKeyword") ||
      is(member, "TSUndefinedKeyword", "TSNullKeyword", "TSLiteralType", "TSTemplateLiteralType"),
  );
  return isText || isDeclared || is(node, "TemplateLiteral", "BinaryExpression", "UnaryExpression") || undefined;
}

/** Whether `this.name` is a `readonly` field of its class, or a `readonly` parameter of the constructor. */
export function spelledReadonly(member: NodeOf<"MemberExpression">): boolean {
  const body = is(member.object, "ThisExpression") ? variableOf(member.object)?.scope : undefined;
  if (!is(body, "ClassBody")) return false;
  const name = memberName(member);
  const isParameter = (each: Node): boolean =>
    is(each, "TSParameterProperty") && each.readonly && targetsIn(each).some((target) => dottedName(target) === name);
  return body.body.some((each) =>
    is(each, "PropertyDefinition")
      ? each.readonly && memberName(each) === name
      : is(each, "MethodDefinition") && each.value.params.some(isParameter),
  );
}
