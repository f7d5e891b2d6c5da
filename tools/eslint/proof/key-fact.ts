import { endingAt, isEager, referenceOf } from "../changes";
import type { File } from "../file";
import { holdsAt } from "../flow";
import {
  around,
  builtIn,
  definitionIn,
  is,
  isCallback,
  item,
  literal,
  loopBoundBy,
  methodCall,
  nameless,
  pauses,
  stepsIn,
  unwrap,
  type Node,
  type Reference,
} from "../syntax";
import { isFixed, isSteadyKey, pause } from "./endings";
import { holdsAfterEachTurn, loopEndedBy } from "./list-shapes";
import { Lookup, withoutSets, type Assumed } from "./lookup";
import { holdsInCallback, holdsInLoop } from "./loops";
import { holdsOf } from "./values";

/** A lookup, with all that makes it true apart from a check. */
export class KeyFact extends Lookup {
  /** A map that has no name, as in `maps.find(…)?.get(key)`, becomes `item`. */
  static of(file: File, map: Node, key: Reference = nameless, assumed: Assumed = "nothing"): KeyFact {
    return new KeyFact(file, map, referenceOf(file, withoutSets(map)) ?? item, key, assumed);
  }

  /** Asks the compiler whether the key is a literal, as a constant or a member of an enum may be. */
  static typed(file: File, map: Node, key: Node, assumed?: Assumed): KeyFact {
    const value = file.types.literalOf(key);
    return KeyFact.of(file, map, value === undefined ? referenceOf(file, key) : literal(value), assumed);
  }

  with(map: Reference, key: Reference): KeyFact {
    return new KeyFact(this.file, this.receiver, map, key, this.assumed);
  }

  holdsOnEntry(owner: Node): boolean {
    return isCallback(owner) && holdsInCallback(this, owner);
  }

  isMadeBy(step: Node): boolean {
    const loop = loopBoundBy(step);
    if (loop) return is(loop, "ForOfStatement") && holdsInLoop(this, loop);
    const { target, value } = definitionIn(step) ?? {};
    if (!target || !value) return this.isStoredBy(step) || this.isCopiedBy(step);
    // `const key = other` carries over what is known of `other`.
    const ofValue = this.outside(target);
    return (
      ofValue !== undefined && ((this.isMap(target) && this.isAmongEntries(value)) || holdsOf(ofValue, value, step))
    );
  }

  /** Whether a step is part of the value in a `set` of this key. */
  isWhileStoring(step: Node): boolean {
    const isSetOf = (call: Node, value: Node): boolean =>
      is(call, "CallExpression") && call.arguments[1] === value && this.calls(call, "set");
    return !this.mayEvict && Boolean(around(step, isSetOf));
  }

  /** Without types, a `set` is taken for that of a map, as the `get` is. */
  private isStoredBy(step: Node): boolean {
    const { method, argument } = methodCall(step) ?? {};
    if (!argument || builtIn(step)?.changes !== "stores" || this.mayEvict) return false;
    return this.calls(step, method) && !this.isChangedAfter(argument, step);
  }

  /** Whether the key or the map changes between reading the key and storing it, as in `map.set(id, id++)`. */
  private isChangedAfter(key: Node, call: Node): boolean {
    const { file } = this;
    // The call itself counts if it runs a callback first, as `getOrInsertComputed` does.
    const isLater = (step: Node): boolean => (step === call ? isEager(file, call) : key.range[1] <= step.range[0]);
    const later = stepsIn(call).filter(isLater);
    if (later.some((step) => endingAt(file, this.changes, step))) return true;
    // While the value is awaited, other code may change the key.
    return this.threats.includes(pause) && later.some(pauses) && !isFixed(this.key) && !isSteadyKey(file, key);
  }

  /** Whether a loop stores every key of another map, which holds this one. */
  private isCopiedBy(step: Node): boolean {
    const loop = loopEndedBy(step);
    const keys = loop && methodCall(unwrap(loop.list));
    if (!loop || keys?.method !== "keys" || !referenceOf(this.file, keys.receiver)) return false;
    return (
      holdsAfterEachTurn(this.with(this.map, item), loop, this.threats) &&
      holdsAt(this.file, KeyFact.of(this.file, keys.receiver, this.key, this.assumed), step)
    );
  }

  /** `new Map([[key, value]])` */
  private isAmongEntries(value: Node): boolean {
    const made = unwrap(value);
    const entries = is(made, "NewExpression") && made.arguments[0] && unwrap(made.arguments[0]);
    if (!entries || !is(entries, "ArrayExpression")) return false;
    const keys = entries.elements.flatMap((entry) => (is(entry, "ArrayExpression") && entry.elements[0]) || []);
    return keys.some((key) => this.isKey(key) && !this.isChangedAfter(key, made));
  }
}
