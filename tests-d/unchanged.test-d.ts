// Compiles with the standard library alone, and so with any entries.
import { expectType } from "tsd";

interface Prefs {
  theme: "light" | "dark";
  size: number;
}
declare const m: Map<string, number>, ids: string[], text: string, prefs: Prefs, loose: any;

// Assignability and inference.
export const readonly: ReadonlyMap<string, number | string> = m;
export const top: Map<unknown, unknown> = m;
export const weak: WeakMap<object, number> = new Map<object, number>();
export const narrowKeys: ReadonlyMap<string, number> = new Map<"a" | "b", 1>();
export const lookup: { has(key: string): boolean } = m;
export const sets: [ReadonlySet<string | number>, WeakSet<object>] = [new Set<string>(), new Set<object>()];
// @ts-expect-error values still have to fit
export const wrong: ReadonlyMap<string, string> = m;
declare function valuesOf<V>(map: ReadonlyMap<any, V>): V[];
declare function keysOf<K>(map: ReadonlyMap<K, unknown> | ReadonlySet<K>): K[];
expectType<number[]>(valuesOf(m));
expectType<string[]>(keysOf(m));
expectType<string[]>(keysOf(new Set(ids)));
if (m.has("a")) expectType<number[]>(valuesOf(m));
if (m.has(text)) expectType<Map<string, number>>(new Map(m));

// Methods as values.
expectType<string[]>(ids.filter(m.has, m));
expectType<string[]>(ids.filter(m.has.bind(m)));
if (!ids.every(m.has, m)) expectType<string[]>(ids);
expectType<[key: string]>(loose as Parameters<typeof m.has>);
expectType<[value: string]>(loose as Parameters<Set<string>["has"]>);
expectType<[o: object, v: PropertyKey]>(loose as Parameters<typeof Object.hasOwn>);
expectType<string[]>(loose as ReturnType<typeof Object.keys>);
expectType<string[][]>([{ a: 1 }].map(Object.keys));
expectType<any[][]>([{ a: 1 }].map(Object.values));
expectType<boolean>(Object.hasOwn.call(undefined, prefs, "a"));
expectType<boolean>(Object.prototype.hasOwnProperty.call(prefs, text));
expectType<boolean>({}.hasOwnProperty.call(loose, 1));
expectType<[o: {}]>(loose as Parameters<typeof Object.keys>);
expectType<[o: {}]>(loose as Parameters<typeof Object.entries>);
expectType<[entries: Iterable<readonly any[]>]>(loose as Parameters<typeof Object.fromEntries>);
expectType<unknown>(loose as ThisParameterType<Map<string, 1>["has"]>);
expectType<unknown>(loose as ThisParameterType<ReadonlyMap<string, 1>["has"]>);
expectType<unknown>(loose as ThisParameterType<WeakMap<object, 1>["has"]>);
export const fakeKeys: typeof Object.keys = () => ids;
export const fakeEntries: typeof Object.entries = (): [string, any][] => [];

// A method that is passed on still refuses what it cannot take.
declare const rows: (Prefs | null)[], maybes: (string | undefined)[];
// @ts-expect-error A call would refuse that argument too.
rows.map(Object.keys);
// @ts-expect-error A call would refuse that argument too.
rows.map(Object.values);
// @ts-expect-error A call would refuse that argument too.
Promise.resolve(rows.at(0)).then(Object.entries);
// @ts-expect-error A call would refuse that argument too.
export const owns: (value: unknown, key: string) => boolean = Object.hasOwn;
// @ts-expect-error A call would refuse that argument too.
maybes.filter(ids.includes);
// @ts-expect-error A call would refuse that argument too.
maybes.filter(prefs.hasOwnProperty);

// Explicit type arguments.
expectType<number[]>(Object.values<number>({ a: 1 }));
expectType<Prefs[]>(Object.values<Prefs>(loose));
expectType<[string, { a?: 1 }][]>(Object.entries<{ a?: 1 }>({}));
expectType<{ [k: string]: number }>(Object.fromEntries<number>([["a", 1]]));
expectType<number[]>([{ a: 1 }].flatMap(Object.values<number>));
expectType<[string, number][]>([{ a: 1 }].flatMap(Object.entries<number>));

// The wanted type reaches the callbacks in an argument.
export const doublers: ((n: number) => number)[] = Object.values({ twice: (n) => n * 2 });

expectType<any>(Object.fromEntries(loose as [any, number][]));

// Everything fits `Object`.
export const objects: Object[] = [1, "a", true, Symbol(), prefs, m, ids, () => 1, {}, Object, /a/];
export function toObject<T extends {}>(value: T, bare: object, open: Record<string, number>): Object[] {
  return [value, bare, open];
}

export class Defaults<K, V> extends Map<K, V> {
  override get(key: K): V | undefined {
    return super.has(key) ? super.get(key) : undefined;
  }
}

export function memo<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key)!;
}

export function unionOfCollections(
  c: Map<string, 1> | Map<string, 2> | Set<string>,
  either: Map<"a" | "b", 1> | Map<"a" | "c", 2>,
) {
  expectType<boolean>(c.has(text));
  expectType<boolean>(either.has("a"));
}

export function unionOfOtherMaps(
  r: ReadonlyMap<"a" | "b", 1> | ReadonlyMap<"a" | "c", 2>,
  w: WeakMap<{ id: number }, 1> | WeakMap<{ name: string }, 2>,
) {
  expectType<boolean>(r.has("a"));
  expectType<boolean>(w.has({ id: 1, name: "Ada" }));
}

export function unionOfSets(either: Set<"a" | "b"> | ReadonlySet<"a" | "c">) {
  expectType<boolean>(either.has("a"));
  // @ts-expect-error only one of the two takes this
  either.has("b");
}

export function walkUp(parents: Map<string, string | undefined>, seen: Set<string>, start: string | undefined) {
  let node = start;
  while (node !== undefined && parents.has(node) && !seen.has(node)) {
    const parent = parents.get(node);
    seen.add(node);
    node = parent;
  }
}

// The lists still take any string.
expectType<boolean>(Object.keys(prefs).includes(text));
expectType<boolean>(Object.keys(prefs).filter(Boolean).sort().slice(1).reverse().includes(text));
// @ts-expect-error a key is never a number
Object.keys({ 4: "" }).includes(4);
expectType<number>(Object.keys(prefs).indexOf(text) + Object.keys(prefs).lastIndexOf(text));
expectType<boolean>(Object.values(prefs).includes(text));
expectType<string[]>(Object.keys(prefs).concat(ids, "extra"));
expectType<string[]>(Object.keys(prefs).concat(Object.keys({ other: 1 })));
expectType<Set<string>>(new Set(Object.keys(prefs)));
expectType<Map<string, number>>(new Map(Object.entries({ a: 1, b: 2 })));
new Map(Object.entries(prefs).filter(([, value]) => value)).get(text);
export const copy: Record<string, string | number> = Object.fromEntries(Object.entries(prefs));
export const lists: [string[], readonly string[], Iterable<string>] = [
  Object.keys(prefs),
  Object.keys(prefs),
  Object.keys(prefs),
];
export const widerLists: [PropertyKey[], unknown[], (string | undefined)[]] = [
  Object.keys(prefs),
  Object.values(prefs),
  Object.keys(prefs),
];
expectType<boolean>([prefs].flatMap((o) => Object.keys(o)).includes(text));
export const pairs: [string, unknown][] = Object.entries(prefs);
export const casts = [
  Object.keys(prefs) as (keyof Prefs)[],
  Object.entries(prefs) as [keyof Prefs, Prefs[keyof Prefs]][],
];
export const narrowCasts = [
  Object.keys(prefs) as "size"[],
  Object.values(prefs) as string[],
  Object.entries(prefs) as [string, string][],
];

export function reassigned(o: { a: 1; b: 2 }) {
  let keys = Object.keys(o);
  keys = keys.filter((key) => key !== "a");
  keys = [...keys];
  keys = [];
  keys.push(text);
  keys.unshift("first");
  let entries = Object.entries(o);
  entries = entries.filter(([, value]) => value > 1).sort(([a], [b]) => a.localeCompare(b));
  return keys.length + entries.length;
}

export function narrowedToNothing(value: never) {
  for (const [key] of Object.entries(value)) expectType<string>(key);
}

export function eitherList(flag: boolean, size: { width: number }) {
  const keys = flag ? Object.keys(prefs) : Object.keys(size);
  const entries = flag ? Object.entries(prefs) : Object.entries(size);
  const maybe = flag ? Object.keys(prefs) : [];
  expectType<boolean>(keys.filter((key) => key.length > 1).includes(text));
  expectType<string[]>(entries.filter(([key]) => key.length > 1).map(([key]) => key.trim()));
  expectType<number>(maybe.push(text));
  expectType<number>((flag ? Object.entries(size) : []).filter(Boolean).reduce((sum, [, side]) => sum + side, 0));
  expectType<string[]>(flag ? Object.keys(prefs) : ids);
  expectType<number>(keys.reduce((sum, key) => sum + key.length, 0));
}

// Generic code sees a list of items.
declare function firstOf<T>(items: readonly T[]): T;
declare function chunks<T>(items: T[]): T[][];
declare function best<T>(items: readonly T[], score: (item: T) => number): T;
type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;
const size = { width: 4, height: 3 };
const sides = Object.entries(size);
expectType<[string, number]>(firstOf(sides));
expectType<[string, number][][]>(chunks(sides));
expectType<[string, number]>(best(sides, ([, side]) => side));
expectType<[string, number][]>([size].flatMap((each) => Object.entries(each)));
expectType<[string, number][]>([sides, sides].flat());
expectType<[string, number]>(loose as ItemOf<typeof sides>);
expectType<string>(firstOf(Object.keys(size)));
expectType<string>(Object.keys(size).reduce((line, key) => `${line}, ${key}`));
expectType<[string, number]>(sides.reduce((top, entry) => (entry[1] > top[1] ? entry : top), ["", 0]));
expectType<Map<string, number>>(new Map(sides.toSorted(([a], [b]) => a.localeCompare(b))));
export const nonEmpty = Object.keys(size) as [keyof typeof size, ...(keyof typeof size)[]];

// Lit's `PropertyValues` has this shape.
interface Edits<T> {
  has<Field extends keyof T>(field: Field): boolean;
}
export function unionWithGenericHas(
  edits: Edits<any> | Map<PropertyKey, unknown>,
  frozen: ReadonlyMap<PropertyKey, unknown> | Edits<any>,
  named: Map<keyof Prefs, unknown> | Edits<Prefs>,
  weak: WeakMap<symbol, 1> | Edits<Record<symbol, 1>>,
  set: Set<PropertyKey> | Edits<any>,
  frozenSet: ReadonlySet<PropertyKey> | Edits<any>,
) {
  expectType<boolean>(edits.has("title") && frozen.has("title") && named.has("size") && weak.has(Symbol()));
  expectType<boolean>(set.has("title") && frozenSet.has("title"));
  // @ts-expect-error neither member takes this
  named.has("title");
}

// A `has` or a `get` that was taken off its map proves nothing.
const facade = { has: m.has.bind(m), get: new Map<string, number>().get.bind(new Map()) };
if (facade.has("a")) expectType<number | undefined>(facade.get("a"));
// @ts-expect-error it is still no map
if (facade.has("a")) facade.set("a", 1);
if (m.has("a")) expectType<number | undefined>(m.get.bind(m)("a"));
// @ts-expect-error one key was checked, not all
export const everyKey: { get(key: string): number } = m.has("a") && m.has(text) ? m : { get: () => 0 };

// A map with a more exact `get` keeps it.
interface PrefsMap extends Map<keyof Prefs, Prefs[keyof Prefs]> {
  get<Key extends keyof Prefs>(key: Key): Prefs[Key] | undefined;
}
export class Overloaded extends Map<string, string | number> {
  override get(key: "size"): number | undefined;
  override get(key: string): string | number | undefined;
  override get(key: string) {
    return super.get(key);
  }
  read(exact: PrefsMap) {
    if (this.has("size")) expectType<number | undefined>(this.get("size"));
    if (exact.has("size")) expectType<number | undefined>(exact.get("size"));
    else expectType<PrefsMap>(exact);
  }
}

// So does what only resembles a map, if its `get` gives more than the values.
export function lenient(cache: Omit<Map<string, number>, "get"> & { get(key: string): number | string | undefined }) {
  if (cache.has("a")) expectType<number | string | undefined>(cache.get("a"));
  else expectType<typeof cache>(cache);
  if (cache.has(text)) expectType<number | string | undefined>(cache.get(text));
}

// With open keys, the wanted type still shapes the values.
export const ticked: Record<string, true> = Object.fromEntries(ids.map((id) => [id, true]));
export const modes: Record<string, { mode: "on" | "off" }> = Object.fromEntries(ids.map((id) => [id, { mode: "on" }]));
export const checks: Record<string, (n: number) => number> = Object.fromEntries(ids.map((id) => [id, (n) => n]));

// `includes` on strings, unions and typed arrays, and tuples that are the same.
export function searches(either: string | string[], lists: string[] | readonly number[], tuple: [{ a: 1 }]) {
  expectType<boolean>(either.includes(text) && lists.includes(loose as never) && new Uint8Array().includes(1));
  expectType<string[]>(ids.filter(ids.includes, ids));
  expectType<[searchElement: string, fromIndex?: number | undefined]>(loose as Parameters<string[]["includes"]>);
  expectType<[searchElement: string, fromIndex?: number | undefined]>(
    loose as Parameters<(readonly string[])["includes"]>,
  );
  expectType<[{ a: 1 }]>(tuple);
}

// The wanted map gives a class its type arguments, however many signatures of `has` the class has.
declare class Store<K, V> extends Map<K, V> {
  has(key: K): boolean;
  has(key: never): this is never;
  has(key: never): key is never;
  has(key: K): boolean;
}
export const store: Map<string, number> = new Store();

export const castToGuard = Object.hasOwn as <T extends object>(o: T, key: PropertyKey) => key is keyof T;
// @ts-expect-error it takes a cast
export const assignedToGuard: <T extends object>(o: T, key: PropertyKey) => key is keyof T = Object.hasOwn;
