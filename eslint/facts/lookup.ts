import { namesOf, originOf } from "../effects/aliases";
import { functionIn } from "../effects/callbacks";
import type { Effect } from "../effects/effects";
import { bindingsOf, referenceOf } from "../effects/naming";
import { isPrivate } from "../effects/sharing";
import type { File } from "../file";
import { implies, type Known } from "../flow/conditions";
import { endingAt, type Endable, type Reason } from "../flow/endings";
import type { Fact } from "../flow/fact";
import { holdsBefore, since, unlessPending } from "../flow/search";
import { isCallback, methodCall, resultOf, startOf, unwrap, type Node } from "../syntax/nodes";
import {
  below,
  convertsAllOf,
  isSame,
  item,
  literalIn,
  mayBeSame,
  mayChange,
  readsRoot,
  reference,
  substitute,
  variableIn,
  type Bindings,
  type Reference,
} from "../syntax/references";
import { isReassigned, variableOf, type Variable } from "../syntax/variables";
import { holdsInTemplate, holdsInTurnsOf } from "./items";
import { isMadeBy } from "./makers";

/** A key such as `key + key`, taken back through one assignment after another, doubles each time. */
const longestId = 1000;

/** The fact that one map holds one key. */
export class Lookup implements Fact {
  readonly id: string;
  /** The key, if it is a string or a number that is spelled out. */
  readonly literal: string | number | undefined;

  private constructor(
    readonly file: File,
    /** The map as the `get` spells it. */
    readonly receiver: Node,
    readonly map: Reference | undefined,
    readonly key: Reference | undefined,
    /** Variables that stand for something else wherever a step names them. */
    private readonly bindings: Bindings = new Map(),
  ) {
    const bound = [...bindings].map(([rootId, { id }]) => `${rootId}=${id}`);
    this.id = ["lookup", referenceOf(file, receiver)?.id, map?.id, key?.id, ...bound].join(" ");
    this.literal = literalIn(key);
  }

  static of(file: File, map: Node, key: Node): Lookup {
    const value = file.types.literalOf(key);
    return Lookup.ofKey(
      file,
      map,
      value === undefined ? referenceOf(file, key) : reference({ kind: "literal", value }),
    );
  }

  static ofKey(file: File, map: Node, key: Reference | undefined): Lookup {
    // A map without a name is an item of a list, if it is anything: `maps.find(…)?.get(key)`.
    return new Lookup(file, map, referenceOf(file, withoutSets(map)) ?? item, key);
  }

  /** The same fact with something else in the place of some roots. */
  replacing(bindings: Bindings): Lookup {
    const [map, key] = [this.map, this.key].map((name) => name && substitute(name, bindings));
    const isTooLong = [map, key].some((name) => name && name.id.length > longestId);
    return new Lookup(this.file, this.receiver, map, isTooLong ? undefined : key);
  }

  /** A fact about the variables of a pattern, said of any item of a list. */
  forItemsOf(pattern: Node): Lookup {
    return this.replacing(bindingsOf(this.file, pattern, item));
  }

  /** A fact about any item, said of one. */
  about(value: Reference): Lookup {
    return this.replacing(new Map([[item.rootId, value]]));
  }

  /** A fact about any item, as code sees it that has the item in the variables of a pattern. */
  within(pattern: Node): Lookup {
    return this.seenWith(bindingsOf(this.file, pattern, item));
  }

  private seenWith(bindings: Bindings): Lookup {
    return new Lookup(this.file, this.receiver, this.map, this.key, new Map([...this.bindings, ...bindings]));
  }

  /** Whether the map or the key is read from a root. */
  reads(rootId: string): boolean {
    return readsRoot(this.map, rootId) || readsRoot(this.key, rootId);
  }

  readsFrom(pattern: Node): boolean {
    if (pattern.type === "Identifier") return this.reads(referenceOf(this.file, pattern)?.rootId ?? "");
    return [...bindingsOf(this.file, pattern, item).keys()].some((rootId) => this.reads(rootId));
  }

  private nameOf(node: Node): Reference | undefined {
    const name = referenceOf(this.file, node);
    return name && substitute(name, this.bindings);
  }

  /** Whether an expression names something, or one of the two is a constant that was read from the other, unchanged since. */
  private names(node: Node, wanted: Reference | undefined): boolean {
    const [name, own] = [unwrap(node), this.nameOf(node)];
    if (!wanted || !own) return false;
    return (
      isSame(wanted, own) ||
      this.wasRead(variableOf(this.file, name), wanted, name) ||
      this.wasRead(variableIn(wanted), own, name)
    );
  }

  /** Whether a constant was read from something that is still the same where `place` is read. */
  private wasRead(constant: Variable | undefined, from: Reference, place: Node): boolean {
    const { file } = this;
    const { value, path = [], declarator } = originOf(file, constant) ?? {};
    const source = value && this.nameOf(value);
    if (!value || !source || !declarator || declarator.range[1] > place.range[0]) return false;
    const isOfAlias = (): boolean =>
      path.length === 0 && file.depth.descend(() => this.wasRead(variableOf(file, unwrap(value)), from, value));
    if (!isSame(from, below(source, ...path)) && !isOfAlias()) return false;
    // A computed key, such as `a + b`, is no place that a search can start from.
    const start = startOf(place) ?? unwrap(place);
    return (
      file.flow.placesBefore(start).length > 0 && holdsBefore(file, since(declarator, this.unchanged(from)), start)
    );
  }

  /** The fact that the code at hand leaves a reference alone. */
  unassigned(name: Reference | undefined): Endable {
    return {
      id: `unassigned ${name?.id} ${this.id}`,
      endedBy: (effect) => (this.changes(effect, name) ? "reassigned" : undefined),
    };
  }

  /** The same, and that other code does too. */
  private unchanged(name: Reference | undefined): Endable {
    return {
      id: `unchanged ${name?.id} ${this.id}`,
      endedBy: (effect) => {
        if (effect.kind === "pause") return isFixed(name) ? undefined : "paused";
        return this.changes(effect, name) ? "reassigned" : undefined;
      },
    };
  }

  isMap(node: Node): boolean {
    return this.names(withoutSets(node), this.map);
  }

  isKey(node: Node): boolean {
    // `has(key = next())` checks `key`.
    const key = node.type === "AssignmentExpression" ? node.left : node;
    return this.names(key, this.key) || (this.literal !== undefined && this.literal === this.file.types.literalOf(key));
  }

  /** Whether the node calls `method` on this map, with any key. */
  callsOnMap(node: Node, method: string): boolean {
    const call = methodCall(node);
    return call?.method === method && this.isMap(call.receiver);
  }

  /** Whether the node calls `method` on this map with this key. */
  calls(node: Node, method: string): boolean {
    const key = methodCall(node)?.argument;
    return Boolean(key && this.callsOnMap(node, method) && this.isKey(key));
  }

  shownBy(part: Node, known: Known): boolean {
    if (part.type !== "CallExpression") return false;
    if (this.calls(part, "has")) return known === "truthy" || known === "not false";
    if (this.calls(part, "get")) return known === "truthy" || known === "not undefined";
    return this.isShownByHelper(part, known);
  }

  /** `knows(map, key)`, where a function of this file does nothing but return a check. */
  private isShownByHelper(call: Node & { callee: Node; arguments: Node[] }, known: Known): boolean {
    const { file } = this;
    const helper = unwrap(call.callee).type === "Identifier" ? functionIn(file, call.callee) : undefined;
    const result = helper && !helper.async && !helper.generator ? resultOf(helper) : undefined;
    if (!helper || !result || call.arguments.some(({ type }) => type === "SpreadElement")) return false;
    const bindings = helper.params.flatMap((parameter, index) => {
      const given = call.arguments[index];
      const value = given && this.nameOf(given);
      return value ? [...bindingsOf(file, parameter, value)] : [];
    });
    const inside = this.seenWith(new Map(bindings));
    const isShown = (): boolean => implies(result, known, (part, each) => inside.shownBy(part, each));
    return unlessPending(file, helper, () => file.depth.descend(isShown) && !endingAt(file, this, call));
  }

  madeBy(step: Node): boolean {
    return isMadeBy(this, step);
  }

  holdsOnEntry(owner: Node): boolean {
    return isCallback(owner) && holdsInTurnsOf(this, owner);
  }

  holdsInBlock(pattern: Node, list: Node): boolean {
    return this.readsFrom(pattern) && holdsInTemplate(this.forItemsOf(pattern), list);
  }

  endedBy(effect: Effect): Reason | undefined {
    if (this.isRemovedBy(effect)) return "removed";
    if (this.changes(effect, this.map) || this.changes(effect, this.key)) return "reassigned";
    return effect.kind === "pause" && !(isFixed(this.key) && isPrivate(this.file, this.receiver))
      ? "paused"
      : undefined;
  }

  /** Whether an effect may change what a reference names. One such as `uri.toString()` changes with all that `uri` holds. */
  private changes(effect: Effect, name: Reference | undefined): boolean {
    if (effect.kind !== "write" && effect.kind !== "lend") return false;
    const target = substitute(effect.target, this.bindings);
    if (effect.kind === "write") return mayChange(target, name);
    const isLiteral = /^(Array|Object)Expression$/.test(effect.value.type);
    if (!convertsAllOf(target, name, !isLiteral)) return false;
    // A call that names something has no side effects.
    return (
      this.file.types.isPrimitive(effect.value) !== "yes" &&
      !(effect.step.type === "CallExpression" && referenceOf(this.file, effect.step))
    );
  }

  private isRemovedBy(effect: Effect): boolean {
    const { file, map, literal } = this;
    if (!map || (effect.kind !== "set" && effect.kind !== "remove")) return false;
    const isOnMap = (): boolean => [map, ...namesOf(file, this.receiver)].some((own) => mayBeSame(effect.target, own));
    // The `set` of a subclass may make room, as a cache's does.
    if (effect.kind === "set") return isOnMap() && file.types.overrides(this.receiver, "set") === "yes";
    const removed = effect.key && literal !== undefined ? file.types.literalOf(effect.key) : undefined;
    if (removed !== undefined && removed !== literal) return false;
    return map.root.kind === "item" || isOnMap();
  }
}

/** Whether no other code can change what a reference names. */
function isFixed(name: Reference | undefined): boolean {
  const variable = variableIn(name);
  return name?.path.length === 0 && !(variable && isReassigned(variable));
}

/** `map.set(…)` gives the map back. */
function withoutSets(map: Node): Node {
  const call = methodCall(unwrap(map));
  return call?.method === "set" ? withoutSets(call.receiver) : map;
}
