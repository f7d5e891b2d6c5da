import type { File } from "../file";
import { disposesLater } from "../flow/flow";
import { remembered } from "../lib/memory";
import {
  isCallback,
  loopBinding,
  methodCall,
  propertyName,
  unwrap,
  withWrappers,
  type MethodCall,
  type Node,
} from "../syntax/nodes";
import { targetsIn, writtenBy } from "../syntax/patterns";
import { anyProperty, below, contents, everything, reference, type Reference, type Step } from "../syntax/references";
import { isGlobal, isReassigned, variableOf } from "../syntax/variables";
import { namesOf } from "./aliases";
import { calleeOf, functionIn, isEager } from "./callbacks";
import { conversions, referenceOf } from "./naming";

/** Something that a step does. One that has a target occurs once for each name of it. */
export type Effect = { step: Node } & (
  | { kind: "write"; target: Reference }
  /** `delete` or `clear` of a map. `anyProperty` stands for a map without a name. */
  | { kind: "remove"; target: Reference; key?: Node }
  | { kind: "set"; target: Reference }
  /** Code out of sight gets hold of an object, through the expression `value`. */
  | { kind: "lend"; target: Reference; value: Node }
  /** Code out of sight runs. */
  | { kind: "call" }
  /** Any other code may run. */
  | { kind: "pause" }
);

export const changesArray = /^(copyWithin|fill|pop|push|reverse|shift|sort|splice|unshift)$/;
const changesArgument =
  /^(Object\.(assign|defineProperty|defineProperties)|Reflect\.(set|deleteProperty|defineProperty))$/;

/** The methods of arrays, maps and sets that neither change nor keep what they are given. */
export const onlyReads =
  /^(at|concat|entries|every|filter|find(Last)?(Index)?|flat(Map)?|forEach|get|has|includes|(lastI|i)ndexOf|join|keys|map|reduce(Right)?|slice|some|to(Reversed|Sorted|Spliced)|values|with)$/;

/** Whether a call is one of the built-ins that only read their arguments. Without a type, the method's name decides. */
export function isHarmless(file: File, call: Node & { callee: Node; arguments: Node[] }): boolean {
  const { receiver, method = "" } = methodCall(call) ?? {};
  if (!receiver)
    return isGlobal(file, call.callee, /^(String|Number|Boolean|Date|(Weak)?(Map|Set)|\w*Error|structuredClone)$/);
  if (isGlobal(file, receiver, /^Object$/)) return /^(keys|values|entries|fromEntries|groupBy|hasOwn|is)$/.test(method);
  if (isGlobal(file, receiver, /^Promise$/)) return /^(all|allSettled|any|race)$/.test(method);
  if (isGlobal(file, receiver, /^(Array|JSON|Math|Number|console)$/) || conversions.test(method)) return true;
  if (!onlyReads.test(method)) return false;
  const given = call.arguments.filter((each) => !isCallback(each) && namesOf(file, each, [everything]).length > 0);
  if (given.length === 0) return true;
  // The start of a `reduce` goes to its callback.
  return !method.startsWith("reduce") && file.types.isDeclaredBy(receiver, method, builtIns) !== "no";
}

const builtIns = /^((Readonly|Weak)?(Array|Map|Set)|(Copying)?List|Proof(Members)?|String)$/;

/** Whether other code may run during a step. */
function pauses(step: Node): boolean {
  const loop = loopBinding(step) ?? step;
  return (
    step.type === "AwaitExpression" ||
    step.type === "YieldExpression" ||
    (loop.type === "ForOfStatement" && loop.await) ||
    disposesLater(step)
  );
}

/** What a step does itself, apart from the functions of this file that it runs. */
export const ownEffectsOf: (file: File, step: Node) => Effect[] = remembered((file, step) => [
  ...removalsBy(file, step),
  ...writtenBy(step).flatMap((target) => assignment(file, step, unwrap(target))),
  ...effectsOfCall(file, step),
  ...storedBy(file, step).flatMap((value) => lending(file, step, value)),
  ...(pauses(step) ? [{ kind: "pause" as const, step }] : []),
]);

/** Handing `map.delete` on counts. */
function removalsBy(file: File, step: Node): Effect[] {
  const { parent } = withWrappers(step);
  const isHandedOn =
    step.type === "MemberExpression" && !(parent?.type === "CallExpression" && unwrap(parent.callee) === step);
  const call = methodCall(step);
  const map = isHandedOn ? step.object : /^(clear|delete)$/.test(call?.method ?? "") && call?.receiver;
  if (!map) return [];
  const key = call?.method === "delete" ? call.argument : undefined;
  const names = namesOf(file, map);
  return (names.length > 0 ? names : [anyProperty]).map((target) => ({ kind: "remove", step, target, key }));
}

function writesBelow(file: File, step: Node, object: Node, property: Step): Effect[] {
  return namesOf(file, object).map((name) => ({ kind: "write", step, target: below(name, property) }));
}

function assignment(file: File, step: Node, written: Node): Effect[] {
  const target = referenceOf(file, written);
  const own: Effect[] = target ? [{ kind: "write", step, target }] : [];
  if (written.type !== "MemberExpression") return own;
  // A shorter array has lost its items.
  const name = propertyName(written);
  return [
    ...own,
    ...writesBelow(file, step, written.object, name === undefined || name === "length" ? anyProperty : name),
  ];
}

/** An object goes to other code with all that was put into it. */
export function lending(file: File, step: Node, value: Node): Effect[] {
  return namesOf(file, value, [everything]).map(({ root, path }) => ({
    kind: "lend",
    step,
    value,
    target: reference(root, path.slice(0, -1)),
  }));
}

/** What a step puts where `namesOf` does not find it again: anywhere but into a variable that keeps it. */
function storedBy(file: File, step: Node): Node[] {
  if (step.type === "AssignmentExpression") return /^(\?\?|\|\||&&)?=$/.test(step.operator) ? [step.right] : [];
  if (step.type === "YieldExpression") return step.argument ? [step.argument] : [];
  if (step.type !== "VariableDeclarator" || !step.init) return [];
  const variables = targetsIn(step.id).map((name) => variableOf(file, name));
  return variables.every((variable) => variable && !isReassigned(variable)) ? [] : [step.init];
}

function effectsOfCall(file: File, step: Node): Effect[] {
  const lend = (values: Node[]): Effect[] => values.flatMap((value) => lending(file, step, value));
  if (step.type === "TaggedTemplateExpression") return [...lend(step.quasi.expressions), { kind: "call", step }];
  if (step.type !== "CallExpression" && step.type !== "NewExpression") return [];
  const call = methodCall(step);
  const builtIn = call && effectsOfBuiltIn(file, call);
  if (builtIn) return [...builtIn, ...(call.method === "delete" ? [] : lend(step.arguments))];

  if (isHarmless(file, step)) {
    // A built-in hands the list to a callback, which may be out of sight.
    const runsOther = step.arguments.some(
      (each) => each.type === "Identifier" && !functionIn(file, each) && !isGlobal(file, each, /^[A-Z]/),
    );
    return runsOther && isEager(file, step) ? [{ kind: "call", step }] : [];
  }
  const callee = calleeOf(step);
  const receiver = call && callee === step.callee && !onlyReads.test(call.method ?? "") ? [call.receiver] : [];
  // What a function of this file does with its parameters is among its own effects.
  const called = functionIn(file, callee);
  if (called && !file.sourceCode.getScope(called).set.get("arguments")?.references.length) return lend(receiver);
  return [...lend([...receiver, ...step.arguments]), { kind: "call", step }];
}

function effectsOfBuiltIn(
  file: File,
  { call: step, receiver, method = "", argument }: MethodCall,
): Effect[] | undefined {
  if (changesArray.test(method) || method === "add") return writesBelow(file, step, receiver, anyProperty);
  if (/^(clear|delete|set)$/.test(method)) {
    const sets = method === "set" ? namesOf(file, receiver) : [];
    return [
      ...sets.map((target) => ({ kind: "set" as const, step, target })),
      ...writesBelow(file, step, receiver, contents),
    ];
  }
  const isChanger = argument && changesArgument.test(file.sourceCode.getText(step.callee));
  return isChanger ? writesBelow(file, step, argument, anyProperty) : undefined;
}
