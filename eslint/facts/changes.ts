import type { File } from "../file";
import { isCallback, methodCall, propertyName, unwrap, withWrappers, writtenBy, type Node } from "../syntax/nodes";
import {
  anyPropertyOf,
  constantOf,
  contentsOf,
  mayChange,
  referenceOf,
  targetOf,
  variableOf,
  type Reference,
} from "../syntax/references";

// What a step does to maps, and to the things that keys are read from.

const changesArray = /^(copyWithin|fill|pop|push|reverse|shift|sort|splice|unshift)$/;
const changesArgument =
  /^(Object\.(assign|defineProperty|defineProperties)|Reflect\.(set|deleteProperty|defineProperty))$/;

/** Every name that the object of an expression is known to have. */
export function namesOf(file: File, expression: Node, depth = 0): Reference[] {
  const node = unwrap(expression);
  const through = (...parts: (Node | undefined)[]): Reference[] =>
    parts.flatMap((part) => (part && depth < 8 ? namesOf(file, part, depth + 1) : []));
  const call = methodCall(node);
  if (call && /^(at|find|findLast)$/.test(call.method ?? "")) return through(call.receiver).map(anyPropertyOf);
  if (call?.method === "set") return through(call.receiver);
  if (node.type === "ConditionalExpression") return through(node.consequent, node.alternate);
  if (node.type === "LogicalExpression") return through(node.left, node.right);

  const own = targetOf(file, node);
  const name = node.type === "MemberExpression" ? propertyName(node) : undefined;
  const others =
    node.type === "MemberExpression" && name !== undefined
      ? through(node.object)
          .slice(1)
          .map(({ root, path }) => ({ root, path: [...path, name] }))
      : [...through(constantOf(file, node)?.init, iteratedAs(file, node)), ...destructuredAs(file, node)];
  return own ? [own, ...others] : others;
}

/** The third parameter of a `forEach` callback is the collection itself. */
function iteratedAs(file: File, name: Node): Node | undefined {
  const definition = variableOf(file, name)?.defs[0];
  const callback = definition?.node;
  if (!isCallback(callback) || callback.params[2] !== definition?.name) return undefined;
  const call = methodCall(withWrappers(callback).parent ?? callback);
  return call?.method === "forEach" ? call.receiver : undefined;
}

/** `const { users } = state` names `state.users`. */
function destructuredAs(file: File, name: Node): Reference[] {
  const property = variableOf(file, name)?.defs[0]?.name.parent;
  const declarator = property?.parent?.parent;
  if (property?.type !== "Property" || property.key.type !== "Identifier" || declarator?.type !== "VariableDeclarator")
    return [];
  const object = declarator.init && referenceOf(file, declarator.init);
  return object ? [{ ...object, path: [...object.path, property.key.name] }] : [];
}

/** The map that a step removes from, and the key if it names one. Handing `map.delete` on counts. */
export function removalIn(step: Node): { map: Node; key?: Node } | undefined {
  const isRemoving = (method = ""): boolean => method === "delete" || method === "clear";
  if (step.type === "MemberExpression") {
    const { parent } = withWrappers(step);
    const isCalled = parent?.type === "CallExpression" && unwrap(parent.callee) === step;
    return isCalled ? undefined : { map: step.object };
  }
  const call = methodCall(step);
  return call && isRemoving(call.method)
    ? { map: call.receiver, key: call.method === "delete" ? call.argument : undefined }
    : undefined;
}

/** Whether a step may change what any of some references names: by an assignment, or by a built-in such as `shift`. */
export function changes(file: File, step: Node, references: (Reference | undefined)[]): boolean {
  const targets = writtenBy(step).flatMap((written) => {
    const node = unwrap(written);
    const own = targetOf(file, node);
    if (!own || node.type !== "MemberExpression") return own ?? [];
    return [
      own,
      ...namesOf(file, node.object).map(({ root, path }) => ({ root, path: [...path, ...own.path.slice(-1)] })),
    ];
  });
  const call = methodCall(step);
  if (call && changesArray.test(call.method ?? "")) targets.push(...namesOf(file, call.receiver).map(anyPropertyOf));
  if (call && /^(clear|delete|set)$/.test(call.method ?? ""))
    targets.push(...namesOf(file, call.receiver).map(contentsOf));
  if (call?.argument && changesArgument.test(file.sourceCode.getText(call.call.callee))) {
    targets.push(...namesOf(file, call.argument).map(anyPropertyOf));
  }
  return references.some((reference) => reference && targets.some((target) => mayChange(target, reference)));
}

/** Whether a map is made in this function and never handed to other code, which could change it during a pause. */
export function isPrivate(file: File, map: Node): boolean {
  const declarator = constantOf(file, unwrap(map));
  const owner = declarator && file.flow.ownerOf(declarator);
  if (declarator?.init.type !== "NewExpression" || !owner || owner.type === "Program") return false;
  const uses = variableOf(file, unwrap(map))?.references.filter(({ init }) => !init) ?? [];
  return uses.every(({ identifier }) => {
    const { parent } = identifier;
    if (parent.type !== "MemberExpression") return /^(ForOfStatement|ReturnStatement|SpreadElement)$/.test(parent.type);
    return /^(get|has|set|size|keys|values|entries)$/.test(propertyName(parent) ?? "");
  });
}
