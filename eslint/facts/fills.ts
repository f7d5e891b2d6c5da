import { implies } from "../flow/conditions";
import { firstEnding, type Endable } from "../flow/endings";
import { contains, isCallback, methodCall, type Node } from "../syntax/nodes";
import type { Lookup } from "./lookup";

// Loops that fill a map.

/** The parts of a `for...of` loop or a `forEach`, from the step that ends it. */
export function loopIn(step: Node): { list: Node; pattern: Node; body: Node } | undefined {
  if (step.type === "ForOfStatement") return { list: step.right, pattern: step.left, body: step.body };
  const call = methodCall(step);
  if (call?.method !== "forEach" || !isCallback(call.argument) || call.argument.async) return undefined;
  const [pattern] = call.argument.params;
  return pattern && { list: call.receiver, pattern, body: call.argument.body };
}

/** Whether the body of a loop stores the key in each turn, and does nothing that ends `whole`. */
export function storesInEachTurn(lookup: Lookup, body: Node, whole: Endable): boolean {
  const { file } = lookup;
  function stores(node: Node): boolean {
    if (node.type === "BlockStatement") return node.body.some(stores);
    if (node.type !== "IfStatement")
      return lookup.isStoredBy(node.type === "ExpressionStatement" ? node.expression : node);
    return stores(node.consequent) && implies(node.test, "falsy", (part, known) => lookup.shownBy(part, known));
  }
  if (!stores(body) || file.sourceCode.getTokens(body).some(({ value }) => /^(break|continue|return)$/.test(value)))
    return false;
  const steps = file.flow.stepsAround(body).filter((step) => contains(body, step));
  return !firstEnding(file, whole, steps);
}
