import type { TSESLint } from "@typescript-eslint/utils";
import { declaredTypeOf, spellsPrimitive } from "../syntax/annotations";
import { methodCall, unwrap, type Node } from "../syntax/nodes";
import { constantOf } from "../syntax/variables";
import type { Pack } from "./pack";
import type { Answer, TypeFacts } from "./type-facts";

type SourceCode = Readonly<TSESLint.SourceCode>;

/** Methods that only strings and numbers have, and that give one. */
export const textMethods =
  /^(to(Locale)?(Lower|Upper)Case|trim(Start|End)?|normalize|replace(All)?|substring|pad(Start|End)|charAt|toFixed)$/;

/** The literal that an expression is, or that the constant it names is. */
export function spelledLiteral(sourceCode: SourceCode, expression: Node): string | number | undefined {
  const declarator = declaredTypeOf(sourceCode, expression)
    ? undefined
    : constantOf({ sourceCode }, unwrap(expression));
  const isConst = declarator?.parent?.type === "VariableDeclaration" && declarator.parent.kind === "const";
  const node = unwrap(isConst ? declarator.init : expression);
  if (node.type === "TemplateLiteral" && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined;
  const value = node.type === "Literal" ? node.value : undefined;
  return typeof value === "string" || typeof value === "number" ? value : undefined;
}

export function spelledPrimitive(sourceCode: SourceCode, expression: Node): Answer {
  const node = unwrap(constantOf({ sourceCode }, unwrap(expression))?.init ?? expression);
  if (node.type === "Literal") return "regex" in node ? "no" : "yes";
  if (/^(Array|Object|New)Expression$/.test(node.type)) return "no";
  const isComputed = /^(TemplateLiteral|(Binary|Unary)Expression)$/.test(node.type);
  const { method = "" } = methodCall(node) ?? {};
  const isText = textMethods.test(method) || /^to\w*String$/.test(method);
  return isComputed || isText || spellsPrimitive(declaredTypeOf(sourceCode, expression)) ? "yes" : "unknown";
}

/** The facts of a file that no compiler has seen: only what its text spells out. */
export function noTypes(sourceCode: SourceCode, pack: Pack, why: string): TypeFacts {
  const unknown = (): "unknown" => "unknown";
  return {
    pack,
    why,
    isSeen: () => false,
    isResolved: () => false,
    literalOf: (node) => spelledLiteral(sourceCode, node),
    isPrimitive: (node) => spelledPrimitive(sourceCode, node),
    lostUndefined: unknown,
    hasProof: unknown,
    canLoseUndefined: unknown,
    isDeclaredBy: unknown,
    overrides: unknown,
    isUntyped: unknown,
    hasSeveralShapes: unknown,
    allows: unknown,
    contextAllows: unknown,
    contextIsUntyped: unknown,
    contextAllowsItems: unknown,
    isOnlyRead: unknown,
    resultAllows: unknown,
    swallows: unknown,
    straysOf: unknown,
    neverReturns: unknown,
    guardOf: unknown,
    guardsAgainst: unknown,
    valueTypeOf: unknown,
  };
}
