import type { File } from "../file";
import { isCallback, methodCall, unwrap, withWrappers, type Node } from "../syntax/nodes";
import { constantOf, variableOf } from "../syntax/references";

const collection =
  /^((Readonly)?(Array|Map|Set)|(Copying)?List|\w+\d\w*Array|NodeList(Of)?|Headers|URLSearchParams|FormData)$/;

/** The built-in methods that run a callback before they return, and the types that declare them. */
const eager: [method: RegExp, declarer: RegExp][] = [
  [/^(every|filter|find(Last)?(Index)?|flatMap|forEach|map|reduce(Right)?|some|sort|toSorted)$/, collection],
  [/^(every|find|forEach|reduce|some)$/, /^IteratorObject$/],
  [/^(from|groupBy)$/, /^(Array|Map|Object)Constructor$/],
  [/^replace(All)?$/, /^String$/],
];

/** Whether a call runs the functions that it is given before it returns. */
function isEager({ types }: File, call: Node): boolean {
  if (call.type === "NewExpression") return call.callee.type === "Identifier" && call.callee.name === "Promise";
  const { receiver, method = "" } = methodCall(call) ?? {};
  const declarers = eager.filter(([name]) => name.test(method)).map(([, declarer]) => declarer);
  if (!receiver || declarers.length === 0) return false;
  return types.declarersOf(receiver, method).some((name) => declarers.some((declarer) => declarer.test(name)));
}

/** The call that runs an inline function before it returns: an immediate call, or a built-in such as `forEach`. */
export function runsAtOnce(file: File, node: Node): Node | undefined {
  if (!isCallback(node) || node.generator) return undefined;
  const whole = withWrappers(node);
  const call = whole.parent;
  if (call?.type !== "CallExpression" && call?.type !== "NewExpression") return undefined;
  return call.callee === whole || isEager(file, call) ? call : undefined;
}

/** The function that an expression is, or names in this file. */
function functionIn(file: File, expression: Node): Node | undefined {
  const node = unwrap(expression);
  if (node.type !== "Identifier") return isCallback(node) ? node : undefined;
  const declared = variableOf(file, node)?.defs.findLast(({ type }) => type === "FunctionName")?.node;
  const value = constantOf(file, node)?.init;
  return declared ?? (value && isCallback(unwrap(value)) ? unwrap(value) : undefined);
}

/** The functions of this file that a call may run before it returns. `matters` is asked before the compiler is. */
export function firstRunBy<Found>(
  file: File,
  call: Node,
  matters: (body: Node) => Found | undefined,
): Found | undefined {
  if (call.type !== "CallExpression" && call.type !== "NewExpression") return undefined;
  for (const node of [call.callee, ...call.arguments]) {
    const body = functionIn(file, node);
    const found = body && matters(body);
    if (found && (node === call.callee || isEager(file, call))) return found;
  }
  return undefined;
}
