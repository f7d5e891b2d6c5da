import type { TSESLint } from "@typescript-eslint/utils";
import type { Node } from "./syntax";

type Segment = TSESLint.CodePathSegment;

/** A stretch of code without a branch: one of ESLint's code path segments, with what happens in it. */
export interface Block {
  segment: Segment;
  /** The function, or the program, that holds it. */
  owner: Node;
  /** The node at which it begins. */
  start: Node;
  /** The calls, writes and pauses, in the order they run. */
  steps: Node[];
  /** The conditions that are being evaluated when it ends, each with the blocks that begin inside it. */
  conditions: { test: Node; inner: Set<Block> }[];
}

/** The place just before `block.steps[index]`. */
export interface Place {
  block: Block;
  index: number;
}

/** A condition with the truthiness it had. */
export interface Outcome {
  test: Node;
  truthy: boolean;
}

const tests =
  ":matches(IfStatement, ConditionalExpression, WhileStatement, DoWhileStatement, ForStatement, SwitchCase) > .test";
const conditions = `:matches(${tests}, LogicalExpression > .left)`;
const steps = [
  "AssignmentExpression",
  "AwaitExpression",
  "CallExpression",
  "UnaryExpression[operator='delete']",
  "UpdateExpression",
  "VariableDeclarator",
  "YieldExpression",
];

/** Records the code paths of one file while ESLint walks it. */
export class Flow {
  /** Every step of the file. */
  readonly steps: Node[] = [];
  private readonly blocks = new Map<Segment, Block>();
  private readonly places = new Map<Node, Place[]>();
  private readonly functions: { owner: Node; current: Set<Block>; started: Block[] }[] = [];
  private readonly openTests: { entry: Block[]; startedBefore: number }[] = [];

  readonly listeners: object = {
    onCodePathStart: (_: unknown, owner: Node): void => {
      this.functions.push({ owner, current: new Set(), started: [] });
    },
    onCodePathEnd: (): void => {
      this.functions.pop();
    },
    onCodePathSegmentStart: (segment: Segment, start: Node): void => {
      const block: Block = { segment, owner: this.active.owner, start, steps: [], conditions: [] };
      this.blocks.set(segment, block);
      this.active.current.add(block);
      this.active.started.push(block);
    },
    onCodePathSegmentEnd: (segment: Segment): void => {
      const block = this.blocks.get(segment);
      if (block) this.active.current.delete(block);
    },
    [conditions]: (): void => {
      this.openTests.push({ entry: [...this.active.current], startedBefore: this.active.started.length });
    },
    [`${conditions}:exit`]: (test: Node): void => {
      const { entry = [], startedBefore } = this.openTests.pop() ?? {};
      const inner = new Set(this.active.started.slice(startedBefore));
      for (const block of [...entry, ...inner]) block.conditions.push({ test, inner });
    },
    ...Object.fromEntries(steps.map((type) => [`${type}:exit`, (node: Node): void => this.record(node)])),
    // A loop writes its variable before each turn. `for await` also pauses before it ends.
    ":matches(ForInStatement, ForOfStatement) > .body": (body: Node): void => this.record(body.parent ?? body),
    "ForOfStatement[await=true]:exit": (loop: Node): void => this.record(loop),
    // ESLint draws an edge from only some of the places that may throw, so these stand for all that came before.
    "TryStatement > .handler, TryStatement > .finalizer": (node: Node): void => this.record(node),
  };

  private get active(): Flow["functions"][number] {
    const active = this.functions.at(-1);
    if (!active) throw new Error("ESLint reported a node outside every code path.");
    return active;
  }

  private record(node: Node): void {
    this.steps.push(node);
    this.places.set(
      node,
      [...this.active.current].map((block) => ({ block, index: block.steps.push(node) - 1 })),
    );
  }

  /** None in unreachable code, and two in a `finally` block, which ESLint walks once for each way out. */
  placesBefore(step: Node): Place[] {
    return this.places.get(step) ?? [];
  }

  /** The blocks that lead here, each with what is known about its conditions on that way. */
  waysInto(block: Block): { from: Block; outcomes: Outcome[] }[] {
    return block.segment.prevSegments
      .flatMap((segment) => this.blocks.get(segment) ?? [])
      .map((from) => ({
        from,
        outcomes: from.conditions.flatMap(({ test, inner }) => (inner.has(block) ? [] : outcomeAt(block.start, test))),
      }));
  }
}

/** A `catch` clause or a `finally` block. */
export function isErrorPath(node: Node): boolean {
  return node.parent?.type === "TryStatement" && node.parent.block !== node;
}

/** ESLint does not label edges. But one edge out of a condition begins a known node, and the rest mean the opposite. */
function outcomeAt(start: Node, test: Node): Outcome[] {
  const branch = branchOf(test);
  if (!branch) return [];
  if (start === branch.node) return [{ test, truthy: branch.truthy }];
  return isErrorPath(start) ? [] : [{ test, truthy: !branch.truthy }];
}

function branchOf({ parent }: Node): { node: Node; truthy: boolean } | undefined {
  switch (parent?.type) {
    case "IfStatement":
    case "ConditionalExpression":
      return { node: parent.consequent, truthy: true };
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
      return { node: parent.body, truthy: true };
    case "LogicalExpression":
      return parent.operator === "??" ? undefined : { node: parent.right, truthy: parent.operator === "&&" };
    case "SwitchCase": {
      const { discriminant } = parent.parent;
      const onTrue = discriminant.type === "Literal" && discriminant.value === true;
      return onTrue && parent.consequent[0] ? { node: parent.consequent[0], truthy: true } : undefined;
    }
    default:
      return undefined;
  }
}
