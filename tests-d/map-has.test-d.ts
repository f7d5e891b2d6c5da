import { expectType } from "tsd";
import "../dist/map-has";

declare const id: string, other: string, token: unique symbol, otherToken: unique symbol;
enum Level {
  Low,
  High,
}
enum Color {
  Red = "red",
  Blue = "blue",
}
type UserId = string & { readonly brand: "UserId" };

export function literal(m: Map<string, number>, loose: any) {
  if (m.has("a")) {
    expectType<number>(m.get("a"));
    expectType<number | undefined>(m.get("b"));
    expectType<number | undefined>(m.get(id));
    expectType<number | undefined>(m.get(loose));
    m.set("c", 1).delete("d");
  } else {
    expectType<Map<string, number>>(m);
    expectType<number | undefined>(m.get("a"));
  }
  expectType<Map<string, number>>(m);
}

export function readonlyMap(m: ReadonlyMap<string, number>) {
  if (m.has("a")) {
    expectType<number>(m.get("a"));
    expectType<number | undefined>(m.get("b"));
  } else expectType<ReadonlyMap<string, number>>(m);
}

export function weakMap(m: WeakMap<WeakKey, number>, node: object) {
  if (m.has(token)) {
    expectType<number>(m.get(token));
    expectType<number | undefined>(m.get(otherToken));
  } else expectType<WeakMap<WeakKey, number>>(m);
  if (m.has(node)) expectType<number | undefined>(m.get(node));
}

export function everyKindOfSingleKey(m: Map<unknown, string>) {
  const name = "name";
  if (m.has(name)) expectType<string>(m.get("name"));
  if (m.has("")) expectType<string>(m.get(""));
  if (m.has("toString")) expectType<string>(m.get("toString"));
  if (m.has(-1)) expectType<string>(m.get(-1));
  if (m.has(1)) expectType<string | undefined>(m.get("1"));
  if (m.has(1n)) expectType<string>(m.get(1n));
  if (m.has(true)) expectType<string>(m.get(true));
  if (m.has(true)) expectType<string | undefined>(m.get(false));
  if (m.has(null)) expectType<string>(m.get(null));
  if (m.has(undefined)) expectType<string>(m.get(undefined));
  if (m.has(token)) expectType<string>(m.get(token));
  if (m.has(Color.Red)) expectType<string>(m.get(Color.Red));
  if (m.has(Level.Low)) expectType<string>(m.get(Level.Low));
  if (m.has(Level.Low)) expectType<string | undefined>(m.get(Level.High));
}

export function numberIsNotAnEnumMember(m: Map<number, string>, n: number) {
  if (m.has(Level.Low)) expectType<string | undefined>(m.get(n));
}

export function manyPossibleKeys(
  m: Map<unknown, number>,
  k: { union: "a" | "b"; pattern: `id-${string}`; upper: Uppercase<string>; brand: UserId; level: Level },
  v: { flag: boolean; big: bigint; symbol: symbol; loose: any; unknown: unknown; object: {}; maybe: "a" | undefined },
) {
  if (m.has(id)) expectType<number | undefined>(m.get(other));
  if (m.has(k.union)) expectType<Map<unknown, number>>(m);
  if (m.has(k.pattern)) expectType<Map<unknown, number>>(m);
  if (m.has(k.upper)) expectType<Map<unknown, number>>(m);
  if (m.has(k.brand)) expectType<Map<unknown, number>>(m);
  if (m.has(k.level)) expectType<Map<unknown, number>>(m);
  if (m.has(v.flag)) expectType<Map<unknown, number>>(m);
  if (m.has(v.big)) expectType<Map<unknown, number>>(m);
  if (m.has(v.symbol)) expectType<Map<unknown, number>>(m);
  if (m.has(v.loose)) expectType<Map<unknown, number>>(m);
  if (m.has(v.unknown)) expectType<Map<unknown, number>>(m);
  if (m.has(v.object)) expectType<Map<unknown, number>>(m);
  if (m.has(v.maybe)) expectType<Map<unknown, number>>(m);
}

export function genericKey<K extends "a" | "b">(m: Map<string, number>, key: K) {
  if (m.has(key)) expectType<number | undefined>(m.get(key));
}

export function genericValue<V, M extends Map<string, Date>>(m: Map<string, V>, dates: M) {
  if (m.has("a")) expectType<V>(m.get("a"));
  if (dates.has("a")) expectType<Date>(dates.get("a"));
}

export function stacked(m: ReadonlyMap<string, number>) {
  if (!m.has("a") || !m.has("b")) return;
  if (!m.has("c")) return expectType<number | undefined>(m.get("c"));
  expectType<number>(m.get("a"));
  expectType<number>(m.get("b"));
  expectType<number>(m.get("c"));
  expectType<number | undefined>(m.get("d"));
}

export function eitherKey(m: Map<string, number>) {
  if (!m.has("a") && !m.has("b")) return;
  expectType<number | undefined>(m.get("a"));
  if (!m.has("a")) expectType<number>(m.size);
  m.set("c", 1).forEach((value) => expectType<number>(value));
}

export function checkedTwice(m: Map<string, number>, loose: Map<any, any>) {
  if (!m.has("a") || !m.has("b")) return;
  m.delete("a");
  if (!m.has("a")) expectType<number>(m.size);
  if (!loose.has("a")) expectType<Map<any, any>>(loose);
}

export function storedUndefined(m: Map<string, number | undefined>) {
  if (m.has("a")) expectType<number | undefined>(m.get("a"));
}

export function paths(o: { inner: { m: Map<string, number> } }, maybe: Map<string, number> | undefined) {
  if (o.inner.m.has("a")) expectType<number>(o.inner.m.get("a"));
  if (maybe?.has("a")) expectType<number>(maybe.get("a"));
  else expectType<Map<string, number> | undefined>(maybe);
}

class Registry extends Map<string, Date> {
  private label = "";
  first() {
    if (!this.has("first")) return expectType<this>(this);
    expectType<Date>(this.get("first"));
    expectType<string>(this.label);
  }
}

export function subclass(r: Registry) {
  if (!r.has("a")) return expectType<Registry>(r);
  expectType<Date>(r.get("a"));
  expectType<void>(r.first());
}

export function widerKey(m: Map<"a" | "b", number>, r: ReadonlyMap<Color, number>, s: string, thing: unknown) {
  if (m.has(s)) expectType<"a" | "b">(s);
  else expectType<string>(s);
  if (r.has(s)) expectType<Color>(s);
  else expectType<string>(s);
  if (m.has(thing)) expectType<"a" | "b">(thing);
  else expectType<unknown>(thing);
  // @ts-expect-error a number can never be a key of this map
  m.has(1);
  // @ts-expect-error nor can another literal
  m.has("z");
}

export function widerWeakKey(m: WeakMap<Date, number>, thing: object) {
  if (m.has(thing)) expectType<Date>(thing);
  else expectType<object>(thing);
  // @ts-expect-error a string can never be a key of this map
  m.has("a");
}

export function keyMayBeAbsent(m: Map<"a" | "b", number>, u: "a" | "z", own: "a" | "b", loose: any) {
  if (m.has(u)) expectType<"a" | "z">(u);
  else expectType<"a" | "z">(u);
  if (!m.has(own)) expectType<"a" | "b">(own);
  if (m.has(loose)) expectType<any>(loose);
}

export function overlappingKey(r: ReadonlyMap<"a" | "b", 1>, u: "a" | "z", w: WeakMap<Date, 1>, date: Date | null) {
  if (r.has(u)) expectType<"a" | "z">(u);
  else expectType<"a" | "z">(u);
  if (w.has(date)) expectType<Date | null>(date);
  else expectType<Date | null>(date);
}

export function optionalKey(m: Map<string, number>, key: string | undefined) {
  if (!m.has(key)) expectType<string | undefined>(key);
}

class Defaulting extends Map<string, Date> {
  override get(key: string): Date | undefined;
  override get(key: string, fallback: Date): Date;
  override get(key: string, fallback?: Date) {
    return super.get(key) ?? fallback;
  }
}

export function ownGetThatIsNoMoreExact(m: Defaulting) {
  if (!m.has("a") || !m.has("b")) return expectType<Date | undefined>(m.get("a"));
  expectType<Date>(m.get("a"));
  expectType<Date | undefined>(m.get("c"));
}

// A key that is absent may be anything. A predicate would take these parts of `unknown` out of the else branch.
export function unknownKey(
  key: unknown,
  withNull: Map<string | null, 1>,
  withUndefined: ReadonlyMap<string | undefined, 1>,
  any: Map<{}, 1>,
) {
  if (withNull.has(key)) expectType<unknown>(key);
  else expectType<unknown>(key);
  if (!withUndefined.has(key)) expectType<unknown>(key);
  if (!any.has(key)) expectType<unknown>(key);
}

export function fourTypeArguments(ages: Map<string, number>) {
  if (ages.has<"ada", typeof ages, unknown, Keyed.Proof<"ada", number> & typeof ages>("ada"))
    expectType<number>(ages.get("ada"));
  else expectType<number | undefined>(ages.get("ada"));
}

// A method of a subclass may take its return type from a check.
export class Filled<Key, Value> extends Map<Key, Value> {
  declare make: () => Value;
  override get(key: Key) {
    if (!this.has(key)) this.set(key, this.make());
    return super.get(key)!;
  }
  override delete(key: Key) {
    return this.has(key) && super.delete(key);
  }
}
expectType<Date>(new Filled<string, Date>().get(id));

// @ts-ignore `skipLibCheck` allows this in the declarations of a dependency.
import type { Bytes } from "not-installed";
export function unresolvedKey(m: Map<string, number>, key: Bytes) {
  if (m.has(key)) expectType<Map<string, number>>(m);
}

// Keys that lack one kind of value leave `unknown` whole in the else branch, so the check may narrow it.
export function unknownKeyOfSomeKinds(
  key: unknown,
  noObject: Map<string | number | symbol, 1>,
  noString: Map<object | number | symbol, 1>,
  noNumber: Map<object | string | symbol, 1>,
  noSymbol: Map<object | string | number, 1>,
) {
  if (noObject.has(key)) expectType<string | number | symbol>(key);
  else if (noString.has(key)) expectType<object | number | symbol>(key);
  else if (noNumber.has(key)) expectType<object | string | symbol>(key);
  else if (noSymbol.has(key)) expectType<object | string | number>(key);
  else expectType<unknown>(key);
}

export function literalOrNothing(m: Map<string, number>, key: "a" | undefined) {
  if (m.has(key)) expectType<"a" | undefined>(key);
  else expectType<"a" | undefined>(key);
}

// A `get` that may give more than the map's values keeps its whole result.
type WithGet<Get> = Omit<Map<string, number>, "get"> & { get: Get };
export function widerGet(
  orNull: WithGet<(key: string) => number | null | undefined>,
  either: WithGet<((key: string) => number | undefined) | ((key: string) => number | string)>,
) {
  if (orNull.has("a")) expectType<number | null | undefined>(orNull.get("a"));
  if (either.has("a")) expectType<number | string | undefined>(either.get("a"));
}

// A `get` that can give more than the values keeps its result, on each kind of map.
type WithWiderGet<Kind, Key> = Omit<Kind, "get"> & { get(key: Key): number | string | undefined };
declare const widerReadonly: WithWiderGet<ReadonlyMap<string, number>, string>;
declare const widerWeak: WithWiderGet<WeakMap<WeakKey, number>, WeakKey>;
if (widerReadonly.has("a")) expectType<number | string | undefined>(widerReadonly.get("a"));
if (widerWeak.has(token)) expectType<number | string | undefined>(widerWeak.get(token));
