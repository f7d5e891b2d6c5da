import { descend, unlessPending } from "../../shared/lib";
import { aliasesOf, dependenciesOf, functionIn, onlyGrows, originOf, referenceOf, type Threat } from "../changes";
import type { File } from "../file";
import { holdsSince, isImpliedBy, type Fact, type Known } from "../flow";
import {
  below,
  everything,
  inputsOf,
  is,
  isSame,
  item,
  methodCall,
  nameless,
  partsOf,
  replaced,
  resultOf,
  startsWith,
  unwrap,
  variableIn,
  variableOf,
  type Call,
  type Node,
  type Reference,
  type Replacement,
  type Variable,
} from "../syntax";
import { changeOf, isFixed, pause, removalFrom } from "./endings";

/** A key such as `key + key`, taken back through one assignment after another, doubles each time. */
const longestId = 1000;

/**
 * What a search takes for granted. Each but "nothing" includes "a defined key".
 *
 * - "a defined key": the key is neither `null` nor `undefined` at the read, so `keys.pop()` is as good as an item of `keys`.
 * - "never paused" and "never removed": that one thing ends no proof. That tells whether it is to blame.
 * - "no ending": nothing ends a proof. That tells whether there ever was one.
 */
export type Assumed = "nothing" | "a defined key" | "never paused" | "never removed" | "no ending";

/**
 * The fact that one map holds one key, and the calls that speak of it. What makes it true is left to `KeyFact`.
 *
 * The map or the key may start at `item`. It is then a fact about a value that is named later: the lookup of the key
 * `item.id` holds of `row` if the map has `row.id`, and of a list if it holds of each item.
 */
export abstract class Lookup implements Fact {
  readonly id: string;
  readonly threats: Threat[];
  /** Those of them that change the key or the map. */
  readonly changes: Threat[];
  readonly variables?: Set<Variable>;
  /** The `set` of a subclass may make room, as a cache's does. */
  readonly mayEvict: boolean;

  constructor(
    readonly file: File,
    /** The map as the `get` spells it. */
    readonly receiver: Node,
    readonly map: Reference,
    readonly key: Reference,
    readonly assumed: Assumed,
  ) {
    const variable = variableOf(unwrap(receiver));
    const survivesPause = isFixed(key) && variable && onlyGrows(variable);
    this.mayEvict = file.types.overrides(receiver, "set") === true;
    const maps = [map, ...aliasesOf(file, receiver)];
    const inputs = [key, ...maps].flatMap((name) => dependenciesOf(file, name));
    // A call may change an object that the key is computed from, and any map may be the item of a list.
    if (map.variable && !inputs.includes(everything))
      this.variables = new Set(inputs.flatMap((each) => each.variable ?? []));
    const threats = [
      removalFrom(file, maps, key, this.mayEvict),
      { ...changeOf(file, map), subject: "map" as const },
      { ...changeOf(file, key), subject: "key" as const },
      ...(survivesPause ? [] : [pause]),
    ];
    this.id = `${assumed} ${threats.map(({ id }) => id).join()}`;
    this.threats = threats.filter(({ reason }) => assumed !== "no ending" && assumed !== `never ${reason}`);
    this.changes = this.threats.filter(({ reason }) => reason === "reassigned");
  }

  /** A lookup for the same `get`, with another map or key. */
  abstract with(map: Reference, key: Reference): Lookup;

  private replacing(replacements: Replacement[]): Lookup {
    const key = replaced(this.key, replacements);
    return this.with(replaced(this.map, replacements), key.id.length > longestId ? nameless : key);
  }

  /** Pairs each part of a value with the variable of a pattern that gets it. */
  private destructured(value: Reference | undefined, pattern: Node): Replacement[] {
    return partsOf(pattern).flatMap(({ target, path, isExact }) => {
      const name = is(target, "Identifier") && isExact && referenceOf(this.file, target);
      return value && name ? [[below(value, ...path), name]] : [];
    });
  }

  /** Turns the key `item.id` into `row.id`, given `row`. */
  about(value: Reference): Lookup {
    return this.replacing([[item, value]]);
  }

  /** Turns the key `item.id` into `id`, given the pattern `{ id }`. */
  within(pattern: Node): Lookup {
    return this.replacing(this.destructured(item, pattern));
  }

  /** The reverse: turns the key `id` into `item.id`. Nothing if neither the key nor the map comes from the pattern. */
  outside(pattern: Node): Lookup | undefined {
    const replacements = this.destructured(item, pattern).map(([part, name]): Replacement => [name, part]);
    const inputs = [this.map, this.key].flatMap(inputsOf);
    const isRead = replacements.some(([name]) => inputs.some(({ root }) => root === name.root));
    return isRead ? this.replacing(replacements) : undefined;
  }

  /** Whether an expression means `wanted`, or one of the two is a constant that was read from the other. */
  private means(node: Node, wanted: Reference): boolean {
    const own = referenceOf(this.file, node);
    if (!own) return false;
    return (
      isSame(own, wanted) || this.wasRead(variableIn(own), wanted, node) || this.wasRead(variableIn(wanted), own, node)
    );
  }

  /** Whether a constant was read from something that is still the same at a node. */
  private wasRead(constant: Variable | undefined, from: Reference, at: Node): boolean {
    const { file } = this;
    const { value, path = [], declarator } = originOf(file, constant) ?? {};
    const source = value && referenceOf(file, value);
    if (!value || !source || !declarator || declarator.range[1] > at.range[0]) return false;
    const read = below(source, ...path);
    if (!isSame(from, read) && !descend(() => this.wasRead(variableIn(read), from, value))) return false;
    return holdsSince(file, [changeOf(file, from), ...(isFixed(from) ? [] : [pause])], declarator, at);
  }

  isMap(node: Node): boolean {
    return this.means(withoutSets(node), this.map);
  }

  isKey(node: Node): boolean {
    // `has(key = next())` checks `key`.
    const key = is(node, "AssignmentExpression") ? node.left : node;
    const { literal, path } = this.key;
    const isLiteral = literal !== undefined && path.length === 0;
    return this.means(key, this.key) || (isLiteral && literal === this.file.types.literalOf(key));
  }

  /** Whether a node calls a method on this map, with any key. */
  callsOnMap(node: Node, method: string | undefined): boolean {
    const call = methodCall(node);
    return call !== undefined && call.method === method && this.isMap(call.receiver);
  }

  /** Whether a node calls a method on this map with this key. */
  calls(node: Node, method: string | undefined): boolean {
    const key = methodCall(node)?.argument;
    return key !== undefined && this.callsOnMap(node, method) && this.isKey(key);
  }

  isShownBy(part: Node, known: Known): boolean {
    // Where `map?.set(key, value)` or `state?.map.set(key, value)` is skipped, there is no map to read either.
    if (known === "missing") return this.isMap(part) || startsWith(this.map, referenceOf(this.file, part));
    if (!is(part, "CallExpression")) return false;
    if (this.calls(part, "has")) return known === "truthy" || known === "not false";
    if (this.calls(part, "get")) return known === "truthy" || known === "not undefined";
    return this.isShownByHelper(part, known);
  }

  /** `knows(map, key)` or `this.knows(key)`, which do nothing but return a check. */
  private isShownByHelper(call: Call, outcome: Known): boolean {
    const { receiver } = methodCall(call) ?? {};
    const helper = !receiver || is(receiver, "ThisExpression") ? functionIn(call.callee) : undefined;
    const result = resultOf(helper);
    // A method that returns a constant is there to be overridden.
    if (!helper || !result || is(result, "Literal") || call.arguments.some((each) => is(each, "SpreadElement")))
      return false;
    const inside = this.replacing(
      helper.params.flatMap((parameter, index) =>
        this.destructured(call.arguments[index] && referenceOf(this.file, call.arguments[index]), parameter),
      ),
    );
    return unlessPending(helper, () => isImpliedBy(inside, result, outcome));
  }
}

/** `map.set(…)` gives the map back. */
export function withoutSets(map: Node): Node {
  const call = methodCall(unwrap(map));
  return call?.method === "set" ? withoutSets(call.receiver) : map;
}
