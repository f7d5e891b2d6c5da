import { namesOf } from "../effects/aliases";
import type { Effect } from "../effects/effects";
import { referenceOf } from "../effects/naming";
import { isSharedAt, isUnsharedAt } from "../effects/sharing";
import type { Known } from "../flow/conditions";
import type { Reason } from "../flow/endings";
import type { Fact } from "../flow/fact";
import { definitionIn, isCallback, methodCall, resultOf, unwrap, type Node } from "../syntax/nodes";
import { anyProperty, below, isSame, mayChange, mayLeadTo, type Reference } from "../syntax/references";
import { constantOf } from "../syntax/variables";
import { holdsAfterEachTurn, loopIn } from "./fills";
import { holdsForSource, holdsOf } from "./items";
import { isTestedBy, sourcesOf, type Source } from "./list-sources";
import type { Lookup } from "./lookup";

/** The fact that a lookup holds of every item of a list that has a name. */
export class NamedList implements Fact {
  readonly id: string;
  private readonly names: Reference[];
  /** The lookup, said of some item under each name of the list. */
  private readonly ofItems: Lookup[];

  constructor(
    private readonly lookup: Lookup,
    list: Node,
    private readonly name: Reference,
  ) {
    this.id = `items ${name.id} ${lookup.id}`;
    this.names = [name, ...namesOf(lookup.file, list).filter((each) => !isSame(each, name))];
    this.ofItems = this.names.map((each) => lookup.about(below(each, anyProperty)));
  }

  private isList(node: Node): boolean {
    return isSame(this.name, referenceOf(this.lookup.file, node));
  }

  shownBy(part: Node, known: Known): boolean {
    const call = methodCall(part);
    const method = { truthy: "every", falsy: "some" }[known as string];
    return Boolean(
      call &&
      method &&
      call.method === method &&
      this.isList(call.receiver) &&
      isTestedBy(this.lookup, call.call, known),
    );
  }

  /** The sources of what a step assigns to the list. */
  private assignedBy(step: Node): Source[] | undefined {
    const { target, value } = definitionIn(step) ?? {};
    return target && value && this.isList(target) ? sourcesOf(this.lookup, value) : undefined;
  }

  private isItself(source: Source): boolean {
    return source.kind === "named" && isSame(source.name, this.name);
  }

  madeBy(step: Node): boolean {
    const { lookup } = this;
    const { target, value } = definitionIn(step) ?? {};
    if (!target || !value) {
      const loop = loopIn(step);
      return Boolean(loop && this.isList(loop.list) && holdsAfterEachTurn(lookup, loop, this));
    }
    if (!this.isList(target)) return this.isMadeIntoMap(unwrap(value)) && lookup.isMap(target);
    // Only a constant is known as another name of the list that it was given.
    const isAlias = (source: Source): boolean =>
      source.kind === "named" && !source.isCopy && !constantOf(lookup.file, target);
    const sources = this.assignedBy(step) ?? [];
    return (
      !sources.some((each) => this.isItself(each) || isAlias(each)) &&
      sources.every((each) => holdsForSource(lookup, each, step))
    );
  }

  /** `new Map(list.map((each) => [key, value]))` */
  private isMadeIntoMap(value: Node): boolean {
    const call =
      value.type === "NewExpression" && value.arguments[0] ? methodCall(unwrap(value.arguments[0])) : undefined;
    if (call?.method !== "map" || !isCallback(call.argument) || !this.isList(call.receiver)) return false;
    const [[pattern], result] = [call.argument.params, resultOf(call.argument)];
    const entry = result && unwrap(result);
    const key = entry?.type === "ArrayExpression" ? entry.elements[0] : undefined;
    return Boolean(pattern && key && this.lookup.within(pattern).isKey(key));
  }

  endedBy(effect: Effect): Reason | undefined {
    const { lookup, names } = this;
    const { file } = lookup;
    const { step } = effect;
    switch (effect.kind) {
      case "write": {
        const changesItems = names.some((name) => mayChange(effect.target, below(name, anyProperty)));
        if (changesItems ? this.keepsItems(step) : !this.ofItems.some((each) => each.endedBy(effect))) return undefined;
        return "reassigned";
      }
      case "lend": {
        const isLent = names.some(
          (name) => effect.target.path.length <= name.path.length && mayLeadTo(effect.target, name),
        );
        const isFilled =
          isLent &&
          !(this.isList(effect.value) && file.types.isOnlyRead(effect.value) === "yes") &&
          !this.assignedBy(step);
        return isFilled ? "reassigned" : lookup.endedBy(effect);
      }
      case "call":
        return names.some((name) => isSharedAt(file, name, step)) ? "reassigned" : undefined;
      case "pause":
        return names.every((name) => isUnsharedAt(file, name, step)) ? lookup.endedBy(effect) : "paused";
      default:
        return lookup.endedBy(effect);
    }
  }

  /** Whether a change of the list brings in no item but those of which the fact holds. */
  private keepsItems(step: Node): boolean {
    const { lookup } = this;
    const isGood = (source: Source): boolean =>
      this.isItself(source) || (!(source.kind === "named" && !source.isCopy) && holdsForSource(lookup, source, step));
    const assigned = step.type === "AssignmentExpression" ? this.assignedBy(step) : undefined;
    if (assigned) return assigned.every(isGood);
    const { call, method = "", receiver } = methodCall(step) ?? {};
    if (!call || !receiver || !this.isList(receiver)) return false;
    if (/^(clear|delete|pop|reverse|shift|sort)$/.test(method)) return true;
    const added = /^(add|push|unshift)$/.test(method) ? call.arguments : method === "splice" && call.arguments.slice(2);
    const isKnown = (value: Node): boolean =>
      value.type === "SpreadElement"
        ? sourcesOf(lookup, value.argument).every((source) => holdsForSource(lookup, source, step))
        : holdsOf(lookup, value, step);
    return (
      added &&
      !(method === "splice" && call.arguments.slice(0, 2).some(({ type }) => type === "SpreadElement")) &&
      added.every(isKnown)
    );
  }
}
