import { implies } from "./conditions";
import type { Block, Outcome, Place } from "./flow";
import { runsAtOnce, type Ending, type File, type Lookup } from "./lookup";
import { variableNamed } from "./references";
import type { Node } from "./syntax";

/** Why a proof does not stand: it was ended, or a path leads to the start of a function without meeting one. */
export type Gap = Ending | { reason: "unchecked"; step: Node };

/** What a search looks for: a step, or an outcome of a condition on the way out of `from`. */
interface Goal {
  step(step: Node, at: Place): boolean;
  outcome(outcome: Outcome, from: Place): boolean;
}

/** Looks for a path to a step on which no proof of the lookup stands. */
export function findGap(file: File, lookup: Lookup, step: Node): Gap | undefined {
  const outcome: Goal["outcome"] = (seen, from) => provedBy(file, lookup, seen, from);
  return search(file, lookup, file.flow.placesBefore(step), {
    outcome,
    step(node, at) {
      if (lookup.calls(node, "set")) return true;
      if (node.type !== "CallExpression" || node.parent.type !== "ExpressionStatement") return false;
      const test = file.types.assertedBy(node);
      return test ? outcome({ test, truthy: true }, at) : file.types.neverReturns(node);
    },
  });
}

/** Walks every path backwards until it meets the goal. */
function search(file: File, lookup: Lookup, starts: Place[], goal: Goal): Gap | undefined {
  const queue = [...starts];
  const seen = new Set<Block>();
  let unchecked: Gap | undefined;

  for (const { block, index } of queue) {
    const met = scan(lookup, block, index, goal);
    if (met === "goal") continue;
    if (met) return met;

    for (const { from, outcomes } of file.flow.waysInto(block)) {
      const end = { block: from, index: from.steps.length };
      if (seen.has(from) || outcomes.some((outcome) => goal.outcome(outcome, end))) continue;
      seen.add(from);
      queue.push(end);
    }
    if (block.segment.prevSegments.length > 0) continue;

    // A callback that runs at once is the body of a loop. The search goes on at its call, which stands for other turns.
    const call = runsAtOnce(file, block.owner);
    if (call) queue.push(...file.flow.placesBefore(call).map((place) => ({ ...place, index: place.index + 1 })));
    else unchecked = { reason: "unchecked", step: block.owner };
  }
  return unchecked;
}

function scan(lookup: Lookup, block: Block, end: number, goal: Goal): Ending | "goal" | undefined {
  for (const [index, step] of [...block.steps.entries()].slice(0, end).reverse()) {
    if (goal.step(step, { block, index })) return "goal";
    const ending = lookup.endedBy(step);
    if (ending) return ending;
  }
  return undefined;
}

/** Whether an outcome means that `has` succeeded, and that nothing has ended the proof on the way to `at`. */
function provedBy(file: File, lookup: Lookup, { test, truthy }: Outcome, at: Place): boolean {
  return implies(test, truthy, (part, partTruthy) => {
    if (part.type !== "Identifier") {
      return partTruthy && lookup.calls(part, "has") && !lookup.endedBetween(part.range[1], test.range[1], part);
    }
    // `const found = map.has(key)` counts as long as nothing ends the proof between there and here.
    const definition = variableNamed(part.name, file.sourceCode.getScope(part))?.defs[0];
    if (definition?.node.type !== "VariableDeclarator" || definition.node.parent.kind !== "const") return false;
    const { node: declarator } = definition;
    const [declared] = file.flow.placesBefore(declarator);
    if (!declared || !declarator.init || declarator.id.type !== "Identifier") return false;
    return (
      declarator.range[1] < part.range[0] &&
      provedBy(file, lookup, { test: declarator.init, truthy: partTruthy }, declared) &&
      !search(file, lookup, [at], { step: (step) => step === declarator, outcome: () => false })
    );
  });
}
