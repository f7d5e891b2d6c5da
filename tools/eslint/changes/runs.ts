import { descend, groupedBy, memoized, memoizedByPair } from "../../shared/lib";
import type { File } from "../file";
import {
  branchesOf,
  builtIn,
  definitionIn,
  is,
  isCallback,
  isInvocation,
  isPlainAssignment,
  isSame,
  loopBoundBy,
  memberName,
  methodCall,
  unwrap,
  valueOf,
  variableOf,
  writtenBy,
  type FunctionNode,
  type Node,
} from "../syntax";
import { setterOf } from "../templates";
import { functionIn, holdersOf, isEager, isOnIterator, mayBeEager, memberOf } from "./functions";
import { referenceOf } from "./naming";

// The functions of this file that a step may run, other than the inline ones that run at once.

/** A function that a value may be, with what `bind` has given it. */
interface Callee {
  called: FunctionNode;
  boundThis?: Node;
  boundArguments: Node[];
}

export interface Run extends Callee {
  step: Node;
  /** The call that gives the function its arguments, and the expression by which it names that function. */
  call: Node;
  named: Node;
  /** False if the types rule the run out. Few runs ever matter, so the compiler is not asked before. */
  isPossible(): boolean;
}

/** The assignments of a file to a variable or a property, by its name. */
const assignmentsIn = memoized(({ nodes }: File) =>
  groupedBy(nodes.filter(isPlainAssignment), ({ left }) =>
    is(left, "MemberExpression") ? memberName(left) : undefined,
  ),
);

/** The values that a name or a property is given, also after its declaration. */
function valuesGivenTo(file: File, target: Node): Node[] {
  if (!is(target, "MemberExpression")) {
    return (variableOf(target)?.writes ?? []).flatMap(({ parent }) =>
      isPlainAssignment(parent) ? parent.right : (definitionIn(parent)?.value ?? []),
    );
  }
  const name = memberName(target);
  if (!name) return [];
  const owner = target.object;
  const holders = holdersOf(owner);
  function isOnObject({ left }: { left: Node }): boolean {
    const object = is(left, "MemberExpression") ? unwrap(left.object) : left;
    if (is(object, "ThisExpression") && holders.some(({ holder }) => holder === variableOf(object)?.scope)) return true;
    return isSame(referenceOf(file, object), referenceOf(file, owner));
  }
  const declared = memberOf(owner, name);
  const assigned = (assignmentsIn(file).get(name) ?? []).filter(({ right }) => mayBeFunction(right)).filter(isOnObject);
  return [...(declared ? [declared] : []), ...assigned.map(({ right }) => right)];
}

function mayBeFunction(value: Node): boolean {
  const node = unwrap(value);
  return (
    isCallback(node) || is(node, "Identifier", "MemberExpression", "CallExpression") || branchesOf(node) !== undefined
  );
}

/** Every function of this file that an expression may be. */
function calleesOf(file: File, expression: Node, seen = new Set<Node>()): Callee[] {
  const node = unwrap(expression);
  if (seen.has(node)) return [];
  seen.add(node);
  const further = (value: Node): Callee[] => descend(() => calleesOf(file, value, seen));

  const bind = methodCall(node);
  if (bind?.method === "bind") {
    const [given, ...values] = bind.call.arguments;
    return further(bind.receiver).map(({ called, boundThis, boundArguments }) => ({
      called,
      boundThis: boundThis ?? given,
      boundArguments: [...boundArguments, ...values],
    }));
  }
  const values = branchesOf(node) ?? (is(node, "Identifier", "MemberExpression") ? valuesGivenTo(file, node) : []);
  const callees = values.flatMap(further);
  const own = functionIn(node);
  const isNew = own && callees.every(({ called }) => called !== own);
  return isNew ? [{ called: own, boundArguments: [] }, ...callees] : callees;
}

/** The values whose items a step may take: what it calls a method on, hands on, spreads, loops over or takes apart. */
function drainedBy(step: Node): Node[] {
  if (isInvocation(step)) return [methodCall(step)?.receiver ?? [], step.arguments].flat();
  if (is(step, "SpreadElement")) return [step.argument];
  const { target, value } = definitionIn(step) ?? {};
  const list = loopBoundBy(step)?.right ?? (is(target, "ArrayPattern") ? value : undefined);
  return list ? [list] : [];
}

export const runsBy: (file: File, step: Node) => Run[] = memoizedByPair((file, step) => {
  const runsOf = (call: Node, named: Node, isPossible = () => true): Run[] =>
    calleesOf(file, named).map((callee) => ({ ...callee, step, call, named: unwrap(named), isPossible }));

  /** What runs only when the items of an iterator are taken: the callback of a helper such as `filter`, or a generator. */
  function behind(iterator: Node, seen = new Set<Node>()): Run[] {
    const made = valueOf(iterator);
    if (!is(made, "CallExpression") || seen.has(made)) return [];
    const { receiver, method, argument } = methodCall(made) ?? {};
    const known = builtIn(made);
    if (!receiver || !known) return functionIn(made.callee)?.generator ? runsOf(made, made.callee) : [];
    if (!known.isLazy && method !== "take" && method !== "drop") return [];
    const own = known.isLazy && argument ? runsOf(made, argument, () => isOnIterator(file, made)) : [];
    return [...own, ...descend(() => behind(receiver, seen.add(made)))];
  }

  const runs = [
    ...drainedBy(step).flatMap((value) => behind(value)),
    ...writtenBy(step).flatMap((target) => [setterOf(target) ?? []].flat().flatMap((setter) => runsOf(step, setter))),
  ];
  if (!isInvocation(step)) return runs;
  const isNamed = (value: Node): boolean => !isCallback(unwrap(value));
  const callbacks = mayBeEager(step) ? step.arguments.filter(isNamed) : [];
  return [
    ...(is(step, "CallExpression") && isNamed(step.callee) ? runsOf(step, step.callee) : []),
    ...callbacks.flatMap((callback) => runsOf(step, callback, () => isEager(file, step))),
    ...runs,
  ];
});
