import type ts from "typescript";
import {
  declarerOf,
  flags,
  isError,
  isOverride,
  isReadonly,
  isStrict,
  isSwallowed,
  maps,
  partOf,
  proofs,
  propertyOf,
  resultsOf,
  type Pack,
  type Type,
} from "../../shared/compiler";
import { memoized } from "../../shared/lib";
import {
  around,
  is,
  memberName,
  methodCall,
  spelledLiteral,
  spelledPrimitive,
  spelledReadonly,
  unwrap,
  type Missing,
  type Node,
} from "../syntax";
import type { CheckedFile } from "./checked-file";
import { nodeTypes, type Script } from "./node-types";
import type { Answer, Types } from "./types";

/** A file that no compiler has seen. Every question starts by looking for a node in it, and so gets no further. */
const unseen = { nodeOf: () => undefined } as unknown as CheckedFile;

const refusalsIn = memoized((file: CheckedFile) =>
  file.errorsOf("Semantic", file.path).filter(({ text }) => text.includes("undefined")),
);

/** Where the types of a file come from. Without a `file`, `why` says what is unknown, and how to mend that. */
export interface Found {
  pack: Pack;
  file?: CheckedFile;
  config?: string;
  compiler?: string;
  why?: string;
}

export function typesOf({ file = unseen, pack, why }: Found, script: Script): Types {
  const { checker } = file;
  const { typeOf, declaredTypeOf, classOf, signatureOf, contextOf, contextsInUnions, resolved } = nodeTypes(
    file,
    script,
  );
  const isUntyped = (type: Type | undefined): boolean =>
    type?.intrinsicName === "any" || type?.intrinsicName === "unknown";
  const allows = (type: Type | undefined, missing: Missing): boolean =>
    type !== undefined &&
    checker.isTypeAssignableTo(missing === "null" ? checker.getNullType() : checker.getUndefinedType(), type);
  const shapesOf = (type: Type): readonly Type[] => file.membersOf(checker.getNonNullableType(type));
  const neverReturns = (signature: ts.Signature): boolean =>
    checker.getReturnTypeOfSignature(signature) === checker.getNeverType();

  /** Asks about a type that may not be known. */
  const ask = (type: Type | undefined, test: (type: Type) => unknown): Answer => type && Boolean(test(type));

  /** `null` if a value has no such member, and `undefined` if that is not known. */
  function memberOf(type: Type | undefined, name: string): ts.Symbol | null | undefined {
    if (!type) return undefined;
    const member = propertyOf(file, type, name);
    if (member) return member;
    // The code calls `get` and compiles. So a type that lacks one must have a base that is not resolved.
    return name === "get" && !isUntyped(type) ? undefined : null;
  }

  function hasDeclaration(receiver: Node, method: string, test: (handle: object) => boolean): Answer {
    const member = memberOf(classOf(receiver), method);
    return member === undefined ? undefined : Boolean(member?.declarations?.some(test));
  }

  /** What each overload of a map's `get` returns, a proof's first. That of a call would include what `?.` adds. */
  function resultsOfGet(map: Node): Type[] | undefined {
    const get = memberOf(typeOf(map), "get");
    if (!get) return get === null ? [] : undefined;
    const results = resultsOf(file, checker.getTypeOfSymbol(get)).map((result) => resolved(result, map));
    return results.every((result) => result !== undefined) ? results : undefined;
  }

  /** False if no signature of a callee is a guard, an assertion, or never returns. That saves checking the arguments. */
  const mayNarrow = memoized((callee: Type) =>
    checker
      .getSignaturesOfType(checker.getNonNullableType(callee), flags.callSignature)
      .some((signature) => checker.getTypePredicateOfSignature(signature) ?? neverReturns(signature)),
  );

  const types: Types = {
    pack,
    why,
    isSeen: (node) => Boolean(file.nodeOf(node)),
    refuses(node) {
      const own = file.nodeOf(node);
      const [start, end] = (around(node, ({ type }) => /(Statement|Declarator|Definition)$/.test(type)) ?? node).range;
      // A parser of components may have given the compiler the script alone.
      const shift = own && own.end - node.range[1];
      if (shift === undefined) return undefined;
      return refusalsIn(file).some(({ at }) => start <= at - shift && at - shift < end);
    },
    isDeclaredBy: (receiver, method, declarers) =>
      hasDeclaration(receiver, method, (handle) => declarers.has(declarerOf(file, handle))),
    overrides: (map, method) => hasDeclaration(map, method, (handle) => isOverride(file, handle)),
    hasProof: (map) => ask(typeOf(map), (type) => propertyOf(file, type, " checked")),
    lostUndefined({ call, receiver }) {
      if (!file.nodeOf(call) || memberOf(typeOf(receiver), "get") === undefined) return undefined;
      if (!types.hasProof(receiver)) return false;
      const declaration = signatureOf(call)?.declaration;
      if (!declaration) return undefined;
      if (!proofs.has(declarerOf(file, declaration))) return false;
      const results = resultsOfGet(receiver);
      return results && !allows(results[0], "undefined") && results.some((result) => allows(result, "undefined"));
    },
    canLoseUndefined(map) {
      if (memberOf(typeOf(map), "get") === undefined) return undefined;
      if (!isStrict(file) || types.isDeclaredBy(map, "has", maps) === false) return false;
      const results = resultsOfGet(map);
      return results && allows(results.at(-1), "undefined") && !isUntyped(results.at(-1));
    },
    literalOf(node) {
      const inner = unwrap(node);
      // The type of an operation or a call is taken for no literal, which saves asking for it.
      const type = is(inner, "Identifier", "MemberExpression", "UnaryExpression", "TemplateLiteral") && typeOf(inner);
      const value = type ? type.value : spelledLiteral(inner);
      return typeof value === "string" || typeof value === "number" ? value : undefined;
    },
    isPrimitive(node) {
      const spelled = spelledPrimitive(node);
      const type = spelled ? undefined : typeOf(node);
      if (!type || isUntyped(type)) return spelled;
      const kinds = [
        checker.getStringType(),
        checker.getNumberType(),
        checker.getBooleanType(),
        checker.getBigIntType(),
      ];
      const isOne = (each: Type): boolean => kinds.some((kind) => checker.isTypeAssignableTo(each, kind));
      return isOne(type) || shapesOf(type).every(isOne);
    },
    isReadonly(member) {
      const declarations = memberOf(typeOf(member.object), memberName(member) ?? "")?.declarations;
      return declarations?.length ? declarations.every((handle) => isReadonly(file, handle)) : spelledReadonly(member);
    },
    isUntyped: (node) => ask(typeOf(node), isUntyped),
    hasSeveralShapes: (target) => ask(typeOf(target), (type) => shapesOf(type).length > 1),
    allows: (node, missing) => ask(file.nodeOf(node) && typeOf(node), (type) => allows(type, missing)),
    targetAllows: (target, missing) => ask(typeOf(target), (type) => allows(type, missing)),
    contextAllows: (node, missing) =>
      ask(
        contextOf(node),
        (type) => allows(type, missing) && contextsInUnions(node).some((each) => allows(each, missing)),
      ),
    contextIsUntyped: (node) => ask(contextOf(node), isUntyped),
    contextAllowsItems: (list, missing) =>
      ask(contextOf(list), (type) => isUntyped(type) || allows(resolved(partOf(file, type), list), missing)),
    isOnlyRead: (list) =>
      ask(contextOf(list), (type) => {
        const [iterates, pushes, adds] = ["forEach", "push", "add"].map((name) => propertyOf(file, type, name));
        return (
          (iterates && !pushes && !adds) || /^(Iterable|ArrayLike)</.test(checker.typeToString(type, undefined, 0))
        );
      }),
    resultAllows(owner, missing) {
      const declaration = file.nodeOf(owner.body)?.parent;
      const own = declaration && checker.getTypeAtLocation(declaration);
      const isGetter = "kind" in owner.parent && owner.parent.kind === "get";
      const [result, ...overloads] = isGetter ? [own] : resultsOf(file, own);
      const isPromise = result && owner.async && propertyOf(file, result, "then");
      const value = isPromise ? checker.getTypeArguments(result as ts.TypeReference)[0] : result;
      return isError(value) ? undefined : overloads.length === 0 && allows(value, missing);
    },
    swallows(call, argument) {
      const declaration = signatureOf(call)?.declaration;
      return declaration && isSwallowed(file, declaration, (call.arguments as Node[]).indexOf(argument));
    },
    guardOf(call) {
      if (methodCall(call)?.method === "has" || ask(declaredTypeOf(call.callee), mayNarrow) === false) return false;
      const signature = signatureOf(call);
      if (!signature) return undefined;
      if (neverReturns(signature)) return "never returns";
      const { parameterIndex = -1, kind, type } = checker.getTypePredicateOfSignature(signature) ?? {};
      const argument = call.arguments[parameterIndex];
      if (!argument) return false;
      return {
        argument,
        asserts: kind === flags.assertsIdentifier,
        allows: type && ((missing) => allows(type, missing)),
      };
    },
    guardsAgainst: (test, missing) =>
      ask(typeOf(test), (type) => {
        const [signature] = checker.getSignaturesOfType(type, flags.callSignature);
        const narrowed = signature && checker.getTypePredicateOfSignature(signature)?.type;
        const [parameter] = (signature?.declaration && file.declarationOf(signature.declaration)?.parameters) ?? [];
        // A generic guard gives `T` for `T | undefined`, or `NonNullable<T>` for `T`.
        const texts = [parameter?.type?.getText(), narrowed && checker.typeToString(narrowed, undefined, 0)].join();
        return (
          narrowed && !allows(narrowed, missing) && new RegExp(`\\b(${missing}|unknown|NonNullable)\\b`).test(texts)
        );
      }),
    valueTypeOf(map) {
      const [[value] = [], location] = [resultsOfGet(map), file.nodeOf(map)];
      if (!value || !location) return undefined;
      const text = checker.typeToString(value, location, flags.fullText).replace(/ \| undefined$/, "");
      const isInScope = namesIn(text).every((name) => file.resolveName(name, flags.type | flags.namespace, location));
      return { text, isInScope: isInScope && !text.includes("import(") };
    },
  };
  return types;
}

/** The capitalised names in a printed type, other than those of members. */
function namesIn(type: string): string[] {
  return type.replace(/"(\\.|[^"\\])*"?/g, "").match(/(?<![\w$.])[A-Z][\w$]*(?![\w$]|\??:)/g) ?? [];
}
