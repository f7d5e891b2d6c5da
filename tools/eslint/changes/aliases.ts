import { descend, getOrInsert, idOf, memoized, memoizedByPair } from "../../shared/lib";
import type { File } from "../file";
import {
  anyProperty,
  below,
  branchesOf,
  builtIn,
  contains,
  contents,
  everything,
  idOfPath,
  is,
  isFunction,
  isReassigned,
  loopBoundBy,
  memberName,
  methodCall,
  partNamed,
  unwrap,
  variableOf,
  type Node,
  type Path,
  type Reference,
  type Variable,
} from "../syntax";
import { derivedResultIn, isSnapshot, makesRef } from "../templates";
import { iterationOf, runsAtOnce } from "./functions";
import { referenceOf } from "./naming";

// The other names that an object is known to have.

/** After `const next = flag ? node.left : node.right`, and so on down a tree, the names double with each line. */
const longestPath = 8;

/** Where a variable got its value: it is what lies at `path` below `value`. */
export interface Origin {
  value: Node;
  path: Path;
  /** The declaration that read exactly that, if one did. */
  declarator?: Node;
}

/** The origin of a variable that is never assigned again. */
export const originOf: (file: File, variable: Variable | undefined) => Origin | undefined = memoizedByPair(
  (file, variable) => {
    if (!variable?.declaration || isReassigned(variable)) return undefined;
    const { declaration, name } = variable;
    if (!is(declaration, "VariableDeclarator")) {
      const call = runsAtOnce(file, declaration);
      return call && argumentFor(variable, call, declaration);
    }
    const { path = [], isExact } = partNamed(declaration.id, name);
    const loop = loopBoundBy(declaration.parent);
    if (is(loop, "ForOfStatement")) return { value: loop.right, path: [anyProperty, ...path] };
    return declaration.init
      ? { value: declaration.init, path, declarator: isExact && !isSnapshot(declaration) ? declaration : undefined }
      : undefined;
  },
);

/**
 * The origin of a parameter when a call runs its function. `named` is that function in the call: its callee, or its callback.
 * The arguments that `bind` has given it come before those of the call.
 */
export function argumentFor(parameter: Variable, call: Node, named: Node, bound: Node[] = []): Origin | undefined {
  const { declaration, name } = parameter;
  if (!isFunction(declaration) || !is(call, "CallExpression") || !name) return undefined;
  const position = declaration.params.findIndex((each) => contains(each, name));
  const { path = [] } = partNamed(declaration.params[position], name);
  if (bound[position]) return { value: bound[position], path };
  const index = position - bound.length;
  if (unwrap(call.callee) === named) return call.arguments[index] && { value: call.arguments[index], path };
  const iteration = iterationOf(call);
  if (iteration?.items.includes(index)) return { value: iteration.list, path: [anyProperty, ...path] };
  return iteration?.whole === index ? { value: iteration.list, path } : undefined;
}

const aliasesIn = memoized(() => new Map<string, Reference[]>());

/**
 * Every name of the object that lies at `path` below an expression. After `const all = [users]`, `all[0]` has the
 * name `users` too. A path that ends in `everything` finds all that was put into a literal there.
 */
export function aliasesOf(file: File, expression: Node, path: Path = []): Reference[] {
  return getOrInsert(aliasesIn(file), `${idOf(expression)} ${idOfPath(path)}`, () => {
    const names = findAliases(file, unwrap(expression), path);
    return [...new Map(names.map((name) => [name.id, name])).values()];
  });
}

function findAliases(file: File, node: Node, path: Path): Reference[] {
  const [first] = path;
  const rest = first === everything ? path : path.slice(1);
  const branches = is(node, "AssignmentExpression") ? [node.left, node.right] : branchesOf(node);
  if (branches) return branches.flatMap((branch) => aliasesOf(file, branch, path));

  switch (node.type) {
    case "SpreadElement":
      return aliasesOf(file, node.argument, [anyProperty, ...path]);
    case "ArrayExpression":
      return first === undefined ? [] : node.elements.flatMap((each) => (each ? aliasesOf(file, each, rest) : []));
    case "ObjectExpression":
      return (first === undefined ? [] : node.properties).flatMap((each) => {
        if (is(each, "SpreadElement")) return aliasesOf(file, each.argument, path);
        return typeof first !== "string" || (memberName(each) ?? first) === first
          ? aliasesOf(file, each.value, rest)
          : [];
      });
    case "CallExpression": {
      const derived = derivedResultIn(node);
      if (derived && !makesRef(node)) return aliasesOf(file, derived, path);
      if (derived) return first === "value" ? aliasesOf(file, derived, rest) : [];

      const { receiver, method } = methodCall(node) ?? {};
      const gives = builtIn(node)?.gives;
      if (!receiver) return [];
      if (method === "get") return aliasesOf(file, receiver, [contents, anyProperty, ...path]);
      if (gives === "item") return aliasesOf(file, receiver, [anyProperty, ...path]);
      if (gives === "itself") return aliasesOf(file, receiver, path);
      // A copy is another list with the same items.
      return gives && first !== undefined && first !== everything
        ? aliasesOf(file, receiver, [anyProperty, ...rest])
        : [];
    }
    case "MemberExpression":
    case "Identifier":
    case "Super":
    case "ThisExpression": {
      const own = referenceOf(file, node);
      const origin = is(node, "MemberExpression")
        ? { value: node.object, path: [memberName(node) ?? anyProperty] }
        : originOf(file, variableOf(node));
      // In a Vue template, the name of a ref has the path `value`.
      const unwrapped = is(node, "Identifier") ? (own?.path ?? []) : [];
      // A literal may hold its own name, which gives nothing new.
      const others =
        origin && path.length < longestPath && !contains(origin.value, node)
          ? descend(() => aliasesOf(file, origin.value, [...origin.path, ...unwrapped, ...path]))
          : [];
      return own ? [below(own, ...path), ...others] : others;
    }
    default:
      return [];
  }
}
