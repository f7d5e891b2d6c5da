import type { TSESLint } from "@typescript-eslint/utils";
import { isErrorPath, type Flow } from "./flow";
import { isSame, mayChange, referenceOf, targetOf, type Reference } from "./references";
import { methodCall, unwrap, withWrappers, writtenBy, type Call, type Node } from "./syntax";
import type { TypeFacts } from "./type-facts";

/** What the rule knows about one file. */
export interface File {
  sourceCode: Readonly<TSESLint.SourceCode>;
  flow: Flow;
  types: TypeFacts;
}

/** A step that ends a proof, and how. */
export interface Ending {
  reason: "removed" | "reassigned" | "paused";
  step: Node;
}

/** One key in one map. It tells which steps are about that key, and which end a proof of it. */
export class Lookup {
  private readonly map: Reference | undefined;
  private readonly key: Reference | undefined;
  private readonly literal: object | undefined;

  constructor(
    private readonly file: File,
    map: Node,
    key: Node,
  ) {
    this.map = this.reference(map);
    this.literal = file.types.literalType(key);
    this.key = this.literal ? undefined : this.reference(key);
  }

  /** False for a key such as `next()`, which nothing can match. */
  get hasStableKey(): boolean {
    return Boolean(this.literal ?? this.key);
  }

  /** Whether the node calls `method` on this map, with any key. */
  callsOnMap(node: Node, method: string): boolean {
    const call = methodCall(node);
    return call?.method === method && isSame(this.map, this.reference(call.receiver));
  }

  /** Whether the node calls `method` on this map with this key. */
  calls(node: Node, method: string): boolean {
    const key = methodCall(node)?.argument;
    if (!key || !this.callsOnMap(node, method)) return false;
    if (this.literal) return this.literal === this.file.types.literalType(key);
    // `has(key = next())` checks `key`.
    return isSame(this.key, this.reference(key.type === "AssignmentExpression" ? key.left : key));
  }

  endedBy(step: Node): Ending | undefined {
    if (this.callsOnMap(step, "delete") || this.callsOnMap(step, "clear")) return { reason: "removed", step };
    if (writtenBy(step).some((target) => this.dependsOn(target))) return { reason: "reassigned", step };
    if (pauses(step)) return { reason: "paused", step };
    if (isErrorPath(step) && step.parent) return this.endedBetween(step.parent.range[0], step.range[0], step);
    if (step.type !== "CallExpression") return undefined;
    const callback = [unwrap(step.callee), ...step.arguments].find((node) => runsAtOnce(this.file, node));
    return callback && this.endedIn(callback);
  }

  /** The first ending among the steps that lie between two offsets, in the function that holds `neighbour`. */
  endedBetween(from: number, to: number, neighbour: Node): Ending | undefined {
    const owner = this.file.flow.placesBefore(neighbour)[0]?.block.owner;
    return this.firstEnding(owner, ({ range }) => from <= range[0] && range[1] <= to);
  }

  /** An `await` in a callback does not pause the caller. */
  private endedIn(callback: Node): Ending | undefined {
    return this.firstEnding(callback, (step) => !pauses(step));
  }

  private firstEnding(owner: Node | undefined, among: (step: Node) => boolean): Ending | undefined {
    const { flow } = this.file;
    for (const step of flow.steps) {
      const ending = among(step) && flow.placesBefore(step)[0]?.block.owner === owner && this.endedBy(step);
      if (ending) return ending;
    }
    return undefined;
  }

  private dependsOn(written: Node): boolean {
    const target = targetOf(written, this.file.sourceCode.getScope(written));
    return [this.map, this.key].some((reference) => target && reference && mayChange(target, reference));
  }

  private reference(node: Node): Reference | undefined {
    return referenceOf(node, this.file.sourceCode.getScope(node));
  }
}

function pauses(step: Node): boolean {
  return (
    step.type === "AwaitExpression" || step.type === "YieldExpression" || (step.type === "ForOfStatement" && step.await)
  );
}

/** The call that runs a function before it returns: an immediate call, or an iteration method of a collection. */
export function runsAtOnce({ types }: File, node: Node): Call | undefined {
  if (node.type !== "ArrowFunctionExpression" && node.type !== "FunctionExpression") return undefined;
  const whole = withWrappers(node);
  if (node.generator || whole.parent?.type !== "CallExpression") return undefined;
  if (whole.parent.callee === whole) return whole.parent;
  const call = methodCall(whole.parent);
  return call?.argument === node && types.iteratesAtOnce(call) ? call.call : undefined;
}
