import type { ParserServices, TSESLint } from "@typescript-eslint/utils";
import type ts from "typescript";
import { unwrap, type Call, type MethodCall, type Node } from "./syntax";

/** What the rule asks the compiler. It goes through the parser's checker, so the plugin loads no compiler itself. */
export interface TypeFacts {
  /** Whether this pack took `undefined` off the result of a `get`. */
  lostUndefined(get: Call): boolean;
  /** The type of an expression, if it is one literal. */
  literalType(node: Node): ts.Type | undefined;
  neverReturns(call: Call): boolean;
  /** The argument that a call such as `assert(condition)` asserts. */
  assertedBy(call: Call): Node | undefined;
  /** Whether a method of an array, Map or Set runs its callback before it returns. */
  iteratesAtOnce(call: MethodCall): boolean;
}

const arrayMethods = /^(every|filter|find(Last)?(Index)?|flatMap|forEach|map|reduce(Right)?|some|sort|toSorted)$/;

export function typeFacts(sourceCode: Readonly<TSESLint.SourceCode>): TypeFacts {
  const services = sourceCode.parserServices as ParserServices | undefined;
  if (!services?.program) {
    throw new Error(
      "keyed-types/proven-get needs type information. Parse this file with typescript-eslint and set " +
        "`languageOptions: { parserOptions: { projectService: true } }` in your ESLint config, " +
        "or turn the rule off for files that no tsconfig.json includes.",
    );
  }
  const checker = services.program.getTypeChecker();
  const signatureOf = (call: Call): ts.Signature | undefined =>
    checker.getResolvedSignature(services.esTreeNodeToTSNodeMap.get(call));

  return {
    lostUndefined(call) {
      const signature = signatureOf(call);
      const owner = signature?.declaration?.parent as ts.NamedDeclaration | undefined;
      const symbol = owner?.name && checker.getSymbolAtLocation(owner.name);
      if (!signature || !symbol || !/^(global\.)?Keyed\.Proof$/.test(checker.getFullyQualifiedName(symbol)))
        return false;
      return !checker.isTypeAssignableTo(checker.getUndefinedType(), signature.getReturnType());
    },
    literalType(node) {
      const value = unwrap(node);
      const type = value.type === "CallExpression" ? undefined : services.getTypeAtLocation(value);
      return type?.isLiteral() ? type : undefined;
    },
    neverReturns: (call) => signatureOf(call)?.getReturnType() === checker.getNeverType(),
    assertedBy(call) {
      const signature = signatureOf(call);
      const predicate = signature && checker.getTypePredicateOfSignature(signature);
      return predicate && !predicate.type ? call.arguments[predicate.parameterIndex ?? -1] : undefined;
    },
    iteratesAtOnce({ receiver, method = "" }) {
      if (!arrayMethods.test(method)) return false;
      const type = services.getTypeAtLocation(receiver).getNonNullableType();
      return checker.isArrayLikeType(type) || /^(Readonly)?(Map|Set)$/.test(type.getSymbol()?.name ?? "");
    },
  };
}
