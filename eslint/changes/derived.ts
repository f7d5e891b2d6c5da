import type { File } from "../file";
import { memoizedByPair, spend } from "../lib";
import {
  below,
  contains,
  everything,
  inputsOf,
  is,
  methodCall,
  nodesIn,
  variableOf,
  withWrappers,
  type Node,
  type Reference,
} from "../syntax";
import { derivingCodeIn } from "../templates";
import { functionIn, membersOf } from "./functions";
import { referenceOf } from "./naming";

// A derived value is one that a framework works out again when its sources change: `computed(…)` or `$derived(…)`.

/** All that a reference is computed from, itself too. For a derived value, that includes its sources and theirs. */
export function dependenciesOf(file: File, name: Reference): Reference[] {
  const found = new Map(inputsOf(name).map((input) => [input.id, input]));
  // The loop goes on over what it adds.
  for (const each of found.values()) {
    const code = derivingCodeOf(each);
    for (const source of code ? sourcesIn(file, code) : []) found.set(source.id, source);
  }
  return [...found.values()];
}

/** The code that derives the variable, or the field of `this`, at which a reference starts. */
export function derivingCodeOf({ variable, path: [field] }: Reference): Node | undefined {
  const { declaration, scope } = variable ?? {};
  if (is(declaration, "VariableDeclarator")) return derivingCodeIn(declaration.init);
  const isField = is(scope, "ClassBody") && typeof field === "string";
  return isField ? derivingCodeIn(membersOf(scope, false).get(field)) : undefined;
}

/** What some code reads from outside, itself or in the functions of this file that it names. */
const sourcesIn = memoizedByPair((file: File, start: Node): Reference[] => {
  const sources: Reference[] = [];
  const bodies = new Set([start]);
  for (const body of bodies) {
    for (const node of nodesIn(body)) {
      spend();
      const called = is(node, "Identifier", "MemberExpression") && functionIn(node);
      if (called) bodies.add(called);
      const { scope } = variableOf(node) ?? {};
      if (scope && !contains(body, scope)) sources.push(...readsFrom(file, node));
    }
  }
  return sources;
});

/** The `a.b` of `a.b`. A method, as in `a.b.join()`, may read all that `a.b` holds. One of this file is followed instead. */
function readsFrom(file: File, node: Node): Reference[] {
  const name = referenceOf(file, node);
  if (!name) return [];
  const whole = withWrappers(node);
  const { parent } = whole;
  if (!is(parent, "MemberExpression") || parent.object !== whole) return inputsOf(name);
  if (functionIn(parent)) return [];
  const isReceiver = methodCall(parent.parent)?.receiver === whole;
  const further = isReceiver ? [] : readsFrom(file, parent);
  if (further.length > 0) return further;
  return inputsOf(file.types.isPrimitive(node) ? name : below(name, everything));
}
