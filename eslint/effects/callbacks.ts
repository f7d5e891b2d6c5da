import type { File } from "../file";
import { remembered } from "../lib/memory";
import {
  ancestry,
  isCallback,
  isFunction,
  keyName,
  methodCall,
  propertyName,
  unwrap,
  withWrappers,
  type FunctionNode,
  type Node,
} from "../syntax/nodes";
import { constantOf, variableOf } from "../syntax/variables";

// Which functions of this file a call runs before it returns.

const collection =
  /^((Readonly)?(Array|Map|Set)|(Copying)?List|\w+\d\w*Array|NodeList(Of)?|Headers|URLSearchParams|FormData)$/;

/** The built-in methods that run a callback before they return, and the types that declare them. */
const eager: [method: RegExp, declarer: RegExp][] = [
  [/^(every|filter|find(Last)?(Index)?|flatMap|forEach|map|reduce(Right)?|some|sort|toSorted)$/, collection],
  [/^(every|find|forEach|reduce|some)$/, /^IteratorObject$/],
  [/^(from|groupBy)$/, /^(Array|Map|Object)Constructor$/],
  [/^replace(All)?$/, /^String$/],
];

/** Whether a call runs the functions that it is given before it returns. Without a type, the method's name decides. */
export function isEager({ types }: File, call: Node): boolean {
  if (call.type === "NewExpression") return call.callee.type === "Identifier" && call.callee.name === "Promise";
  const { receiver, method = "" } = methodCall(call) ?? {};
  return eager.some(
    ([name, declarer]) => receiver && name.test(method) && types.isDeclaredBy(receiver, method, declarer) !== "no",
  );
}

/** The call that runs an inline function before it returns: an immediate call, or a built-in such as `forEach`. */
export function runsAtOnce(file: File, node: Node): Node | undefined {
  if (!isCallback(node) || node.generator) return undefined;
  const whole = withWrappers(node);
  const call = whole.parent;
  if (call?.type !== "CallExpression" && call?.type !== "NewExpression") return undefined;
  return call.callee === whole || isEager(file, call) ? call : undefined;
}

/** The function that an expression is, or names in this file: by a variable, as a member of an object, a class or `this`. */
export const functionIn: (file: File, expression: Node) => FunctionNode | undefined = remembered((file, expression) => {
  const node = unwrap(expression);
  if (isCallback(node)) return node;
  const declared = variableOf(file, node)?.defs.findLast(({ type }) => type === "FunctionName")?.node;
  if (isFunction(declared)) return declared;
  const value =
    node.type === "MemberExpression"
      ? memberNamed(file, node.object, propertyName(node))
      : constantOf(file, node)?.init;
  // A name that is declared later has no value yet, so this cannot go round in a circle.
  const isDeclared = value && (isCallback(unwrap(value)) || value.range[1] <= node.range[0]);
  return isDeclared ? file.depth.descend(() => functionIn(file, value)) : undefined;
});

/** What a call calls, also through `call` and `apply`. */
export function calleeOf(call: Node & { callee: Node }): Node {
  const { method, receiver } = methodCall(call) ?? {};
  return receiver && (method === "call" || method === "apply") ? receiver : call.callee;
}

function memberNamed(file: File, owner: Node, name: string | undefined): Node | undefined {
  const made = unwrap(constantOf(file, unwrap(owner))?.init ?? owner);
  const declared = variableOf(file, made.type === "NewExpression" ? made.callee : made)?.defs[0]?.node;
  const holder =
    owner.type === "ThisExpression"
      ? [...ancestry(owner)].find(([{ type }]) => type === "ClassBody")?.[0]
      : declared?.type === "ClassDeclaration"
        ? declared.body
        : made;
  const members =
    holder?.type === "ClassBody" ? holder.body : holder?.type === "ObjectExpression" ? holder.properties : [];
  const member = (members as Node[]).findLast((each) => "key" in each && "computed" in each && keyName(each) === name);
  return name && member && "value" in member && !("kind" in member && member.kind === "get")
    ? (member.value as Node)
    : undefined;
}

/** The parameters through which a built-in hands a callback the items of a list, and the list itself. */
export function iterationOf(call: Node): { list: Node; items: number[]; whole?: number } | undefined {
  const { receiver, method = "", argument } = methodCall(call) ?? {};
  if (!receiver) return undefined;
  if (/^(from|groupBy)$/.test(method)) return argument && { list: argument, items: [0] };
  if (/^(sort|toSorted)$/.test(method)) return { list: receiver, items: [0, 1] };
  return method.startsWith("reduce")
    ? { list: receiver, items: [1], whole: 3 }
    : { list: receiver, items: [0], whole: 2 };
}
