import { getOrInsert, type Names } from "../../shared/lib";
import { dottedName, is, isFunction, unwrap, type Node, type NodeOf } from "./nodes";
import { targetsIn, writtenBy } from "./patterns";
import type { Variable } from "./references";
import { around, ownerOf } from "./tree";

// Which variable a name means. The linters' own scopes leave out templates, and oxlint takes long to build them.

const scopes = new WeakMap<Node, Map<string, Variable>>();
const variables = new WeakMap<Node, Variable>();

function variableNamed(name: string, scope: Node): Variable {
  const declared = getOrInsert(scopes, scope, () => new Map<string, Variable>());
  return getOrInsert(declared, name, () => ({ scope, reads: [], writes: [] }));
}

/** Notes the variables of a file, with the places that read and write each. All else here relies on it. */
export function bindNames(nodes: Node[]): void {
  for (const node of nodes) declareNamesOf(node);
  const written = new Set(nodes.flatMap(writtenBy).map(unwrap));
  for (const node of nodes) {
    const variable = isName(node) && (variables.get(node) ?? variableAt(node, node));
    if (!variable) continue;
    variables.set(node, variable);
    if (written.has(node)) variable.writes.push(node);
    const isOnlyWritten = written.has(node) && !is(node.parent, "AssignmentExpression", "UpdateExpression");
    if (!isOnlyWritten && node !== variable.name) variable.reads.push(node);
  }
}

function declareNamesOf(declaration: Node): void {
  function declare(pattern: Node | null, scope: Node): void {
    for (const name of targetsIn(pattern)) {
      if (!is(name, "Identifier")) continue;
      const variable = getOrInsert(variables, name, () => variableNamed(name.name, scope));
      if (!variable.name) Object.assign(variable, { name, declaration });
    }
  }
  if (isFunction(declaration)) for (const parameter of declaration.params) declare(parameter, declaration);
  switch (declaration.type) {
    case "VariableDeclarator":
      return declare(
        declaration.id,
        declaration.parent.kind === "var" ? ownerOf(declaration) : blockAround(declaration),
      );
    case "ClassDeclaration":
    case "FunctionDeclaration":
    case "TSEnumDeclaration":
      return declare(declaration.id, blockAround(declaration));
    case "ClassExpression":
    case "FunctionExpression":
      return declare(declaration.id, declaration);
    case "CatchClause":
      return declare(declaration.param, declaration);
    case "ImportDeclaration":
      for (const { local } of declaration.specifiers) declare(local, ownerOf(declaration));
  }
}

function blockAround(node: Node): Node {
  const isBlock = (parent: Node): boolean =>
    is(parent, "BlockStatement", "StaticBlock", "SwitchStatement", "TSModuleBlock") ||
    is(parent, "ForStatement", "ForInStatement", "ForOfStatement");
  return around(node, isBlock) ?? ownerOf(node);
}

/** Whether a node of the code names a variable. The tag `<View>` does, and `<div>` does not. */
function isName(node: Node): boolean {
  if (is(node, "JSXIdentifier")) return !is(node.parent, "JSXOpeningElement") || !/^[a-z]|-/.test(node.name);
  return is(node, "Identifier", "ThisExpression", "Super");
}

/** The variable that an identifier, `this` or `super` means. */
export function variableOf(node: Node | undefined): Variable | undefined {
  return node && variables.get(node);
}

/** The variable that it would mean at another place. */
export function variableAt(node: Node, place: Node): Variable {
  const name = is(node, "Identifier", "JSXIdentifier") ? node.name : "this";
  if (name === "this") return variableNamed(name, holderOfThis(place));
  // The list of a loop does not see the loop's variable, which matters in `v-for="node in node.children"`.
  const declares = (parent: Node, child: Node): unknown =>
    !parent.parent || (scopes.get(parent)?.has(name) && !(is(parent, "ForOfStatement") && parent.right === child));
  return variableNamed(name, around(place, declares) ?? place);
}

/** All the methods of a class or an object share one `this`. An arrow function has that of the code around it. */
function holderOfThis(place: Node): Node {
  const owner = ownerOf(place);
  if (is(owner, "ArrowFunctionExpression")) return holderOfThis(owner);
  const member = isFunction(owner) ? owner.parent : owner;
  return is(member.parent, "ClassBody", "ObjectExpression") ? member.parent : owner;
}

/** Whether an expression has one of some names, such as `String` or `JSON.stringify`, and is not the file's own. */
export function isGlobal(node: Node, names: Names): boolean {
  const start = is(node, "MemberExpression") ? node.object : node;
  return is(start, "Identifier") && names.has(dottedName(node)) && !variableOf(start)?.name;
}

/** The declaration of a variable, and the loop that it belongs to, write it at its own name. That does not count. */
export function isReassigned({ name, writes }: Variable): boolean {
  return writes.some((write) => write !== name);
}

/** The declaration of a constant: a variable that keeps its first value, and is not destructured. */
export function constantOf(node: Node): (NodeOf<"VariableDeclarator"> & { init: Node }) | undefined {
  const variable = variableOf(unwrap(node));
  const declarator = variable && !isReassigned(variable) ? variable.declaration : undefined;
  const isPlain = is(declarator, "VariableDeclarator") && is(declarator.id, "Identifier") && declarator.init;
  return isPlain ? (declarator as NodeOf<"VariableDeclarator"> & { init: Node }) : undefined;
}

/** What a constant was given. Any other expression stands for itself. */
export function valueOf(node: Node): Node {
  return unwrap(constantOf(node)?.init ?? node);
}

export function isExported({ declaration }: Variable): boolean {
  return is(declaration, "VariableDeclarator") && is(declaration.parent.parent, "ExportNamedDeclaration");
}
