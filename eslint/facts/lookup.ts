import type { File } from "../file";
import type { Known } from "../flow/conditions";
import { pauses, type Ending } from "../flow/endings";
import { findGap, holdsBefore, type Fact, type Gap } from "../flow/search";
import { definitionIn, isCallback, loopBinding, methodCall, unwrap, type Get, type Node } from "../syntax/nodes";
import {
  isReassigned,
  isSame,
  mayBeSame,
  referenceOf,
  rootsOf,
  substitute,
  type Reference,
  type Variable,
} from "../syntax/references";
import { changes, isPrivate, namesOf, removalIn } from "./changes";
import { loopIn, storesInEachTurn } from "./fills";
import { bindingsOf, holdsForEach, holdsForItem, holdsOf, item, listIteratedBy } from "./items";

/** The fact that one map holds one key. */
export class Lookup implements Fact {
  private constructor(
    readonly file: File,
    /** The map as the `get` spells it. */
    private readonly receiver: Node,
    readonly map: Reference | undefined,
    readonly key: Reference | undefined,
    /** Variables that stand for something else wherever a step names them. */
    private readonly bindings: ReadonlyMap<unknown, Reference> = new Map(),
  ) {}

  static of(file: File, map: Node, key: Node): Lookup {
    const literal = file.types.literalOf(key);
    // A map without a name is an item of a list, if it is anything: `maps.find(…)?.get(key)`.
    const name = referenceOf(file, withoutSets(map)) ?? item;
    return new Lookup(file, map, name, literal ? { root: literal, path: [] } : referenceOf(file, key));
  }

  /** The same fact, with the variables of a pattern standing for the parts of an item. */
  binding(pattern: Node): Lookup {
    const bindings = new Map([...this.bindings, ...bindingsOf(this.file, pattern, item)]);
    const [map, key] = [this.map, this.key].map((reference) => reference && substitute(reference, bindings));
    return new Lookup(this.file, this.receiver, map, key, bindings);
  }

  /** A fact about any item, said of one expression. */
  about(expression: Node): Lookup | undefined {
    const value = referenceOf(this.file, expression);
    if (!value) return undefined;
    const [map, key] = [this.map, this.key].map(
      (reference) => reference && substitute(reference, new Map([[item.root, value]])),
    );
    return new Lookup(this.file, this.receiver, map, key);
  }

  /** Whether the map or the key is read from a root. */
  reads(root: unknown): boolean {
    return [this.map, this.key].some((reference) => reference && rootsOf(reference).includes(root));
  }

  private readsFrom(pattern: Node): boolean {
    return [...bindingsOf(this.file, pattern, item).keys()].some((root) => this.reads(root));
  }

  reference(node: Node): Reference | undefined {
    const reference = referenceOf(this.file, node);
    return reference && substitute(reference, this.bindings);
  }

  isMap(node: Node): boolean {
    return isSame(this.map, this.reference(withoutSets(node)));
  }

  isKey(node: Node): boolean {
    // `has(key = next())` checks `key`.
    const key = node.type === "AssignmentExpression" ? node.left : node;
    return (
      isSame(this.key, this.reference(key)) ||
      (this.literal !== undefined && this.literal === this.file.types.literalOf(key))
    );
  }

  get literal(): string | undefined {
    const root = this.key?.path.length === 0 ? this.key.root : undefined;
    return typeof root === "string" && /^(string|number) /.test(root) ? root : undefined;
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
    if (this.calls(part, "has")) return known === "truthy" || known === "not false";
    return this.calls(part, "get") && (known === "truthy" || known === "not undefined");
  }

  /** Whether a step stores this key. */
  isStoredBy(step: Node): boolean {
    const stores = ["set", "getOrInsert", "getOrInsertComputed"].some((method) => this.calls(step, method));
    return stores && !this.file.types.overrides(this.receiver, "set");
  }

  madeBy(step: Node): boolean {
    if (this.isStoredBy(step) || this.isCopiedBy(step)) return true;
    const loop = loopBinding(step);
    if (loop)
      return (
        loop.type === "ForOfStatement" &&
        !loop.await &&
        this.readsFrom(step) &&
        holdsForEach(this.binding(step), loop.right, step)
      );

    // `const key = other` carries over what is known of `other`.
    const { target, value } = definitionIn(step) ?? {};
    if (!target || !value || !this.readsFrom(target)) return false;
    if (this.isMap(target) && this.isAmongEntries(value)) return true;
    if (holdsForItem(this.binding(target), value, step)) return true;
    return holdsOf(this.binding(target), value, step);
  }

  /** Whether a loop stores every key of another map, which holds this one. */
  private isCopiedBy(step: Node): boolean {
    const { file, receiver, map, key } = this;
    const loop = loopIn(step);
    const keys = loop && methodCall(unwrap(loop.list));
    if (!loop || keys?.method !== "keys") return false;
    const eachKey = new Lookup(file, receiver, map, item).binding(loop.pattern);
    const source = new Lookup(file, keys.receiver, referenceOf(file, keys.receiver), key);
    return storesInEachTurn(eachKey, loop.body, this) && holdsBefore(file, source, step);
  }

  /** `new Map([[key, value]])` */
  private isAmongEntries(value: Node): boolean {
    const made = unwrap(value);
    const entries = made.type === "NewExpression" && made.arguments[0] && unwrap(made.arguments[0]);
    if (!entries || entries.type !== "ArrayExpression") return false;
    return entries.elements.some(
      (entry) => entry?.type === "ArrayExpression" && entry.elements[0] && this.isKey(entry.elements[0]),
    );
  }

  holdsOnEntry(owner: Node): boolean {
    const iterated = isCallback(owner) ? listIteratedBy(this, owner) : undefined;
    const pattern = iterated?.patterns.find((each) => this.readsFrom(each));
    return Boolean(iterated && pattern && iterated.holds(this.binding(pattern)));
  }

  holdsInBlock(pattern: Node, list: Node): boolean {
    return this.readsFrom(pattern) && holdsForEach(this.binding(pattern), list);
  }

  endedBy(step: Node): Ending | undefined {
    if (this.isRemovedBy(step)) return { reason: "removed", step };
    if (changes(this.file, step, [this.map, this.key])) return { reason: "reassigned", step };
    return pauses(step) && !(this.hasFixedKey && isPrivate(this.file, this.receiver))
      ? { reason: "paused", step }
      : undefined;
  }

  private get hasFixedKey(): boolean {
    const { root, path } = this.key ?? {};
    return (
      path?.length === 0 && (typeof root !== "object" || !("references" in root) || !isReassigned(root as Variable))
    );
  }

  private isRemovedBy(step: Node): boolean {
    const { file, map } = this;
    // The `set` of a subclass may make room, as a cache's does.
    if (this.callsOnMap(step, "set")) return file.types.overrides(this.receiver, "set");
    const removal = removalIn(step);
    if (!removal || !map) return false;
    const removed =
      removal.key && this.literal && (file.types.literalOf(removal.key) ?? referenceOf(file, removal.key)?.root);
    if (typeof removed === "string" && /^(string|number) /.test(removed) && removed !== this.literal) return false;
    if (map.root === item.root) return true;
    const names = [map, ...namesOf(file, this.receiver)];
    return namesOf(file, removal.map).some((name) => names.some((own) => mayBeSame(name, own)));
  }
}

export type Unproved = Gap | { reason: "ownGet"; step: Node };

/** Why a `get` may meet a missing key, if it may. */
export function gapOf(file: File, { call, receiver }: Get, lookup: Lookup): Unproved | undefined {
  if (file.types.overrides(receiver, "get")) return { reason: "ownGet", step: call };
  if (!lookup.reads(item.root)) return findGap(file, lookup, call);
  return holdsForItem(lookup, receiver, call) ? undefined : { reason: "unchecked", step: call };
}

/** `map.set(…)` gives the map back. */
function withoutSets(map: Node): Node {
  const call = methodCall(unwrap(map));
  return call?.method === "set" ? withoutSets(call.receiver) : map;
}
