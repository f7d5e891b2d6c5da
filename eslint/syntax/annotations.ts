import type { TSESLint } from "@typescript-eslint/utils";
import { unwrap, type Node } from "./nodes";
import { variableOf } from "./variables";

// What the text of a type says, for when no compiler can.

/** The type that a variable, a parameter or a field is declared with. */
export function annotationOn(target: Node | undefined): Node | undefined {
  if (target?.type === "AssignmentPattern") return annotationOn(target.left);
  return (target as { typeAnnotation?: { typeAnnotation?: Node } | null } | undefined)?.typeAnnotation?.typeAnnotation;
}

export function declaredTypeOf(sourceCode: Readonly<TSESLint.SourceCode>, expression: Node): Node | undefined {
  return annotationOn(variableOf({ sourceCode }, unwrap(expression))?.defs[0]?.name);
}

export function membersIn(type: Node | undefined): Node[] {
  return type?.type === "TSUnionType" ? type.types.flatMap(membersIn) : type ? [type] : [];
}

export function spellsMissing(type: Node | undefined, missing: "undefined" | "null"): boolean {
  const keywords = missing === "null" ? /^TS(Null|Any|Unknown)Keyword$/ : /^TS(Undefined|Void|Any|Unknown)Keyword$/;
  return membersIn(type).some((member) => keywords.test(member.type));
}

export function spellsPrimitive(type: Node | undefined): boolean {
  const keywords = /^TS((String|Number|Boolean|BigInt|Undefined|Null)Keyword|(Template)?LiteralType)$/;
  return type !== undefined && membersIn(type).every((member) => keywords.test(member.type));
}

/** `T` in `Promise<T>`. */
export function promisedBy(type: Node | undefined): Node | undefined {
  return type?.type === "TSTypeReference" ? type.typeArguments?.params[0] : undefined;
}
