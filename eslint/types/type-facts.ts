import { methodCall, unwrap, type Call, type MethodCall, type Node } from "../syntax/nodes";
import { flags, type CheckedFile, type Signature, type Type } from "./checker";

/** A value that may turn up under a type that denies it. */
export type Stray = "undefined" | "null" | Type;

/** What the rules ask the compiler. */
export interface TypeFacts {
  /** False in a Vue template, where most questions have no answer. */
  isTyped(node: Node): boolean;
  /** Whether this pack took `undefined` off the result of a `get`. */
  lostUndefined(get: MethodCall): boolean;
  /** False if none of the names at some offsets is the `get` of a proof. */
  mayNameProof(offsets: number[]): boolean;
  /** In a Vue template: whether the pack, and an add-on of it, could take `undefined` off this map's `get`. */
  isLoadedFor(map: Node, addOn?: string): boolean;
  /** The interfaces and classes that declare a method of a value. */
  declarersOf(receiver: Node, method: string): string[];
  /** Whether a subclass has replaced a method of a map, which may then do anything. An interface only retypes it. */
  overrides(map: Node, method: string): boolean;
  /** The value of an expression whose type is one literal, spelled with its kind: `string a`. */
  literalOf(node: Node): string | undefined;
  isPrimitive(node: Node): boolean;
  /** True for `any` and `unknown`. */
  isUntyped(node: Node): boolean;
  allows(node: Node, stray: Stray): boolean;
  /** Whether the type that is wanted at a place, such as a parameter's, allows it. */
  contextAllows(node: Node, stray: Stray): boolean;
  /** What a part may be that the type of the whole leaves out. */
  straysOf(part: Node, whole: Node): Stray[];
  neverReturns(call: Call): boolean;
  /** The argument that a type guard or an assertion speaks of, and whether its new type allows a stray. */
  guardOf(call: Call): { argument: Node; asserts: boolean; allows?: (stray: Stray) => boolean } | undefined;
  /** The type of a map's values as source text, and whether the file can name it. */
  valueTypeOf(map: Node): { text: string; isInScope: boolean } | undefined;
}

export function typeFacts(file: CheckedFile): TypeFacts {
  const { checker, template } = file;

  function at<Answer>(node: Node, ask: (node: object) => Answer): Answer | undefined {
    const own = file.nodeOf(node);
    return own && ask(own);
  }
  const typeOf = (node: Node): Type | undefined =>
    at(node, (own) => checker.getTypeAtLocation(own)) ?? template?.typeOf(node);
  const signatureOf = (call: Call): Signature | undefined => at(call, (own) => checker.getResolvedSignature(own));
  const fits = (source?: Type, target?: Type): boolean =>
    Boolean(source && target && checker.isTypeAssignableTo(source, target));

  function allows(type: Type | undefined, stray: Stray): boolean {
    if (typeof stray !== "string") return fits(stray, type);
    return fits(stray === "null" ? checker.getNullType() : checker.getUndefinedType(), type);
  }

  function propertyOf(receiver: Node, name: string): ReturnType<typeof checker.getPropertyOfType> {
    const type = typeOf(receiver);
    const present = type && checker.getNonNullableType(type);
    const apparent = present && checker.getApparentType(present);
    return apparent && checker.getPropertyOfType(apparent, name);
  }

  /** A type literal goes by the name of its alias. */
  function declarerOf(handle: object): string {
    const owner = file.declarationOf(handle)?.parent;
    return (owner?.name ?? owner?.parent?.name)?.text ?? "";
  }

  /** What each overload of a map's `get` returns, a proof's first. That of a call would include what `?.` adds. */
  function resultsOfGet(map: Node): (Type | undefined)[] {
    const get = propertyOf(map, "get");
    const type = get && checker.getTypeOfSymbol(get);
    const signatures = type ? checker.getSignaturesOfType(type, flags.callSignature) : [];
    return signatures.map((signature) => checker.getReturnTypeOfSignature(signature));
  }

  const declarersOf: TypeFacts["declarersOf"] = (receiver, method) =>
    propertyOf(receiver, method)?.declarations?.map(declarerOf) ?? [];

  return {
    isTyped: (node) => Boolean(file.nodeOf(node)),
    declarersOf,
    overrides: (map, method) =>
      (propertyOf(map, method)?.declarations ?? []).some((handle) => {
        const name = declarerOf(handle);
        return (
          !isMap(name) &&
          !isProof(name) &&
          !/^(\w+\s+)*interface\s/.test(file.declarationOf(handle)?.parent?.getText() ?? "")
        );
      }),
    lostUndefined({ call, receiver }) {
      if (!propertyOf(receiver, " checked")) return false;
      const declaration = signatureOf(call)?.declaration;
      if (!declaration || !isProof(declarerOf(declaration))) return false;
      const [proved, ...others] = resultsOfGet(receiver);
      return !allows(proved, "undefined") && others.some((result) => allows(result, "undefined"));
    },
    mayNameProof(offsets) {
      // A narrowed map has the proof's `get` beside its own. Counting first saves fetching a declaration's file.
      const merged = file.symbolsAt?.(offsets).filter((symbol) => (symbol?.declarations?.length ?? 0) > 1);
      return merged?.some((symbol) => symbol?.declarations?.map(declarerOf).some(isProof)) ?? true;
    },
    isLoadedFor(map, addOn) {
      if (!template?.isLoaded(addOn)) return false;
      // A name that the script does not explain is taken for a map, since it has `has` and `get`.
      if (!typeOf(map)) return true;
      const [result] = resultsOfGet(map);
      return (
        declarersOf(map, "has").some(isMap) && allows(result, "undefined") && !fits(checker.getUnknownType(), result)
      );
    },
    literalOf(node) {
      const inner = unwrap(node);
      const value = inner.type === "CallExpression" ? undefined : typeOf(inner)?.value;
      return typeof value === "string" || typeof value === "number" ? `${typeof value} ${value}` : undefined;
    },
    isPrimitive(node) {
      const type = typeOf(node);
      return !allows(type, "undefined") && (fits(type, checker.getStringType()) || fits(type, checker.getNumberType()));
    },
    isUntyped: (node) => fits(checker.getUnknownType(), typeOf(node)),
    allows: (node, stray) => allows(typeOf(node), stray),
    contextAllows: (node, stray) =>
      allows(
        at(node, (own) => checker.getContextualType(own)),
        stray,
      ),
    straysOf(part, whole) {
      const [type, wanted] = [typeOf(part), typeOf(whole)];
      if (!type || fits(type, wanted)) return [];
      const present = checker.getNonNullableType(type);
      const missing = (["undefined", "null"] as const).filter((stray) => allows(type, stray) && !allows(wanted, stray));
      return present && !fits(present, wanted) ? [...missing, present] : missing;
    },
    neverReturns(call) {
      const signature = signatureOf(call);
      return Boolean(signature) && checker.getReturnTypeOfSignature(signature as Signature) === checker.getNeverType();
    },
    guardOf(call) {
      const signature = methodCall(call)?.method === "has" ? undefined : signatureOf(call);
      const predicate = signature && checker.getTypePredicateOfSignature(signature);
      const argument = call.arguments[predicate?.parameterIndex ?? -1];
      if (!predicate || !argument) return undefined;
      const { kind, type } = predicate;
      return { argument, asserts: kind === flags.assertsIdentifier, allows: type && ((stray) => allows(type, stray)) };
    },
    valueTypeOf(map) {
      const [[value], location] = [resultsOfGet(map), file.nodeOf(map)];
      if (!value || !location) return undefined;
      const text = checker.typeToString(value, location, flags.fullText);
      const isInScope = namesIn(text).every((name) => checker.resolveName(name, location, flags.typeOrNamespace));
      return { text, isInScope: isInScope && !text.includes("import(") };
    },
  };
}

export function isMap(declarer: string): boolean {
  return /^(Readonly|Weak)?Map$/.test(declarer);
}

/** The second name is that of a copied file from release 0.1. */
function isProof(declarer: string): boolean {
  return declarer === "ProofMembers" || declarer === "Proof";
}

/** The capitalised names in a printed type, other than those of members. */
function namesIn(type: string): string[] {
  return type.replace(/"(\\.|[^"\\])*"/g, "").match(/(?<![\w$.])[A-Z][\w$]*(?![\w$]|\??:)/g) ?? [];
}
