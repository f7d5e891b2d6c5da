import type { File } from "../file";
import type { Known } from "../flow/conditions";
import type { Ending } from "../flow/endings";
import { findGap, type Fact } from "../flow/search";
import { contains, isCallback, unwrap, withWrappers, writtenBy, type Node } from "../syntax/nodes";
import { isReassigned, isSame, referenceOf, variableOf } from "../syntax/references";
import type { Stray } from "../types/type-facts";

/** The fact that a variable or a property no longer holds the stray value that one step stored in it. */
class Cleared implements Fact {
  constructor(
    private readonly file: File,
    private readonly target: Node,
    private readonly store: Node,
    private readonly stray: Stray,
  ) {}

  isTarget(node: Node): boolean {
    return isSame(referenceOf(this.file, this.target), referenceOf(this.file, node));
  }

  shownBy(part: Node, known: Known): boolean {
    if (typeof this.stray !== "string") return false;
    if (this.isTarget(part.type === "AssignmentExpression" ? part.left : part))
      return known === "truthy" || known === `not ${this.stray}`;
    if (part.type !== "CallExpression" || known !== "truthy" || !part.arguments.some((each) => this.isTarget(each)))
      return false;
    const guard = this.file.types.guardOf(part);
    return Boolean(guard?.allows && this.isTarget(guard.argument) && !guard.allows(this.stray));
  }

  madeBy(step: Node): boolean {
    const keepsIt = step.type === "AssignmentExpression" && step.operator === "&&=";
    return step !== this.store && !keepsIt && writtenBy(step).some((written) => this.isTarget(written));
  }

  endedBy(step: Node): Ending | undefined {
    return step === this.store ? { reason: "reassigned", step } : undefined;
  }

  holdsOnEntry(owner: Node): boolean {
    const variable = variableOf(this.file, this.target);
    if (owner === this.file.flow.ownerOf(this.store)) return !variable || contains(owner, variable.scope.block);
    // What is known of a constant where a function is made is known inside it.
    return Boolean(variable && !isReassigned(variable) && isCallback(owner) && !findGap(this.file, this, owner));
  }
}

/** The reads of a variable or a property that may meet the stray value that `store` put there. */
export function readsOfStored(file: File, target: Node, store: Node, stray: Stray): Node[] {
  const fact = new Cleared(file, target, store, stray);
  const variable = variableOf(file, target);
  const names = variable
    ? variable.references.filter((reference) => reference.isRead()).map(({ identifier }): Node => identifier)
    : file.flow.names.filter((name) => file.flow.ownerOf(name) === file.flow.ownerOf(store));

  return names.flatMap((name) => {
    const read = variable ? name : pathFrom(name).find((each) => each !== unwrap(target) && fact.isTarget(each));
    if (!read || read.parent?.type === "TSTypeQuery" || isOverwritten(read)) return [];
    return file.types.allows(read, stray) || !findGap(file, fact, name) ? [] : [read];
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
