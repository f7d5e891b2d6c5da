import { descend, memoizedByPair, spend } from "../../shared/lib";
import type { File } from "../file";
import {
  below,
  branchesOf,
  contains,
  everything,
  inputsOf,
  is,
  methodCall,
  nodesIn,
  partNamed,
  unwrap,
  variableOf,
  withWrappers,
  type Node,
  type Reference,
} from "../syntax";
import { derivedResultIn, derivingCallIn } from "../templates";
import { aliasesOf, type Origin } from "./aliases";
import { functionIn, membersOf } from "./functions";
import { referenceOf } from "./naming";

// A derived value is one that a framework works out again when its sources change: `computed(…)` or `$derived(…)`.

/** All that a reference is computed from, itself too. For a derived value, that includes its sources and theirs. */
export function dependenciesOf(file: File, name: Reference): Reference[] {
  const found = new Map<string, Reference>();
  const otherNames: Reference[] = [];

  function add(input: Reference): void {
    if (found.has(input.id)) return;
    found.set(input.id, input);
    const origin = derivedOriginOf(input);
    if (!origin) return;
    for (const source of sourcesIn(file, origin.value)) descend(() => add(source));
    // After `chosen = computed(() => state.user)`, `chosen.value.id` is `state.user.id`.
    otherNames.push(...aliasesOf(file, origin.value, origin.path));
  }

  inputsOf(name).forEach(add);
  return [...found.values(), ...otherNames];
}

/** If a reference starts at a derived variable or field of `this`: the call that derives it, and the path below that call. */
export function derivedOriginOf({ variable, path }: Reference): Origin | undefined {
  const { declaration, name, scope } = variable ?? {};
  if (is(declaration, "VariableDeclarator")) {
    const call = derivingCallIn(declaration.init);
    return call && { value: call, path: [...(partNamed(declaration.id, name).path ?? []), ...path] };
  }
  const [field, ...belowField] = path;
  if (!is(scope, "ClassBody") || typeof field !== "string") return undefined;
  const call = derivingCallIn(membersOf(scope, false).get(field));
  return call && { value: call, path: belowField };
}

/** What a deriving call reads from outside, itself or in the functions of this file that it names. */
const sourcesIn = memoizedByPair((file: File, call: Node): Reference[] => {
  const result = derivedResultIn(call);
  const returned = result ? valuesOf(result) : [];
  const sources: Reference[] = [];
  const bodies = new Set([call]);
  for (const body of bodies) {
    for (const node of nodesIn(body)) {
      spend();
      const called = is(node, "Identifier", "MemberExpression") && functionIn(node);
      if (called) bodies.add(called);
      const { scope } = variableOf(node) ?? {};
      if (scope && !contains(body, scope)) sources.push(...readsFrom(file, node, returned));
    }
  }
  return sources;
});

/** The `a` and the `b` of `flag ? a : b`. */
function valuesOf(expression: Node): Node[] {
  const node = unwrap(expression);
  return branchesOf(node)?.flatMap(valuesOf) ?? [node];
}

/**
 * What code reads by way of one name: for `a` in `a.b`, that is `a.b`. A method, a pattern, a loop or a call may read all that
 * `a.b` holds. Two things do not: a method of this file, which is followed instead, and a getter that only returns it.
 */
function readsFrom(file: File, node: Node, returned: Node[]): Reference[] {
  const name = referenceOf(file, node);
  if (!name) return [];
  if (returned.includes(node)) return inputsOf(name);

  const whole = withWrappers(node);
  const { parent } = whole;
  if (is(parent, "MemberExpression") && parent.object === whole) {
    if (functionIn(parent)) return [];
    const isReceiver = methodCall(parent.parent)?.receiver === whole;
    const further = isReceiver ? [] : readsFrom(file, parent, returned);
    if (further.length > 0) return further;
  }
  return inputsOf(below(name, everything));
}
