import { idOf, kept } from "../lib/memory";
import { methodCall, unwrap, type Call, type Node } from "../syntax/nodes";
import { asking, flags, type CheckedFile, type Signature, type Type, type TypeSymbol } from "./checker";
import { declarerOf, isOverride, isSwallowed, propertyOf, resultsOf } from "./members";
import { spelledLiteral, spelledPrimitive } from "./no-types";
import { isError, mayBeRefined, nodeTypes, type Subject } from "./node-types";
import type { Pack } from "./pack";
import { indexedTypeOf } from "./template-types";
import { maps, proofs, type Answer, type Stray, type TypeFacts } from "./type-facts";

/** The answer to a question about something that may not be known. */
function answer<Known>(known: Known | undefined, test: (known: Known) => unknown): Answer {
  return known === undefined ? "unknown" : test(known) ? "yes" : "no";
}

/** The facts of a file that a compiler has seen. */
export function compiledFacts(file: CheckedFile, pack: Pack, subject: Subject): TypeFacts {
  const { checker } = file;
  const { sourceCode } = subject;
  const { typeOf, declaredTypeOf, resolved } = nodeTypes(file, subject);
  const fits = (source?: Type, target?: Type): boolean =>
    Boolean(source && target && checker.isTypeAssignableTo(source, target));
  const isUntyped = (type: Type | undefined): boolean => /^(any|unknown)$/.test(type?.intrinsicName ?? "");

  function allows(type: Type | undefined, stray: Stray): boolean {
    if (typeof stray !== "string") return fits(stray, type);
    return fits(stray === "null" ? checker.getNullType() : checker.getUndefinedType(), type);
  }

  const signatures = new Map<Node, Signature | undefined>();
  /** A call of something unresolved gets a signature too, but one without a declaration. */
  function signatureOf(call: Call): Signature | undefined {
    return kept(signatures, call, () => {
      const own = file.nodeOf(call);
      const signature = own && checker.getResolvedSignature(own);
      return signature?.declaration || typeOf(call.callee) ? signature : undefined;
    });
  }

  /** A value that is wanted under no type, or under one that is not resolved. */
  function contextOf(node: Node): Type | undefined {
    const own = file.nodeOf(node);
    const type = own && checker.getContextualType(own);
    const { parent } = node;
    const isLost = parent?.type === "CallExpression" && !signatureOf(parent);
    return isError(type) || isLost ? undefined : type;
  }

  const members = new Map<string, TypeSymbol | null | undefined>();
  /** `null` if a value has no such member. A value whose `get` is called, and that lacks one, has a base that is not resolved. */
  function memberOf(type: Type | undefined, name: string): TypeSymbol | null | undefined {
    if (!type) return undefined;
    return kept(
      members,
      `${idOf(type)} ${name}`,
      () => propertyOf(file, type, name) ?? (name === "get" && !isUntyped(type) ? undefined : null),
    );
  }

  /** A type that tells where the methods of a value are declared. A check of a key does not change that. */
  const classOf = (node: Node): Type | undefined => (mayBeRefined(subject, node) ? typeOf(node) : declaredTypeOf(node));

  const endsPaths = new Map<Type, boolean>();
  /** False if no signature of a callee is a guard, an assertion, or never returns. That saves checking the arguments. */
  function mayNarrow({ callee }: Call): boolean {
    const type = declaredTypeOf(callee);
    const present = type && checker.getNonNullableType(type);
    const narrows = (signature: Signature): boolean =>
      Boolean(checker.getTypePredicateOfSignature(signature)) ||
      checker.getReturnTypeOfSignature(signature) === checker.getNeverType();
    return (
      !present ||
      kept(endsPaths, present, () => checker.getSignaturesOfType(present, flags.callSignature).some(narrows))
    );
  }

  /** What each overload of a map's `get` returns, a proof's first. That of a call would include what `?.` adds. */
  function resultsOfGet(map: Node): Type[] | undefined {
    const get = memberOf(typeOf(map), "get");
    if (!get) return get === null ? [] : undefined;
    const results = resultsOf(file, checker.getTypeOfSymbol(get)).map((result) => resolved(result, map));
    return results.every((result) => result !== undefined) ? results : undefined;
  }

  const isDeclaredBy: TypeFacts["isDeclaredBy"] = (receiver, method, declarers) =>
    answer(memberOf(classOf(receiver), method), (member) =>
      member?.declarations?.some((handle) => declarers.test(declarerOf(file, handle))),
    );
  const hasProof: TypeFacts["hasProof"] = (map) => answer(typeOf(map), (type) => propertyOf(file, type, " checked"));

  return eachAskedOnce({
    pack,
    isSeen: (node) => Boolean(file.nodeOf(node)),
    isResolved: (node) => Boolean(typeOf(node)),
    isDeclaredBy,
    hasProof,
    overrides: (map, method) =>
      answer(memberOf(classOf(map), method), (member) =>
        member?.declarations?.some((handle) => isOverride(file, handle)),
      ),
    lostUndefined({ call, receiver }) {
      if (!file.nodeOf(call) || memberOf(typeOf(receiver), "get") === undefined) return "unknown";
      if (hasProof(receiver) === "no") return "no";
      const declaration = signatureOf(call)?.declaration;
      if (!declaration || !proofs.test(declarerOf(file, declaration))) return "no";
      return answer(
        resultsOfGet(receiver),
        ([proved, ...others]) => !allows(proved, "undefined") && others.some((result) => allows(result, "undefined")),
      );
    },
    canLoseUndefined(map) {
      if (memberOf(typeOf(map), "get") === undefined) return "unknown";
      const isStrict = !allows(checker.getStringType(), "undefined");
      if (!isStrict || isDeclaredBy(map, "has", maps) === "no") return "no";
      return answer(resultsOfGet(map), (results) => allows(results.at(-1), "undefined") && !isUntyped(results.at(-1)));
    },
    literalOf(node) {
      const inner = unwrap(node);
      const type = inner.type === "CallExpression" ? undefined : typeOf(inner);
      const value = type ? type.value : spelledLiteral(sourceCode, inner);
      return typeof value === "string" || typeof value === "number" ? value : undefined;
    },
    isPrimitive(node) {
      const spelled = spelledPrimitive(sourceCode, node);
      const type = spelled === "yes" ? undefined : typeOf(node);
      if (!type || isUntyped(type)) return spelled;
      const kinds = [
        checker.getStringType(),
        checker.getNumberType(),
        checker.getBooleanType(),
        checker.getBigIntType(),
      ];
      const present = checker.getNonNullableType(type) ?? type;
      const isOne = (each: Type): boolean => kinds.some((kind) => fits(each, kind));
      return isOne(present) || file.membersOf(present).every(isOne) ? "yes" : "no";
    },
    isUntyped: (node) => answer(typeOf(node), isUntyped),
    hasSeveralShapes: (target) =>
      answer(typeOf(target), (type) => file.membersOf(checker.getNonNullableType(type) ?? type).length > 1),
    allows: (node, stray) => answer(file.nodeOf(node) && typeOf(node), (type) => allows(type, stray)),
    contextAllows: (node, stray) => answer(contextOf(node), (type) => allows(type, stray)),
    contextIsUntyped: (node) => answer(contextOf(node), isUntyped),
    contextAllowsItems: (list, stray) =>
      answer(contextOf(list), (type) => {
        const items = indexedTypeOf(checker, type);
        return isUntyped(type) || (!isError(items) && allows(items, stray));
      }),
    isOnlyRead: (list) =>
      answer(contextOf(list), (type) => {
        const has = (name: string): boolean => Boolean(propertyOf(file, type, name));
        const iterates = /^(Iterable|ArrayLike)</.test(checker.typeToString(type, undefined, 0));
        return iterates || (has("forEach") && !has("push") && !has("add"));
      }),
    resultAllows(owner, stray) {
      const declaration = file.nodeOf(owner.body)?.parent;
      const own = declaration && checker.getTypeAtLocation(declaration);
      const isGetter = "kind" in owner.parent && owner.parent.kind === "get";
      const [result, ...overloads] = isGetter ? [own] : resultsOf(file, own);
      const isPromise = result && owner.async && propertyOf(file, result, "then");
      const value = isPromise ? checker.getTypeArguments(result)[0] : result;
      return answer(isError(value) ? undefined : value, (type) => overloads.length === 0 && allows(type, stray));
    },
    swallows: (call, argument) =>
      answer(
        signatureOf(call),
        ({ declaration }) =>
          declaration && isSwallowed(file, declaration, (call.arguments as Node[]).indexOf(argument)),
      ),
    straysOf(part, whole) {
      const [type, wanted] = [typeOf(part), typeOf(whole)];
      if (!type || !wanted) return "unknown";
      if (fits(type, wanted)) return [];
      const present = checker.getNonNullableType(type);
      const missing = (["undefined", "null"] as const).filter((stray) => allows(type, stray) && !allows(wanted, stray));
      return present && !fits(present, wanted) ? [...missing, present] : missing;
    },
    neverReturns: (call) =>
      !mayNarrow(call)
        ? "no"
        : answer(
            signatureOf(call),
            (signature) => checker.getReturnTypeOfSignature(signature) === checker.getNeverType(),
          ),
    guardOf(call) {
      if (methodCall(call)?.method === "has" || !mayNarrow(call)) return "no";
      const signature = signatureOf(call);
      if (!signature) return "unknown";
      const predicate = checker.getTypePredicateOfSignature(signature);
      const argument = call.arguments[predicate?.parameterIndex ?? -1];
      if (!predicate || !argument) return "no";
      const { kind, type } = predicate;
      const allowed = type && ((stray: Stray): boolean => asking(() => allows(type, stray)));
      return { argument, asserts: kind === flags.assertsIdentifier, allows: allowed };
    },
    guardsAgainst: (test, stray) =>
      answer(typeOf(test), (type) => {
        const [signature] = checker.getSignaturesOfType(type, flags.callSignature);
        const narrowed = signature && checker.getTypePredicateOfSignature(signature)?.type;
        const [parameter] = (signature?.declaration && file.declarationOf(signature.declaration)?.parameters) ?? [];
        // A generic guard gives `T` for `T | undefined`, or `NonNullable<T>` for `T`.
        const texts = [parameter?.type?.getText(), narrowed && checker.typeToString(narrowed, undefined, 0)].join();
        return narrowed && !allows(narrowed, stray) && new RegExp(`\\b(${stray}|unknown|NonNullable)\\b`).test(texts);
      }),
    valueTypeOf(map) {
      const [[value] = [], location] = [resultsOfGet(map), file.nodeOf(map)];
      if (!value || !location) return "unknown";
      const text = checker.typeToString(value, location, flags.fullText).replace(/ \| undefined$/, "");
      const isInScope = namesIn(text).every((name) => file.resolveName(name, flags.type | flags.namespace, location));
      return { text, isInScope: isInScope && !text.includes("import(") };
    },
  });
}

/** Remembers each answer, since TypeScript 7 gives it from another process. An error is the compiler's. */
function eachAskedOnce(facts: TypeFacts): TypeFacts {
  const keyOf = (part: unknown): string => (typeof part === "object" && part ? `${idOf(part)}` : `"${String(part)}`);
  const entries = Object.entries(facts).map(([name, member]: [string, unknown]) => {
    if (typeof member !== "function") return [name, member];
    const [ask, answers] = [member as (...parts: unknown[]) => unknown, new Map<unknown, unknown>()];
    const asked = (...parts: unknown[]): unknown =>
      kept(answers, parts.length === 1 ? parts[0] : parts.map(keyOf).join(), () => asking(() => ask(...parts)));
    return [name, asked];
  });
  return Object.fromEntries(entries) as TypeFacts;
}

/** The capitalised names in a printed type, other than those of members. */
function namesIn(type: string): string[] {
  return type.replace(/"(\\.|[^"\\])*"/g, "").match(/(?<![\w$.])[A-Z][\w$]*(?![\w$]|\??:)/g) ?? [];
}
