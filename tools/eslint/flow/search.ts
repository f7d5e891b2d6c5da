import { keepLatest, memoized, memoizedByPair, spend } from "../../shared/lib";
import { changesAt, endingAt, runsAtOnce, runsBy, type Ending, type Threat } from "../changes";
import type { File } from "../file";
import { is, isCallback, type Call, type Node, type Variable } from "../syntax";
import { isRunByFramework } from "../templates";
import type { Known } from "./conditions";
import { pointsAt, type Point } from "./graph";

/** Something that code can check, make true and end, such as that a map holds a key. */
export interface Fact {
  /** Answers are remembered under it, so it must say all that they depend on. */
  id: string;
  threats: Threat[];
  /** Whether it follows from knowing that much of one part of a condition. */
  isShownBy?(part: Node, known: Known): boolean;
  /** Whether it holds after a step, whatever held before. */
  isMadeBy?(step: Node): boolean;
  /** Whether it holds whenever a function starts. */
  holdsOnEntry?(owner: Node): boolean;
  /** If it is given, a plain step that writes below none of these variables can neither make nor end the fact. */
  variables?: Set<Variable>;
  /** It holds from this node on. */
  since?: Node;
  /** It holds inside a function that is made where it holds, however late that runs. */
  lasts?: boolean;
}

/** Why a fact does not hold: a step ended it, or a path leads to the start of a function without meeting it. */
export type Gap = Ending | { reason: "unchecked"; step: Node };

/** What earlier searches found at each point, by fact. `null` says that the fact holds there. */
const findingsIn = memoized(() => new Map<string, Map<Point, Gap | null>>());

/** Reads of one key tend to stand together, and remembering every key at every point would fill the memory. */
const factsRemembered = 50;

/** Walks every path backwards from some points, until it meets one at which the fact is established, or a gap. */
export function search(
  file: File,
  fact: Fact,
  starts: Point[],
  establishes: (point: Point) => boolean,
): Gap | undefined {
  const findings = findingsIn(file).get(fact.id) ?? new Map<Point, Gap | null>();
  keepLatest(findingsIn(file), fact.id, findings, factsRemembered);
  /** Each point that was reached, with the one from which it was. */
  const reached = new Map<Point, Point | undefined>(starts.map((point) => [point, undefined]));

  /** A gap, or the points at which to go on. There are none if the fact holds. */
  function lookAt(point: Point): Gap | Point[] {
    const found = findings.get(point);
    if (found !== undefined) return found ?? [];
    if (establishes(point)) return [];
    if (point.start) return beforeFunction(file, fact, point.start);
    return (point.step && endingAt(file, fact.threats, point.step)) ?? point.previous;
  }

  /** Passes over the steps that cannot matter. A long function may need a search for each of its lines. */
  function skipFrom(start: Point): Point {
    const { variables } = fact;
    let point = start;
    while (variables && point.step && !findings.has(point) && !reached.has(point)) {
      if (writtenByPlain(file, point.step)?.some((variable) => variables.has(variable)) ?? true) break;
      spend();
      point = beforeIdleSteps(file, point.previous[0] ?? point);
    }
    return point;
  }

  let failure: [Point, Gap] | undefined;
  for (const point of reached.keys()) {
    spend();
    const next = lookAt(point);
    if (Array.isArray(next)) {
      for (const each of next.map(skipFrom)) if (!reached.has(each)) reached.set(each, point);
    } else if (next.reason === "unchecked") {
      // An ending on another path would tell the user more.
      failure ??= [point, next];
    } else {
      failure = [point, next];
      break;
    }
  }

  if (!failure) for (const point of reached.keys()) findings.set(point, null);
  else
    for (let point: Point | undefined = failure[0]; point; point = reached.get(point)) findings.set(point, failure[1]);
  return failure?.[1];
}

/** Where a search goes on when it has reached the start of a function. */
function beforeFunction(file: File, fact: Fact, owner: Node): Gap | Point[] {
  if (fact.holdsOnEntry?.(owner)) return [];
  // A callback that runs at once is the body of a loop. Its call stands for the turns before this one.
  const call = runsAtOnce(file, owner);
  if (call) return endingAt(file, fact.threats, call) ?? pointsAt(call);
  // A framework removes a block of a template when its condition fails, so the condition holds in its handlers too.
  const inherits = isRunByFramework(owner) || (fact.lasts && isCallback(owner));
  return inherits ? pointsAt(owner) : { reason: "unchecked", step: owner };
}

/** The variables below which a step writes, if it is plain: it does not pause, end a loop, assert, or call into this file. */
const writtenByPlain = memoizedByPair((file: File, step: Node) => {
  const changes = changesAt(file, step);
  const isPlain = changes.every(({ kind, step: each }) => kind !== "pause" && runsBy(file, each).length === 0);
  if (!isPlain || is(step, "ForOfStatement") || (isStatementCall(step) && file.types.guardOf(step) !== false))
    return undefined;
  return changes.flatMap(({ target }) => target.variable ?? []);
});

const pointsBeforeIdleSteps = memoized(() => new Map<Point, Point>());

/** Goes back over the plain steps that write nothing. They matter to no fact, so all searches share the way past them. */
function beforeIdleSteps(file: File, start: Point): Point {
  const known = pointsBeforeIdleSteps(file);
  const passed: Point[] = [];
  let point = start;
  while (!known.has(point) && point.step && point.previous[0] && writtenByPlain(file, point.step)?.length === 0) {
    passed.push(point);
    point = point.previous[0];
  }
  const end = known.get(point) ?? point;
  for (const each of passed) known.set(each, end);
  return end;
}

/** Only a call whose result is dropped can be an assertion. */
export function isStatementCall(step: Node): step is Call {
  return is(step, "CallExpression") && is(step.parent, "ExpressionStatement", "ArrowFunctionExpression");
}
