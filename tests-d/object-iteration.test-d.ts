import { expectType } from "tsd";
import "../dist/object-iteration";
import settings from "./fixtures/settings.json";

interface Prefs {
  theme: "light" | "dark";
  size: number;
  beta?: boolean;
}
enum Color {
  Red = "red",
  Blue = "blue",
}
enum Level {
  Low,
  High,
}
type UserId = string & { readonly brand: "UserId" };
declare const prefs: Prefs, text: string, tag: unique symbol;
declare function some<T>(): T;

// Declared keys, exact values, and entries whose key tells the value.
expectType<Keyed.Keys<"theme" | "size" | "beta">>(Object.keys(prefs));
expectType<Keyed.Values<"light" | "dark" | number | boolean>>(Object.values(prefs));
expectType<Keyed.Entries<["theme", "light" | "dark"] | ["size", number] | ["beta", boolean]>>(Object.entries(prefs));
for (const key of Object.keys(prefs)) expectType<"theme" | "size" | "beta">(key);
for (const [key, value] of Object.entries(prefs)) {
  if (key === "size") expectType<number>(value);
  else expectType<"light" | "dark" | boolean>(value);
}
Object.entries(prefs).forEach(([key, value]) => key === "beta" && expectType<boolean>(value));
expectType<("theme" | "size" | "beta")[]>([...Object.keys(prefs)]);
expectType<Keyed.Entries<["a", number | undefined]>>(Object.entries(some<{ a: number | undefined }>()));
expectType<Keyed.Entries<["x", Date] | ["y", Date]>>(Object.entries(some<Partial<Record<"x" | "y", Date>>>()));

interface Loading {
  user: Promise<string>;
  count: number;
}
expectType<Promise<(string | number)[]>>(Promise.all(Object.values(some<Loading>())));
interface Loose {
  payload: any;
}
expectType<any[]>(Object.values(some<Loose>()));

// Keys as the runtime spells them: strings, never numbers or symbols.
const mixed = { 4: "x", b: "y", [tag]: 0 };
expectType<Keyed.Keys<"4" | "b">>(Object.keys(mixed));
expectType<string[]>(Object.values(mixed));
expectType<Keyed.Entries<["4", string] | ["b", string]>>(Object.entries(mixed));
for (const key of Object.keys(mixed)) expectType<string>(mixed[key]);
expectType<Keyed.Keys<"0" | "1">>(Object.keys(some<Record<Level, string>>()));
expectType<Keyed.Keys<Color.Red | Color.Blue>>(Object.keys(some<Record<Color, number>>()));
expectType<Keyed.Keys<"Red" | "Blue">>(Object.keys(Color));
expectType<(Color.Red | Color.Blue)[]>(Object.values(Color));
expectType<Keyed.Keys<"toString" | "constructor">>(Object.keys({ toString: 1, constructor: 2 }));

// Every member of a union, and every side of an intersection.
type Shape = { kind: "dot"; r: number } | { kind: "box"; w: bigint };
expectType<Keyed.Keys<"kind" | "r" | "w">>(Object.keys(some<Shape>()));
expectType<("dot" | "box" | number | bigint)[]>(Object.values(some<Shape>()));
expectType<Keyed.Entries<["kind", "dot"] | ["r", number] | ["kind", "box"] | ["w", bigint]>>(
  Object.entries(some<Shape>()),
);
expectType<Keyed.Keys<"a" | "b">>(Object.keys(some<{ a: 1 } & { b: 2 }>()));

// Constant, frozen and imported objects.
expectType<Keyed.Entries<["a", 1] | ["b", "x"]>>(Object.entries({ a: 1, b: "x" } as const));
expectType<Keyed.Entries<["a", 1]>>(Object.entries(Object.freeze({ a: 1 })));
expectType<Keyed.Keys<"name" | "retries" | "tags" | "404">>(Object.keys(settings));

// Branded and pattern keys.
expectType<Keyed.Keys<UserId>>(Object.keys(some<Record<UserId, number>>()));
expectType<Keyed.Entries<[`data-${string}`, number]>>(Object.entries(some<Record<`data-${string}`, number>>()));

// Plain data that only resembles a built-in or a class.
class Point {
  x = 0;
  y = 0;
}
interface Contact {
  name: string;
  message: string;
}
interface Handlers {
  close: () => void;
  key: (code: number) => void;
  data: any;
}
expectType<Keyed.Keys<"x" | "y">>(Object.keys(new Point()));
expectType<Keyed.Keys<"name" | "message">>(Object.keys(some<Contact>()));
expectType<Keyed.Keys<"close" | "key" | "data">>(Object.keys(some<Handlers>()));
expectType<Keyed.Keys<"length" | "size">>(Object.keys({ length: 1, size: 2 }));
const literalWithMethod = {
  run(times: number) {
    return times;
  },
};
expectType<Keyed.Keys<"run">>(Object.keys(literalWithMethod));

// Where the declared keys are not the runtime's keys, the standard types stay.
enum Mixed {
  One = 1,
  Two = "two",
}
class Account {
  name = "";
  private secret = 1;
}
class Vault {
  name = "";
  #secret = 1;
  read = () => this.#secret;
}
class Base {
  name = "";
  protected depth = 1;
}
class Job {
  id = 1;
  run(times: number) {
    return times;
  }
}
expectType<string[]>(Object.keys(Level));
expectType<(string | Level)[]>(Object.values(Level));
expectType<string[]>(Object.keys(Mixed));
expectType<string[]>(Object.keys(Object.freeze(Level)));
expectType<string[]>(Object.keys(new Account()));
expectType<any[]>(Object.values(new Vault()));
expectType<[string, any][]>(Object.entries(new Base()));
expectType<string[]>(Object.keys(new Job()));
expectType<string[]>(Object.keys(Job));
expectType<string[]>(Object.keys(() => 1));
expectType<string[]>(Object.keys("text"));
expectType<string[]>(Object.keys(5));
expectType<string[]>(Object.keys({}));
expectType<string[]>(Object.keys({ [tag]: 1 }));
expectType<string[]>(Object.keys(some<object>()));
expectType<string[]>(Object.keys(some<any>()));
expectType<string[]>(Object.keys(some<{ a: 1 } | Record<string, 1>>()));
expectType<string[]>(Object.keys(some<{ a: 1 } | string>()));
expectType<string[]>(Object.keys(some<Record<number, 1>>()));
expectType<string[]>(Object.keys(some<{ a: 1; [key: string]: 1 }>()));
expectType<[string, number][]>(Object.entries(some<Record<string, number>>()));
expectType<(number | undefined)[]>(Object.values(some<Record<string, number | undefined>>()));
expectType<number[]>(Object.values([1, 2]));
expectType<string[]>(Object.keys([1, 2] as const));
expectType<string[]>(Object.keys(new Uint8Array()));
expectType<string[]>(Object.keys(new ArrayBuffer(1)));
expectType<string[]>(Object.keys(new Map<string, number>()));
expectType<string[]>(Object.keys(some<ReadonlySet<string>>()));
expectType<string[]>(Object.keys(new WeakMap()));
expectType<string[]>(Object.keys(new TypeError()));
expectType<string[]>(Object.keys(some<Error & { code: number }>()));
expectType<string[]>(Object.keys(Promise.resolve()));
expectType<string[]>(Object.keys(some<PromiseLike<1>>()));
expectType<string[]>(Object.keys(some<Readonly<Date>>()));
expectType<string[]>(Object.keys(/a/));
expectType<string[]>(Object.keys(Math));
expectType<string[]>(Object.keys(new Intl.NumberFormat()));
expectType<string[]>(Object.keys(new URL(text)));
expectType<string[]>(Object.keys(new Response()));
expectType<string[]>(Object.keys(new AbortController()));
expectType<string[]>(Object.keys(document.body));

export function nothing(value: never) {
  expectType<string[]>(Object.keys(value));
  expectType<unknown[]>(Object.values(value));
}

export function generic<T extends Prefs>(o: T) {
  expectType<string[]>(Object.keys(o));
  expectType<[string, any][]>(Object.entries(o));
}

export function knownKeysWithGenericValues<A, B>(pair: { first: A; second?: B }) {
  expectType<(A | B)[]>(Object.values(pair));
  expectType<Keyed.Entries<["first", A] | ["second", B]>>(Object.entries(pair));
  expectType<Map<string, A | B>>(new Map(Object.entries(pair)));
}

// @ts-expect-error null throws at run time
Object.keys(null);
// @ts-expect-error so does undefined
Object.entries(some<Prefs | undefined>());
// @ts-expect-error the call is wrong, but what follows is not
const afterError = Object.entries(some<{} | null>());
expectType<[string, any][]>(afterError);

// A list stays exact through its copies, and fits every array that its items fit.
const size = { width: 4, height: 3 };
type Side = "width" | "height";
expectType<Keyed.List<Side, string>>(Object.keys(size).toSorted().toReversed().with(0, "width").toSpliced(0, 1));
expectType<Keyed.List<Side, string>>(Object.keys(size).splice(0, 1).concat("width"));
expectType<string[]>(Object.keys(size).with(0, text));
expectType<string[]>(Object.keys(size).toSpliced(0, 1, text));
expectType<Side>(Object.keys(size).reduce((top, key) => (size[key] > size[top] ? key : top)));
expectType<number>(Object.keys(size).reduce((sum, key) => sum + size[key], 0));
expectType<Keyed.List<"width", "width" | "depth">>(
  Object.keys(size).filter(some<(key: string) => key is "width" | "depth">()),
);
expectType<Keyed.List<Side, string>>(Object.keys(size).filter(some<(key: unknown) => key is string>()));
expectType<Set<"light" | "dark" | number | boolean>>(new Set(Object.values(prefs).filter(Boolean)));
export const choices: (Side | null)[] = Object.keys(size);
export const fixed: readonly (Side | { custom: number })[] = Object.keys(size);

// A check shows one key of an `object` or of `unknown`, and says nothing of the others.
export function parsed(data: unknown) {
  if (typeof data !== "object" || !data || !("id" in data)) return;
  expectType<string[]>(Object.keys(data));
  expectType<unknown[]>(Object.values(data));
  if ("name" in data) expectType<[string, unknown][]>(Object.entries(data));
}
export function declaredAndChecked(found: { id: unknown }, typed: object & { id: string }) {
  expectType<Keyed.Keys<"id">>(Object.keys(found));
  expectType<Keyed.Keys<"id">>(Object.keys(typed));
  if ("extra" in found) expectType<Keyed.Keys<"id" | "extra">>(Object.keys(found));
}

// The type of a getter may come from the keys of its own object.
const counted = {
  first: 1,
  get count() {
    return Object.keys(this).length;
  },
};
expectType<number>(counted.count);

// What a field is called makes no difference, although a symbol has a `description` too.
enum Column {
  title,
  description,
}
expectType<(string | Column)[]>(Object.values(Column));
expectType<Keyed.Keys<"description" | "meta">>(Object.keys({ description: null, meta: some<any>() }));

// Hundreds of keys beside a pattern, as in the `CSSProperties` of Vue and Solid.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Property = `p${Digit}${Digit}${0 | 1 | 2 | 3}`;
interface Style extends Partial<Record<Property, string>> {
  [custom: `--${string}`]: number;
}
expectType<Keyed.Values<string | number>>(Object.values(some<Style>()));
expectType<Property | `--${string}`>(Object.entries(some<Style>())[0]![0]);

// A type from a package that is not installed does not make the keys `any`. TypeScript 5.4 gives the
// declared ones, and later versions the standard ones.
// @ts-ignore `skipLibCheck` allows this in the declarations of a dependency.
import type { Bytes } from "not-installed";
interface Chunk {
  data: Bytes;
  size: number;
}
expectType<string[]>(Object.keys(some<Chunk>()).map((key) => key.trim()));
expectType<number[]>(Object.values(some<Chunk>()).map((_, index) => index));
expectType<Keyed.Keys<"data">>(Object.keys(some<{ data: Bytes }>()));

// A guard whose type is wider than the items can be named, and written in the call.
expectType<Keyed.List<"width", "width" | "depth">>(
  Object.keys(size).filter<"width" | "depth">((key): key is "width" | "depth" => key !== "height"),
);
