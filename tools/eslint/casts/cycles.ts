import { spend } from "../../shared/lib";
import {
  annotationOn,
  around,
  contains,
  is,
  isFunction,
  isLoop,
  methodCall,
  nodesIn,
  targetsIn,
  variableOf,
  type Node,
  type Variable,
} from "../syntax";
import type { Candidate } from "./candidates";

// `const next = links.get(id) as string` has its type without a look at `links` or `id`. If theirs depend on `next` in turn,
// the compiler goes round in a circle once the cast is gone, and gives up (TS7022).

const variablesIn = (node: Node): Variable[] => nodesIn(node).flatMap((each) => variableOf(each) ?? []);

/** The calls that narrow their receiver or an argument, and to that end need the types of the others. */
const checks = new Set(["has", "hasOwn", "hasOwnProperty", "includes"]);

/** Whether a cast gives a declaration its type, and the type of its operand may depend on that declaration. */
export function breaksCycle({ cast, operand }: Candidate): boolean {
  const { parent } = cast;
  if (is(cast, "TSNonNullExpression")) return false;
  const inputs = new Set(variablesIn(operand));
  // Any member of a class may read a field.
  if (is(parent, "PropertyDefinition") && !parent.typeAnnotation)
    return [...inputs].some(
      ({ scope, declaration }) => scope === parent.parent || declaration === parent.parent.parent,
    );
  if (!is(parent, "VariableDeclarator") || annotationOn(parent.id)) return false;

  const dependents = new Set(variablesIn(parent.id).filter(({ declaration }) => declaration === parent));
  for (const { reads } of dependents) {
    for (const dependent of reads.flatMap((read) => dependentsOf(read, parent))) {
      if (inputs.has(dependent)) return true;
      dependents.add(dependent);
    }
  }
  return false;
}

/** The variables whose type may follow from one read. An assignment or a check matters to `declarator` only by way of a loop. */
function dependentsOf(read: Node, declarator: Node): Variable[] {
  const loop = around(read, (each) => isLoop(each) && contains(each, declarator));
  const found: Node[] = [];
  for (let child = read, node = read.parent; node; child = node, node = node.parent) {
    spend();
    if (isFunction(node) && node.returnType) break;
    if (is(node, "FunctionDeclaration", "ClassDeclaration") && node.id) found.push(node.id);
    if (is(node, "VariableDeclarator") && !annotationOn(node.id)) found.push(...targetsIn(node.id));
    if (is(node, "ForOfStatement") && node.right === child) found.push(...targetsIn(node.left));
    if (!loop) continue;
    const isItem = is(node, "AssignmentExpression") && is(node.left, "MemberExpression") && node.left.computed;
    if (is(node, "AssignmentExpression") && node.right === child && !isItem) found.push(node.left);
    if (checks.has(methodCall(node)?.method ?? "")) found.push(node);
  }
  return found.flatMap(variablesIn);
}
