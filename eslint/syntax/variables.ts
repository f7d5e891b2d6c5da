import type { TSESLint } from "@typescript-eslint/utils";
import { kept } from "../lib/memory";
import { isCallback, unwrap, type FunctionNode, type Node } from "./nodes";
import { bindingInTemplate } from "./templates";

type Scope = TSESLint.Scope.Scope;
export type Variable = TSESLint.Scope.Variable;

interface Scoped {
  sourceCode: Readonly<TSESLint.SourceCode>;
}

function variableNamed(name: string, scope: Scope | null): Variable | undefined {
  if (!scope) return undefined;
  const variable = scope.set.get(name);
  // A type of the same name hides no value.
  return variable && variable.isValueVariable !== false ? variable : variableNamed(name, scope.upper);
}

/** The variable that a name means at a place. */
export function variableAt({ sourceCode }: Scoped, name: string, place: Node): Variable | undefined {
  const scope = sourceCode.getScope(place);
  // A Vue template lies in the global scope, and sees the variables of its script.
  const script = scope.type === "global" ? scope.childScopes.find(({ type }) => type === "module") : undefined;
  return variableNamed(name, script ?? scope);
}

const variables = new WeakMap<Node, Variable | undefined>();

/** The variable that an identifier names. A name that a Vue template declares is none. */
export function variableOf(file: Scoped, node: Node): Variable | undefined {
  if (node.type !== "Identifier") return undefined;
  return kept(variables, node, () => (bindingInTemplate(node) ? undefined : variableAt(file, node.name, node)));
}

/** Whether an identifier is a global of some name, and not the file's own. */
export function isGlobal(file: Scoped, node: Node, names: RegExp): boolean {
  return node.type === "Identifier" && names.test(node.name) && !variableOf(file, node)?.defs.length;
}

const reassigned = new WeakMap<Variable, boolean>();

export function isReassigned(variable: Variable): boolean {
  return kept(reassigned, variable, () => {
    const writes = variable.references.filter((reference) => reference.isWrite());
    // The variable of a loop is written by the loop, at its own name.
    return variable.defs.length > 1 || writes.some(({ identifier }) => identifier !== variable.defs[0]?.name);
  });
}

/** The declaration of a variable that keeps its first value, and is not destructured. */
export function constantOf(file: Scoped, node: Node): (Node & { init: Node }) | undefined {
  const variable = variableOf(file, node);
  const declarator = variable && !isReassigned(variable) ? variable.defs[0]?.node : undefined;
  const isPlain = declarator?.type === "VariableDeclarator" && declarator.id.type === "Identifier" && declarator.init;
  return isPlain ? (declarator as Node & { init: Node }) : undefined;
}

export function isExported(variable: Variable): boolean {
  return variable.defs.some(
    ({ node }) => node.parent?.parent?.type === "ExportNamedDeclaration" && node.type === "VariableDeclarator",
  );
}

/** An arrow function shares `this` with the code around it. */
export function ownerOfThis(scope: Scope): Node {
  const { block, upper, type } = scope.variableScope;
  return type === "function" && block.type === "ArrowFunctionExpression" && upper ? ownerOfThis(upper) : block;
}

/** The call of a function such as `computed` or `$derived` that made a constant. */
export function madeBy(file: Scoped, node: Node, makers: RegExp): (Node & { arguments: Node[] }) | undefined {
  const value = constantOf(file, node)?.init;
  const call = value && unwrap(value);
  return call?.type === "CallExpression" && makers.test(file.sourceCode.getText(call.callee)) ? call : undefined;
}

/** What a framework works out again whenever a template reads the name: an expression, or a function that returns it. */
export function derivationOf(file: Scoped, node: Node): Node | FunctionNode | undefined {
  const declarator = constantOf(file, node);
  if (declarator?.parent?.type === ("SvelteConstTag" as string)) return declarator?.init;
  const [getter] = madeBy(file, node, /^(computed|\$derived\.by)$/)?.arguments ?? [];
  return isCallback(getter) ? getter : madeBy(file, node, /^\$derived$/)?.arguments[0];
}
