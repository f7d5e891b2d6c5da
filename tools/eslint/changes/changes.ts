import { descend, memoizedByPair } from "../../shared/lib";
import type { File } from "../file";
import {
  anyProperty,
  below,
  builtIn,
  constantOf,
  contains,
  contents,
  dottedName,
  is,
  isAfterAwait,
  isCallback,
  isInvocation,
  isUnknown,
  memberName,
  methodCall,
  nameless,
  pauses,
  stepsIn,
  UnknownSyntax,
  unwrap,
  valueOf,
  writtenBy,
  type Node,
  type Path,
  type Reference,
} from "../syntax";
import { aliasesOf } from "./aliases";
import { functionIn, mayBeEager, runsAtOnce } from "./functions";
import { referenceOf } from "./naming";
import { runsBy } from "./runs";

/** One thing that a step does. */
export interface Change {
  /** A removal is a write to the contents of a map, by `delete` or `clear`. */
  kind: "write" | "removal" | "call" | "pause";
  step: Node;
  /** What is written. There is one change for each of its names. A call and a pause have `nameless`. */
  target: Reference;
}

const changesArgument = new Set([
  "Object.assign",
  "Object.defineProperties",
  "Object.defineProperty",
  "Reflect.defineProperty",
  "Reflect.deleteProperty",
  "Reflect.set",
]);

/** The methods that give a signal, a store, a subject or a form control another value. */
const setters = new Set(["next", "patchValue", "set", "setValue", "update"]);

/** Where such a value is read: as `current.value` or `$current`, or as `current()` in an Angular template. */
const heldValues = ["value", "()"];

/** The `map.delete.bind(map)` or `map.clear.bind(map)` that an expression is, or names by way of constants. */
function boundRemovalIn(expression: Node): { map: Node; method: string; key?: Node } | undefined {
  const init = constantOf(expression)?.init;
  if (init && init.range[1] <= expression.range[0] && is(unwrap(init), "Identifier"))
    return descend(() => boundRemovalIn(init));
  const { call, receiver, method: called } = methodCall(valueOf(expression)) ?? {};
  const bound = called === "bind" && receiver ? unwrap(receiver) : undefined;
  const method = is(bound, "MemberExpression") && !functionIn(bound) && memberName(bound);
  const [map, key] = call?.arguments ?? [];
  return map && (method === "delete" || method === "clear") ? { map, method, key } : undefined;
}

/** The key that a removal names. */
export function keyRemovedBy(step: Node): Node | undefined {
  const bound = is(step, "CallExpression") && boundRemovalIn(step.callee);
  if (!bound) return methodCall(step)?.argument;
  return bound.method === "delete" ? (bound.key ?? step.arguments[0]) : undefined;
}

/** What a step writes or removes by itself. */
export const writesBy: (file: File, step: Node) => Change[] = memoizedByPair((file, step) => {
  function into(object: Node, property: Path[number], kind: Change["kind"] = "write"): Change[] {
    const names = aliasesOf(file, object);
    return (names.length > 0 ? names : [nameless]).map((name) => ({ kind, step, target: below(name, property) }));
  }

  function assigned(written: Node): Change[] {
    const own: Change = { kind: "write", step, target: referenceOf(file, written) ?? nameless };
    if (!is(written, "MemberExpression")) return [own];
    // A shorter array has lost its items.
    const name = memberName(written) ?? "length";
    return [own, ...into(written.object, name === "length" ? anyProperty : name)];
  }

  if (is(step, "MemberExpression") && memberName(step) === "delete") return into(step.object, contents, "removal");
  const called = is(step, "CallExpression") ? [step.callee, ...(mayBeEager(step) ? step.arguments : [])] : [];
  const bound = called.flatMap((each) => (is(unwrap(each), "Identifier") && boundRemovalIn(each)) || []);
  if (bound.length > 0) return bound.flatMap(({ map }) => into(map, contents, "removal"));
  const { call, receiver, method, argument } = methodCall(step) ?? {};
  if (!call || !receiver) return writtenBy(step).map(unwrap).flatMap(assigned);
  // A method of this file may be named like a built-in.
  if (functionIn(call.callee)) return [];
  if (method === "delete" || method === "clear") return into(receiver, contents, "removal");
  if (setters.has(method ?? "") && call.arguments.length === 1)
    return heldValues.flatMap((name) => into(receiver, name));
  const changes = builtIn(call)?.changes;
  if (changes) return into(receiver, changes === "stores" ? contents : anyProperty);
  return argument && changesArgument.has(dottedName(call.callee)) ? into(argument, anyProperty) : [];
});

/** All that a step does by itself, and in the inline functions that it runs at once. */
export const changesAt: (file: File, step: Node) => Change[] = memoizedByPair((file, step) => {
  if (isUnknown(step)) throw new UnknownSyntax(step);
  const writes = writesBy(file, step);
  if (pauses(step)) return [...writes, { kind: "pause", step, target: nameless }];
  const call: Change = { kind: "call", step, target: nameless };
  if (!isInvocation(step)) return runsBy(file, step).length > 0 ? [...writes, call] : writes;
  const callbacks = [step.callee, ...step.arguments].map(unwrap).filter(isCallback);
  const inside = callbacks.flatMap((callback) =>
    (runsAtOnce(file, callback) ? stepsIn(callback.body) : [])
      .flatMap((inner) => changesAt(file, inner).filter((change) => !isPutOff(change, inner, callback)))
      // An `await` in a callback does not pause its caller.
      .filter(({ kind, target }) => kind !== "pause" && !isLocalTo(callback, target)),
  );
  return [...writes, ...inside, call];
});

/**
 * Whether a function makes a removal only after an `await`. A caller that does not wait is not affected, and one that waits
 * has a pause. Other changes still count, since a pause does not end every fact.
 */
export function isPutOff({ kind }: Change, at: Node, owner: Node): boolean {
  return kind === "removal" && isAfterAwait(at, owner);
}

/** Whether a reference starts at a parameter or a variable of a function, which is new in each of its runs. */
export function isLocalTo(owner: Node, { variable }: Reference): boolean {
  return variable !== undefined && contains(owner, variable.scope);
}
