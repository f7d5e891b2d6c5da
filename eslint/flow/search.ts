import { runsAtOnce } from "../effects/callbacks";
import type { File } from "../file";
import { idOf, kept, remembered } from "../lib/memory";
import { contains, isCallback, type Node } from "../syntax/nodes";
import { templateExpressionOf } from "../syntax/templates";
import { endingAt, type Endable } from "./endings";
import type { Fact, Gap } from "./fact";
import type { Block, Place } from "./flow";
import { isAsserted, isShownBy } from "./guards";
import { gapInTemplate } from "./templates";

/** The code paths of a Svelte file run through its template as if it were straight code. Only its functions have true ones. */
export function templateAround(file: File, node: Node): Node | undefined {
  const expression = templateExpressionOf(node);
  const owner = file.flow.ownerOf(node);
  return expression && !(owner && contains(expression, owner)) ? expression : undefined;
}

/** Looks for a path to a step or a name on which the fact does not stand. */
export function findGap(file: File, fact: Fact, node: Node): Gap | undefined {
  const expression = templateAround(file, node);
  return expression ? gapInTemplate(file, fact, node, expression) : gapAt(file, fact, file.flow.placesBefore(node));
}

/** Asks something about a node. If that leads back to the same node, as a loop or a recursion can, the answer there is no. */
export function unlessPending({ pending }: File, node: Node, ask: () => boolean): boolean {
  if (pending.has(node)) return false;
  pending.add(node);
  try {
    return ask();
  } finally {
    pending.delete(node);
  }
}

/** Whether another fact stands before a step that a search has met. */
export function holdsBefore(file: File, fact: Fact, step: Node): boolean {
  return unlessPending(file, step, () => !file.depth.descend(() => findGap(file, fact, step)));
}

/** The fact that nothing has ended another since a step. */
export function since(start: Node, fact: Endable): Fact {
  return {
    id: `since ${idOf(start)} ${fact.id}`,
    shownBy: () => false,
    madeBy: (step) => step === start,
    endedBy: (effect) => fact.endedBy(effect),
  };
}

/** What is known of a fact at the places that a search has been to. `null` says that it stands. */
type Answers = Map<Block, Map<number, Gap | null>>;

const answersFor = remembered<File, string, Answers>(() => new Map());

interface Visit extends Place {
  /** The visits that led here, which have a gap if this one has. */
  cameFrom: Visit[];
}

/** Walks every path backwards until it meets the fact, or a place whose answer is known. */
export function gapAt(file: File, fact: Fact, starts: Place[]): Gap | undefined {
  const answers = answersFor(file, fact.id);
  const queue: Visit[] = starts.map((place) => ({ ...place, cameFrom: [] }));
  const seen = new Map<Block | Node, Visit[]>();
  const unchecked: [Visit, Gap][] = [];

  function note(first: Visit, gap: Gap | null): void {
    const failed = [first];
    for (const { block, index, cameFrom } of failed) {
      const known = kept(answers, block, () => new Map<number, Gap | null>());
      if (!known.has(index)) known.set(index, gap);
      if (gap) for (const visit of cameFrom.splice(0)) failed.push(visit);
    }
  }

  function goOn(from: Visit, to: Block | Node, places: Place[]): void {
    const isNew = !seen.has(to);
    for (const visit of kept(seen, to, () => places.map((place): Visit => ({ ...place, cameFrom: [] })))) {
      visit.cameFrom.push(from);
      if (isNew) queue.push(visit);
    }
  }

  for (const visit of queue) {
    const { block } = visit;
    let met = scan(file, fact, visit, answers.get(block));
    if (met === undefined && block.segment.prevSegments.length === 0) {
      const before = beforeFunction(file, fact, block.owner);
      if (before && "type" in before) goOn(visit, before, file.flow.placesBefore(before));
      else met = before;
    }
    if (met?.reason === "unchecked") unchecked.push([visit, met]);
    else if (met) {
      note(visit, met);
      return met;
    }
    if (met !== undefined) continue;

    for (const { from, outcomes } of file.flow.waysInto(block)) {
      if (!outcomes.some((outcome) => isShownBy(file, fact, outcome)))
        goOn(visit, from, [{ block: from, index: from.steps.length }]);
    }
  }
  for (const [visit, gap] of unchecked) note(visit, gap);
  for (const visit of queue) note(visit, null);
  return unchecked[0]?.[1];
}

/** A gap, `null` if the fact is met, or nothing if the start of the block is. */
function scan(
  file: File,
  fact: Fact,
  { block, index }: Place,
  known?: Map<number, Gap | null>,
): Gap | null | undefined {
  for (let at = index; ; at--) {
    const [answer, step] = [known?.get(at), block.steps[at - 1]];
    if (answer !== undefined || !step) return answer;
    if (fact.madeBy(step) || isAsserted(file, fact, step)) return null;
    const ending = endingAt(file, fact, step);
    if (ending) return ending;
  }
}

/** What holds when a function starts: a gap, `null` for the fact, or whatever holds before some node. */
function beforeFunction(file: File, fact: Fact, owner: Node): Gap | Node | null {
  if (fact.holdsOnEntry?.(owner)) return null;
  const expression = templateAround(file, owner);
  if (expression) return gapInTemplate(file, fact, owner, expression) ?? null;
  // A callback that runs at once is the body of a loop. The search goes on at its call, which stands for other turns.
  const call = runsAtOnce(file, owner);
  if (call) return endingAt(file, fact, call) ?? call;
  return fact.lasts && isCallback(owner) ? owner : { reason: "unchecked", step: owner };
}
