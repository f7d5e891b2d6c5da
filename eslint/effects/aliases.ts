import type { File } from "../file";
import { kept, remembered } from "../lib/memory";
import {
  ancestry,
  branchesOf,
  isCallback,
  keyName,
  loopBinding,
  methodCall,
  propertyName,
  unwrap,
  type Node,
} from "../syntax/nodes";
import { partsOf } from "../syntax/patterns";
import { anyProperty, below, contents, everything, idOfPath, type Reference, type Step } from "../syntax/references";
import { isReassigned, variableOf, type Variable } from "../syntax/variables";
import { iterationOf, runsAtOnce } from "./callbacks";
import { referenceOf } from "./naming";

// The other names that an object is known to have.

/** Where a variable that is never assigned again got its value: it is what lies at `path` below `value`. */
export interface Origin {
  value: Node;
  path: Step[];
  /** The declaration that read exactly that, if one did. */
  declarator?: Node;
}

export const originOf: (file: File, variable: Variable | undefined) => Origin | undefined = remembered(
  (file, variable) => {
    const definition = variable && !isReassigned(variable) ? variable.defs[0] : undefined;
    if (!definition) return undefined;
    const { node, name } = definition;
    const pattern = [[name, name], ...ancestry(name)].find(([parent]) => parent === node)?.[1];
    const part = partsOf(pattern ?? null).find(({ target }) => target === name);
    if (!part) return undefined;

    if (node.type === "VariableDeclarator") {
      const loop = loopBinding(node.parent);
      if (loop?.type === "ForOfStatement") return { value: loop.right, path: [anyProperty, ...part.path] };
      return node.init ? { value: node.init, path: part.path, declarator: part.isExact ? node : undefined } : undefined;
    }
    const call = isCallback(node) ? runsAtOnce(file, node) : undefined;
    return call && isCallback(node)
      ? argumentOf(call, node, (node.params as unknown[]).indexOf(pattern), part.path)
      : undefined;
  },
);

/** What lies at `path` below a parameter of a function, when a call runs it: as its callee, or as a built-in's callback. */
export function argumentOf(call: Node, called: Node, index: number, path: Step[]): Origin | undefined {
  if (call.type !== "CallExpression") return undefined;
  if (!call.arguments.some((each) => unwrap(each) === called)) {
    const method = methodCall(call)?.method;
    if (method === "apply") return call.arguments[1] && { value: call.arguments[1], path: [anyProperty, ...path] };
    const given = call.arguments.slice(method === "call" ? 1 : 0);
    const spread = given.slice(0, index + 1).find((each) => each.type === "SpreadElement");
    if (spread) return { value: spread.argument, path: [anyProperty, ...path] };
    return given[index] && { value: given[index], path };
  }
  const iteration = iterationOf(call);
  if (iteration?.items.includes(index)) return { value: iteration.list, path: [anyProperty, ...path] };
  return iteration?.whole === index ? { value: iteration.list, path } : undefined;
}

const namesByPath = remembered<File, Node, Map<string, Reference[]>>(() => new Map());

/**
 * Every name of the object that lies at `path` below an expression. With `everything` for its last step,
 * that includes all that was put into a literal there.
 */
export function namesOf(file: File, expression: Node, path: readonly Step[] = []): Reference[] {
  return kept(namesByPath(file, expression), idOfPath(path), () => {
    const names = findNames(file, unwrap(expression), path);
    return [...new Map(names.map((name) => [name.id, name])).values()];
  });
}

function findNames(file: File, node: Node, path: readonly Step[]): Reference[] {
  const [first] = path;
  const rest = first === everything ? path : path.slice(1);
  const branches = branchesOf(node) ?? (node.type === "AssignmentExpression" ? [node.left, node.right] : undefined);
  if (branches) return branches.flatMap((branch) => namesOf(file, branch, path));

  switch (node.type) {
    case "SpreadElement":
      return namesOf(file, node.argument, [anyProperty, ...path]);
    case "ArrayExpression":
      return first === undefined ? [] : node.elements.flatMap((each) => (each ? namesOf(file, each, rest) : []));
    case "ObjectExpression":
      return (first === undefined ? [] : node.properties).flatMap((each) => {
        if (each.type === "SpreadElement") return namesOf(file, each.argument, path);
        return typeof first !== "string" || (keyName(each) ?? first) === first ? namesOf(file, each.value, rest) : [];
      });
    case "MemberExpression": {
      const own = referenceOf(file, node);
      const others = namesOf(file, node.object, [propertyName(node) ?? anyProperty, ...path]);
      return own ? [below(own, ...path), ...others] : others;
    }
    case "CallExpression": {
      const { receiver, method = "" } = methodCall(node) ?? {};
      if (!receiver) return [];
      if (/^(at|find|findLast|pop|shift)$/.test(method)) return namesOf(file, receiver, [anyProperty, ...path]);
      if (method === "get") return namesOf(file, receiver, [contents, anyProperty, ...path]);
      if (/^(add|copyWithin|fill|reverse|set|sort)$/.test(method)) return namesOf(file, receiver, path);
      const isCopy = /^(filter|slice|toReversed|toSorted)$/.test(method) && first !== undefined && first !== everything;
      return isCopy ? namesOf(file, receiver, [anyProperty, ...rest]) : [];
    }
    case "Identifier":
    case "Super":
    case "ThisExpression": {
      const [own, origin] = [referenceOf(file, node), originOf(file, variableOf(file, node))];
      // A literal may hold its own name, which gives nothing new.
      const isInside = origin && origin.value.range[0] <= node.range[0] && node.range[1] <= origin.value.range[1];
      const others =
        origin && !isInside ? file.depth.descend(() => namesOf(file, origin.value, [...origin.path, ...path])) : [];
      return own ? [below(own, ...path), ...others] : others;
    }
    default:
      return [];
  }
}
