import { descend, memoized, memoizedByPair, namesLike } from "../../shared/lib";
import type { File } from "../file";
import {
  around,
  builtIn,
  constantOf,
  dottedName,
  is,
  isCallback,
  isFunction,
  isGlobal,
  isInvocation,
  memberName,
  methodCall,
  ownerOf,
  unwrap,
  valueOf,
  variableOf,
  withWrappers,
  type FunctionNode,
  type Method,
  type Node,
  type NodeOf,
} from "../syntax";

// Which functions of this file a call runs before it returns.

/** The interfaces that declare the methods of arrays, lists, maps and sets. */
export const collectionTypes: readonly string[] = [
  "Array",
  "ReadonlyArray",
  "List",
  "CopyingList",
  "Map",
  "ReadonlyMap",
  "WeakMap",
  "Set",
  "ReadonlySet",
  "WeakSet",
];

/** The types whose methods run a callback at once. The pattern is for typed arrays, such as `Uint8ClampedArray`. */
const eagerTypes = namesLike(
  /^\D+\d+\D*Array(Constructor)?$/,
  ...collectionTypes,
  "NodeList",
  "NodeListOf",
  "Headers",
  "URLSearchParams",
  "FormData",
  "String",
  "ArrayConstructor",
  "MapConstructor",
  "ObjectConstructor",
);
const iterators = new Set(["IteratorObject"]);

/** The other built-ins that run a callback at once. `Promise` stands for its constructor. */
const eagerFunctions = new Set(["JSON.parse", "JSON.stringify", "Promise", "Promise.try"]);

/** The list whose items a built-in such as `forEach` hands to its callback, and the parameters that get them. */
export function iterationOf(call: Node): ({ list: Node } & NonNullable<Method["callback"]>) | undefined {
  const { receiver, method, argument } = methodCall(call) ?? {};
  if (method === "from" || method === "groupBy") return argument && { list: argument, items: [0] };
  const callback = builtIn(call)?.callback;
  return receiver && callback && { list: receiver, ...callback };
}

/** Whether a call is named like a built-in that runs its callback before it returns. */
export function mayBeEager(call: Node): boolean {
  if (isInvocation(call) && isGlobal(call.callee, eagerFunctions)) return true;
  const { method } = methodCall(call) ?? {};
  return Boolean(iterationOf(call)) || method === "replace" || method === "replaceAll";
}

/** Without a type, a `filter` or a `map` is taken for that of an array. */
export function isOnIterator({ types }: File, call: Node): boolean {
  const { receiver, method = "" } = methodCall(call) ?? {};
  return receiver !== undefined && types.isDeclaredBy(receiver, method, iterators) === true;
}

/** Whether it is that built-in. Without a type, the name decides. */
export function isEager(file: File, call: Node): boolean {
  if (!isInvocation(call) || !mayBeEager(call)) return false;
  const { receiver, method = "" } = methodCall(call) ?? {};
  if (!receiver || isGlobal(call.callee, eagerFunctions)) return true;
  if (file.types.isDeclaredBy(receiver, method, eagerTypes) !== false) return true;
  return !builtIn(call)?.isLazy && isOnIterator(file, call);
}

/** The call that runs an inline function before it returns: an immediate call, or a built-in such as `forEach`. */
export function runsAtOnce(file: File, node: Node): Node | undefined {
  if (!isCallback(node) || node.generator) return undefined;
  const whole = withWrappers(node);
  const call = whole.parent;
  return isInvocation(call) && (call.callee === whole || isEager(file, call)) ? call : undefined;
}

/** The owner of a node, where a function that runs at once counts as part of the code around it. */
export function runnerOf(file: File, node: Node): Node {
  const owner = ownerOf(node);
  return runsAtOnce(file, owner) ? runnerOf(file, owner) : owner;
}

/** The function that an expression is, or names in this file: by a variable, or as a member of `this`, a class or an object. */
export const functionIn: (expression: Node) => FunctionNode | undefined = memoized((expression) => {
  const node = unwrap(expression);
  if (isCallback(node)) return node;
  if (is(node, "CallExpression") && ["useCallback", "React.useCallback"].includes(dottedName(node.callee)))
    return node.arguments[0] && functionIn(node.arguments[0]);
  const { declaration, name } = variableOf(node) ?? {};
  if (isFunction(declaration) && declaration.id === name) return declaration;
  const value = is(node, "MemberExpression") ? memberOf(node.object, memberName(node)) : constantOf(node)?.init;
  // A name that is declared later has no value yet, so this cannot go round in a circle.
  const isDeclared = value && (isCallback(unwrap(value)) || value.range[1] <= node.range[0]);
  return isDeclared ? descend(() => functionIn(value)) : undefined;
});

function isStatic(member: Node | undefined): boolean {
  return is(member, "StaticBlock") || (member !== undefined && "static" in member && member.static);
}

/** Whether an expression stands for a class, and not for an instance of it. */
function isClass(object: Node): boolean {
  const { scope, declaration } = variableOf(valueOf(object)) ?? {};
  return is(declaration, "ClassDeclaration") || isStatic(around(object, ({ parent }) => parent === scope));
}

/** A class or an object literal, with its members by name. */
interface Holder {
  holder: Node;
  members: Map<string | undefined, Node>;
}

/** Where the members of an expression are looked up: in the class or the object literal that it stands for, and then in its bases. */
export function holdersOf(object: Node, isOfClass = isClass(object)): Holder[] {
  const value = valueOf(object);
  const { scope, declaration } = variableOf(is(value, "NewExpression") ? value.callee : value) ?? {};
  const holder = is(declaration, "ClassDeclaration")
    ? declaration.body
    : is(value, "ThisExpression", "Super")
      ? scope
      : value;
  if (!is(holder, "ClassBody", "ObjectExpression")) return [];
  const own = is(value, "Super") ? [] : [{ holder, members: membersOf(holder, isOfClass) }];
  const base = is(holder, "ClassBody") ? holder.parent.superClass : null;
  return [...own, ...(base ? descend(() => holdersOf(base, isOfClass)) : [])];
}

/** The value that a member is declared with. */
export function memberOf(object: Node, name: string | undefined): Node | undefined {
  return name
    ? holdersOf(object)
        .find(({ members }) => members.has(name))
        ?.members.get(name)
    : undefined;
}

/** The static members, or the others. Accessors are left out, since calling one calls what it returns. */
export const membersOf: (
  holder: NodeOf<"ClassBody" | "ObjectExpression">,
  isOfClass: boolean,
) => Map<string | undefined, Node> = memoizedByPair((holder, isOfClass) => {
  const members = new Map<string | undefined, Node>();
  for (const member of is(holder, "ClassBody") ? holder.body : holder.properties) {
    const isAccessor = "kind" in member && (member.kind === "get" || member.kind === "set");
    if (isAccessor || isStatic(member) !== isOfClass) continue;
    if ("value" in member && member.value) members.set(memberName(member), member.value);
  }
  return members;
});
