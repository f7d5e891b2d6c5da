import type ts from "typescript";
import { isError, partOf, type Type } from "../../shared/compiler";
import { memoized } from "../../shared/lib";
import {
  is,
  isFunction,
  memberName,
  startOfLink,
  unwrap,
  variableOf,
  withWrappers,
  type Call,
  type Node,
  type SourceCode,
  type Variable,
} from "../syntax";
import type { CheckedFile } from "./checked-file";
import { typeInTemplate } from "./template-types";

export interface Script {
  sourceCode: SourceCode;
  /** All of its code, a template's too. */
  nodes: Node[];
  isComponent: boolean;
  isJavaScript: boolean;
}

type TypeOf = (node: Node) => Type | undefined;

/** The types of a file's nodes. A type that could not be resolved is none. */
export interface NodeTypes {
  typeOf: TypeOf;
  /**
   * The type that a name is declared with, or else the node's own. To find a name's own type the compiler walks back
   * through its function, which takes long in a long one.
   */
  declaredTypeOf: TypeOf;
  /** A type that tells where the methods of a value are declared. A check of a key does not change that. */
  classOf: TypeOf;
  /** The contextual type. */
  contextOf: TypeOf;
  /**
   * The same for a part of a literal, once for each member of a union that the other parts fit. The `user` of
   * `[user, null]` is wanted as a `User` by `[User, null] | [undefined, Error]`, where the compiler says `User | undefined`.
   */
  contextsInUnions: (node: Node) => Type[];
  signatureOf: (call: Call) => ts.Signature | undefined;
  /** A type that was read from a node's, such as that of a map's values. */
  resolved: (type: Type | undefined, from: Node) => Type | undefined;
}

export function nodeTypes(file: CheckedFile, script: Script): NodeTypes {
  const { sourceCode, nodes, isComponent, isJavaScript } = script;
  const { checker } = file;
  const seenTypeOf: TypeOf = (node) => {
    const own = file.nodeOf(node);
    return own && checker.getTypeAtLocation(own);
  };

  /** An import from a component counts, since a declaration for every `*.vue` makes it `any`. The component itself does not. */
  function isUnresolvedImport(node: Node): boolean {
    if (!is(node, "ImportSpecifier", "ImportDefaultSpecifier", "ImportNamespaceSpecifier")) return false;
    if (/\.(vue|svelte|astro)$/.test(node.parent.source?.value ?? "")) return !is(node, "ImportDefaultSpecifier");
    const isType = [node, node.parent].some((each) => "importKind" in each && each.importKind === "type");
    return !isType && isError(seenTypeOf(node.local));
  }
  let lacksImport: boolean | undefined;

  /** An `any` that nobody wrote may be what is left of a type that only the framework's own checker sees. */
  function resolved(type: Type | undefined, from: Node, isHidden: boolean): Type | undefined {
    if (isError(type)) return undefined;
    if (type?.intrinsicName !== "any") return type;
    const { name, declaration } = variableOf(rootOf(from)) ?? {};
    const written = isFunction(declaration) ? name : declaration;
    if (written && /\bany\b/.test(sourceCode.getText(written))) return type;
    if (isHidden) return undefined;
    lacksImport ??= nodes.some(isUnresolvedImport);
    return lacksImport ? undefined : type;
  }

  const typeOf: TypeOf = memoized((node) =>
    resolved(
      seenTypeOf(node) ?? (isComponent ? typeInTemplate(file, nodes, node, seenTypeOf) : undefined),
      node,
      isComponent,
    ),
  );

  const declaredTypeOf: TypeOf = (node) => {
    const name = file.nodeOf(node) && variableOf(node)?.name;
    const declared = name && typeOf(name);
    return declared && !declared.intrinsicName && file.membersOf(declared).length === 1 ? declared : typeOf(node);
  };

  /** A call of something unresolved gets a signature too, but one without a declaration. */
  function signatureOf(call: Call): ts.Signature | undefined {
    const own = file.nodeOf(call);
    const signature = own && checker.getResolvedSignature(own as ts.CallExpression);
    return signature?.declaration || typeOf(call.callee) ? signature : undefined;
  }

  const contextOf: TypeOf = (node) => {
    const own = file.nodeOf(node);
    const type = own && checker.getContextualType(own as ts.Expression);
    return isError(type) || (is(node.parent, "CallExpression") && !signatureOf(node.parent)) ? undefined : type;
  };

  function contextsInUnions(node: Node): Type[] {
    const holder = (is(node.parent, "Property") ? node.parent.parent : node.parent) ?? node;
    const parts = partsOfLiteral(holder);
    const members = parts.has(node) ? contextsInUnions(holder).flatMap((type) => file.membersOf(type)) : [];
    const fits = (member: Type, [part, name]: [Node, string | undefined]): boolean => {
      const wanted = part !== node && partOf(file, member, name);
      const given = wanted && typeOf(part);
      return !wanted || !given || checker.isTypeAssignableTo(given, wanted);
    };
    const fitting = members.filter((member) => members.length === 1 || [...parts].every((part) => fits(member, part)));
    const wanted = fitting.flatMap((member) => partOf(file, member, parts.get(node)) ?? []);
    return wanted.length > 0 ? wanted : [contextOf(node) ?? []].flat();
  }

  return {
    typeOf,
    declaredTypeOf,
    signatureOf,
    contextOf,
    contextsInUnions,
    classOf(node) {
      const variable = variableOf(node);
      return variable && !mayBeRefined(variable) ? declaredTypeOf(node) : typeOf(node);
    },
    // The types of a component in JavaScript stand in its comments, which the compiler was not asked to read.
    resolved: (type, from) => resolved(type, from, isComponent && isJavaScript),
  };
}

/** The values in an array or an object literal, each with its index or its name. */
const partsOfLiteral = memoized((node: Node): Map<Node, string | undefined> => {
  const parts = is(node, "ArrayExpression") ? node.elements : is(node, "ObjectExpression") ? node.properties : [];
  return new Map(
    parts.flatMap((part, index) => {
      if (!part || is(part, "SpreadElement")) return [];
      return [is(part, "Property") ? [part.value, memberName(part)] : [part, String(index)]];
    }),
  );
});

/** Whether `instanceof` or a guard may narrow a variable to a subclass. */
const mayBeRefined = memoized(({ reads }: Variable) =>
  reads.some((read) => is(withWrappers(read).parent, "BinaryExpression", "CallExpression")),
);

/** `a` in `a.b.get(key)`. */
function rootOf(expression: Node): Node {
  const node = unwrap(expression);
  const start = startOfLink(node);
  return start ? rootOf(start) : node;
}
