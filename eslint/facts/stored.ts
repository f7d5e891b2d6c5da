import type { Stray } from "../compiler/type-facts";
import { runsAtOnce } from "../effects/callbacks";
import type { Effect } from "../effects/effects";
import { referenceOf } from "../effects/naming";
import type { File } from "../file";
import type { Known } from "../flow/conditions";
import type { Reason } from "../flow/endings";
import type { Fact } from "../flow/fact";
import { findGap } from "../flow/search";
import { idOf, kept, remembered } from "../lib/memory";
import { contains, definitionIn, isCallback, isFunction, unwrap, withWrappers, type Node } from "../syntax/nodes";
import { partsOf, writtenBy } from "../syntax/patterns";
import { below, isSame, mayLeadTo, variableIn, type Reference } from "../syntax/references";
import { isReassigned } from "../syntax/variables";

/** The fact that a variable or a property no longer holds the stray value that `store` put there. */
export class Cleared implements Fact {
  readonly id: string;
  /** What is known of a constant where a function is made is known inside it. */
  readonly lasts: boolean;

  constructor(
    private readonly file: File,
    readonly target: Reference,
    /** A step, or a function whose parameter is the target. */
    private readonly store: Node,
    private readonly stray: Stray,
  ) {
    const variable = variableIn(target);
    this.id = `cleared ${target.id} ${idOf(store)} ${typeof stray === "string" ? stray : idOf(stray)}`;
    this.lasts = Boolean(variable && !isReassigned(variable));
  }

  private isTarget(node: Node): boolean {
    return isSame(this.target, referenceOf(this.file, node));
  }

  shownBy(part: Node, known: Known): boolean {
    if (typeof this.stray !== "string") return false;
    if (this.isTarget(part.type === "AssignmentExpression" ? part.left : part))
      return known === "truthy" || known === `not ${this.stray}`;
    if (part.type !== "CallExpression" || known !== "truthy" || !part.arguments.some((each) => this.isTarget(each)))
      return false;
    const guard = this.file.types.guardOf(part);
    return typeof guard === "object" && this.isTarget(guard.argument) && guard.allows?.(this.stray) === false;
  }

  madeBy(step: Node): boolean {
    const keepsIt = step.type === "AssignmentExpression" && step.operator === "&&=";
    return step !== this.store && !keepsIt && writtenBy(step).some((written) => this.isTarget(written));
  }

  endedBy({ step }: Effect): Reason | undefined {
    return step === this.store ? "reassigned" : undefined;
  }

  /** A variable is new each time that its function starts. A property is read by its declared type until the store. */
  holdsOnEntry(owner: Node): boolean {
    const variable = variableIn(this.target);
    if (isFunction(this.store)) return false;
    return owner === this.file.flow.ownerOf(this.store) && (!variable || contains(owner, variable.scope.block));
  }
}

/** A place that takes a stored value out again: an expression, or a pattern that takes its holder apart. */
export type Read = { value: Node } | { pattern: Node; store: Node };

/** The places that name the start of a reference, and that the compiler may narrow by a store in `owner`. */
export function namesFor(file: File, { root, rootId }: Reference, owner: Node | undefined): Node[] {
  const name =
    root.kind === "variable"
      ? root.variable.name
      : root.kind === "templateName" && "name" in root.declaration && root.declaration.name;
  const inTemplate = typeof name === "string" ? (file.flow.templateNames.get(name) ?? []) : [];
  const inScript =
    root.kind === "variable"
      ? root.variable.references.filter((each) => each.isRead()).map(({ identifier }): Node => identifier)
      : (namesByRoot(file, owner).get(rootId) ?? []);
  const declared =
    root.kind === "variable" ? root.variable.identifiers : root.kind === "templateName" ? [root.declaration] : [];
  const all = [
    ...inScript,
    ...inTemplate.filter((each) => isValue(each) && referenceOf(file, each)?.rootId === rootId),
  ];
  return [...new Set(all)].filter((each) => !declared.includes(each));
}

function isValue(name: Node): boolean {
  const { parent } = name;
  if (parent?.type === "MemberExpression") return parent.object === name || parent.computed;
  return parent?.type !== "Property" || parent.value === name || parent.computed;
}

const namesByRoot = remembered((file: File, owner: Node | undefined) => {
  const byRoot = new Map<string, Node[]>();
  const inner = file.flow
    .stepsOf(owner)
    .flatMap((step) => (step.type === "CallExpression" ? [unwrap(step.callee)] : []));
  const owners = [...(owner ? [owner] : []), ...inner.filter((each) => isCallback(each) && runsAtOnce(file, each))];
  for (const name of owners.flatMap((each) => file.flow.namesOf(each)).filter(isValue))
    kept(byRoot, referenceOf(file, name)?.rootId ?? "", () => []).push(name);
  return byRoot;
});

/** The reads of a variable or a property that may meet the stray value that `store` put there. */
export function readsOfStored(file: File, target: Reference, store: Node, stray: Stray): Read[] {
  const fact = new Cleared(file, target, store, stray);
  return namesFor(file, target, file.flow.ownerOf(store)).flatMap((name) => {
    const reads = [name, ...pathFrom(name)].flatMap((value) => readsThrough(file, target, value));
    const isDenied = (read: Read): boolean => !("value" in read) || file.types.allows(read.value, stray) !== "yes";
    const denied = reads.filter(isDenied);
    return denied.length > 0 && findGap(file, fact, name) ? denied : [];
  });
}

/** The reads of `target` that an expression is: the target itself, or a holder of it that a pattern takes apart. */
function readsThrough(file: File, target: Reference, value: Node): Read[] {
  const name = referenceOf(file, value);
  if (isSame(name, target))
    return /^TSType(Query|Predicate)$/.test(value.parent?.type ?? "") || isOverwritten(value) ? [] : [{ value }];
  const store = withWrappers(value).parent;
  const pattern = store && definitionIn(store)?.target;
  if (!name || !store || !pattern?.type.endsWith("Pattern")) return [];
  return partsOf(pattern).flatMap(({ target: part, path }): Read[] => {
    const taken = below(name, ...path);
    if (isSame(taken, target)) return part.parent?.type === "AssignmentPattern" ? [] : [{ pattern: part, store }];
    // A pattern that goes on into the value uses it there and then.
    return taken.path.length > target.path.length && mayLeadTo(target, taken) ? [{ value }] : [];
  });
}

/** `a.b` and `a.b.c`, from the `a` of `a.b.c`. */
function pathFrom(node: Node): Node[] {
  const whole = withWrappers(node);
  const { parent } = whole;
  return parent?.type === "MemberExpression" && parent.object === whole ? [parent, ...pathFrom(parent)] : [];
}

function isOverwritten(read: Node): boolean {
  const { parent } = read;
  return parent?.type === "AssignmentExpression" && parent.left === read && /^(\?\?|\|\||&&)?=$/.test(parent.operator);
}
