import type { TSESLint } from "@typescript-eslint/utils";
import { kept } from "../lib/memory";
import { firstIndex } from "../lib/sorted";
import { methodCall, type Call, type FunctionNode, type Node } from "../syntax/nodes";

type Segment = TSESLint.CodePathSegment;

/** A stretch of code without a branch: one of the linter's code path segments, with what happens in it. */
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

/** A block that leads to another, with what is known about its conditions on that way. */
export interface Way {
  from: Block;
  outcomes: Outcome[];
}

const tests =
  ":matches(IfStatement, ConditionalExpression, WhileStatement, DoWhileStatement, ForStatement, SwitchCase) > .test";
const conditions = `:matches(${tests}, LogicalExpression > .left)`;
const steps = [
  "AssignmentExpression",
  "AwaitExpression",
  "BreakStatement",
  "CallExpression",
  "ContinueStatement",
  "ForOfStatement",
  "MemberExpression[property.name=/^(clear|delete)$/]",
  "NewExpression",
  "SpreadElement",
  "TaggedTemplateExpression",
  "UnaryExpression[operator='delete']",
  "UpdateExpression",
  "VariableDeclarator",
  "YieldExpression",
];

/** The state of one function while the linter is inside it. */
interface Walk {
  owner: Node;
  current: Set<Block>;
  started: Block[];
}

/** Records the code paths of one file while the linter walks it. */
export class Flow {
  /** Every step of the file. */
  readonly steps: Node[] = [];
  /** The identifiers of a Vue template, by name. */
  readonly templateNames: Map<string, Node[]> = new Map();
  /** The calls of a method `has`. */
  readonly checks: Call[] = [];
  private readonly namesByOwner = new Map<Node, Node[]>();
  private readonly returnsByOwner = new Map<Node, Node[]>();
  private readonly owners = new Map<Node, Node>();
  private readonly ends = new Map<Node, Place[]>();
  private readonly ways = new Map<Block, Way[]>();
  private sorted?: Node[];
  private readonly blocks = new Map<Segment, Block>();
  private readonly places = new Map<Node, Place[]>();
  private readonly stepsByOwner = new Map<Node, Node[]>();
  private readonly walks: Walk[] = [];
  private readonly openTests: { entry: Block[]; startedBefore: number }[] = [];
  /** The segments that began at the latest node to begin any, reachable or not. */
  private begun: { start?: Node; segments: Segment[] } = { segments: [] };

  readonly listeners: object = {
    onCodePathStart: (_: unknown, owner: Node): void => {
      this.walks.push({ owner, current: new Set(), started: [] });
    },
    onCodePathEnd: (_: unknown, owner: Node): void => {
      this.walks.pop();
      if (this.walks.length > 0 && owner.type.endsWith("FunctionExpression")) this.mark(owner);
    },
    onCodePathSegmentStart: (segment: Segment, start: Node): void => {
      const block: Block = { segment, owner: this.active.owner, start, steps: [], conditions: [] };
      this.blocks.set(segment, block);
      this.active.current.add(block);
      this.active.started.push(block);
      this.begin(segment, start);
    },
    onUnreachableCodePathSegmentStart: (segment: Segment, start: Node): void => this.begin(segment, start),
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
    ...onEachStep((node) => this.record(node)),
    "Identifier, ThisExpression": (name: Node): void => {
      kept(this.namesByOwner, this.active.owner, () => []).push(name);
      this.mark(name);
    },
    "ReturnStatement:exit": (statement: Node): void => {
      kept(this.returnsByOwner, this.active.owner, () => []).push(statement);
      this.ends.set(statement, this.here());
    },
    ":matches(ForOfStatement, ArrowFunctionExpression, FunctionExpression, FunctionDeclaration) > .body:exit": (
      body: Node,
    ): void => {
      this.ends.set(body, this.here());
    },
    "Program > *:exit": ({ parent }: Node): void => {
      if (parent) this.ends.set(parent, this.here());
    },
    // A loop writes its variable before each turn.
    ":matches(ForInStatement, ForOfStatement) > .body": ({ parent }: Node): void => {
      if (parent && "left" in parent) this.record(parent.left);
    },
    "BlockStatement:exit": (block: Node): void => {
      if (disposesLater(block)) this.record(block);
    },
    // The linter draws an edge from only some of the places that may throw, so these stand for all that came before.
    "TryStatement > .handler": (handler: Node): void => this.record(handler),
    // A `finally` block is walked twice. The second half of its segments are those entered by a throw or a return.
    "TryStatement > .finalizer": (finalizer: Node): void => {
      const { segments } = this.begun;
      this.record(
        finalizer,
        segments.slice(segments.length / 2).flatMap((segment) => this.blocks.get(segment) ?? []),
      );
    },
  };

  /** For a Vue template, which has no code paths. */
  readonly templateListeners: object = {
    ...onEachStep((node) => this.add(node)),
    Identifier: (node: Node & { name: string }): unknown => kept(this.templateNames, node.name, () => []).push(node),
  };

  private get active(): Walk {
    const active = this.walks.at(-1);
    if (!active) throw new Error("The linter reported a node outside every code path.");
    return active;
  }

  private begin(segment: Segment, start: Node): void {
    if (this.begun.start !== start) this.begun = { start, segments: [] };
    this.begun.segments.push(segment);
  }

  private here(blocks: Iterable<Block> = this.active.current): Place[] {
    return Array.from(blocks, (block) => ({ block, index: block.steps.length }));
  }

  /** Notes where a node is, without making it a step. */
  private mark(node: Node, blocks?: Iterable<Block>): void {
    this.places.set(node, this.here(blocks));
    this.owners.set(node, this.active.owner);
  }

  /** For a step of a template that the linter does not walk. */
  add(step: Node): void {
    this.steps.push(step);
    const call = methodCall(step);
    if (call?.method === "has") this.checks.push(call.call);
  }

  private record(node: Node, blocks: Iterable<Block> = this.active.current): void {
    this.mark(node, blocks);
    for (const block of blocks) block.steps.push(node);
    this.add(node);
    kept(this.stepsByOwner, this.active.owner, () => []).push(node);
  }

  /** The function, or the program, that runs a step or reads a name. */
  ownerOf(node: Node): Node | undefined {
    return this.owners.get(node);
  }

  /** The steps of one function, without those of the functions inside it. */
  stepsOf(owner: Node | undefined): Node[] {
    return (owner && this.stepsByOwner.get(owner)) ?? [];
  }

  /** The steps that lie between two offsets, those of functions included. */
  stepsBetween(start: number, end: number): Node[] {
    const sorted = (this.sorted ??= [...this.steps].sort((a, b) => a.range[1] - b.range[1]));
    const after = (offset: number): number => firstIndex(sorted, ({ range }) => range[1] > offset);
    return sorted.slice(after(start), after(end)).filter(({ range }) => start <= range[0]);
  }

  /** The steps inside a node that run in one function. */
  stepsWithin({ range }: Node, owner: Node | undefined): Node[] {
    return this.stepsBetween(...range).filter((step) => this.ownerOf(step) === owner);
  }

  /** The identifiers and `this` of one function. */
  namesOf(owner: Node): Node[] {
    return this.namesByOwner.get(owner) ?? [];
  }

  returnsOf(owner: Node): Node[] {
    return this.returnsByOwner.get(owner) ?? [];
  }

  /** The expressions that a function returns. */
  resultsOf(owner: FunctionNode): Node[] {
    if (owner.body.type !== "BlockStatement") return [owner.body];
    return this.returnsOf(owner).flatMap((each) => (each.type === "ReturnStatement" && each.argument) || []);
  }

  /** The places at the end of a `return`, of the body of a loop or a callback, or of the program. */
  placesAfter(node: Node): Place[] {
    return this.ends.get(node) ?? [];
  }

  /** None in unreachable code, and two in a `finally` block, which is walked once for each way out. */
  placesBefore(step: Node): Place[] {
    return this.places.get(step) ?? [];
  }

  waysInto(block: Block): Way[] {
    return kept(this.ways, block, () =>
      block.segment.prevSegments
        .flatMap((segment) => this.blocks.get(segment) ?? [])
        .map((from) => ({
          from,
          outcomes: from.conditions.flatMap(({ test, inner }) =>
            inner.has(block) ? [] : outcomeAt(block.start, test),
          ),
        })),
    );
  }
}

function onEachStep(listener: (step: Node) => unknown): object {
  return Object.fromEntries(steps.map((selector) => [`${selector}:exit`, listener]));
}

/** A block with an `await using`, which pauses when it ends. */
export function disposesLater(node: Node): boolean {
  return node.type === "BlockStatement" && node.body.some((each) => "kind" in each && each.kind === "await using");
}

/** A `catch` clause or a `finally` block. */
export function isErrorPath(node: Node): boolean {
  return node.parent?.type === "TryStatement" && node.parent.block !== node;
}

/** Edges have no labels. But one edge out of a condition begins a known node, and the rest mean the opposite. */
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
