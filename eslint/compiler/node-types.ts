import type { TSESLint } from "@typescript-eslint/utils";
import { kept } from "../lib/memory";
import { unwrap, withWrappers, type Node } from "../syntax/nodes";
import { variableOf, type Variable } from "../syntax/variables";
import type { CheckedFile, Type } from "./checker";
import { templateTypes } from "./template-types";

export interface Subject {
  sourceCode: Readonly<TSESLint.SourceCode>;
  isComponent: boolean;
  isJavaScript: boolean;
}

/** The types of a file's nodes. A type that could not be resolved is none. */
export interface NodeTypes {
  typeOf: (node: Node) => Type | undefined;
  /**
   * The type that a name is declared with, or else the node's own. To find a name's own type the compiler walks back
   * through its function, which takes long in a long one.
   */
  declaredTypeOf: (node: Node) => Type | undefined;
  /** A type that was read from a node's, such as that of a map's values. */
  resolved: (type: Type | undefined, from: Node) => Type | undefined;
}

export function isError(type: Type | undefined): boolean {
  return !type || type.intrinsicName === "error" || type.intrinsicName === "unresolved";
}

export function nodeTypes(file: CheckedFile, { sourceCode, isComponent, isJavaScript }: Subject): NodeTypes {
  const types = new Map<Node, Type | undefined>();
  const seenTypeOf = (node: Node): Type | undefined => {
    const own = file.nodeOf(node);
    return own && file.checker.getTypeAtLocation(own);
  };
  const inTemplate = templateTypes(file, sourceCode, seenTypeOf);

  let lacksImport: boolean | undefined;
  /** An import from a component counts, since a declaration for every `*.vue` makes it `any`. The component itself does not. */
  function isLacking(statement: Node): boolean {
    if (statement.type !== "ImportDeclaration") return false;
    const isFromComponent = /\.(vue|svelte|astro)$/.test(statement.source.value);
    return statement.specifiers.some(({ type, local }) =>
      isFromComponent ? type !== "ImportDefaultSpecifier" : isError(seenTypeOf(local)) && !isType(local),
    );
  }
  const isType = ({ parent }: Node): boolean =>
    [parent, parent?.parent].some((each) => each && "importKind" in each && each.importKind === "type");

  /** An `any` that nobody wrote may be what is left of a type that only the framework's own checker sees. */
  function isDoubtful(type: Type | undefined, from: Node, isHidden: boolean): boolean {
    if (type?.intrinsicName !== "any") return false;
    const declaration = variableOf({ sourceCode }, rootOf(from))?.defs[0];
    const written = declaration?.type === "Parameter" ? declaration.name : declaration?.node;
    if (written && /\bany\b/.test(sourceCode.getText(written))) return false;
    return isHidden || (lacksImport ??= statementsOf(sourceCode.ast).some(isLacking));
  }

  const typeOf: NodeTypes["typeOf"] = (node) =>
    kept(types, node, () => {
      const type = seenTypeOf(node) ?? (isComponent ? inTemplate(node) : undefined);
      return isError(type) || isDoubtful(type, node, isComponent) ? undefined : type;
    });

  return {
    typeOf,
    declaredTypeOf(node) {
      const definition = file.nodeOf(node) && variableOf({ sourceCode }, node)?.defs[0];
      const declared = definition && typeOf(definition.name);
      return declared && !declared.intrinsicName && file.membersOf(declared).length === 1 ? declared : typeOf(node);
    },
    // The types of a component in JavaScript stand in its comments, which the compiler was not asked to read.
    resolved: (type, from) => (isError(type) || isDoubtful(type, from, isComponent && isJavaScript) ? undefined : type),
  };
}

const refinable = new WeakMap<Variable, boolean>();

/** Whether `instanceof` or a guard may narrow a name to a subclass. */
export function mayBeRefined(subject: Subject, node: Node): boolean {
  const variable = variableOf(subject, node);
  const isTested = ({ identifier }: Variable["references"][number]): boolean =>
    /^(Binary|Call)Expression$/.test(withWrappers(identifier).parent?.type ?? "");
  return !variable || kept(refinable, variable, () => variable.references.some(isTested));
}

/** `a` in `a.b.get(key)`. */
function rootOf(expression: Node): Node {
  const node = unwrap(expression);
  if (node.type === "MemberExpression") return rootOf(node.object);
  return node.type === "CallExpression" ? rootOf(node.callee) : node;
}

function statementsOf(program: { body: Node[] }): Node[] {
  return program.body.flatMap((each) =>
    each.type === ("SvelteScriptElement" as string) ? statementsOf(each as { body: Node[] }) : each,
  );
}
