// Each overload of a list's methods, by the call that needs it.
import { expectType } from "tsd";
import "../dist/object-iteration";

type Side = "width" | "height";
type Sides = Keyed.List<Side, string>;
declare const size: { width: number; height: number }, box: { depth: number }, text: string, flag: boolean;
declare function some<T>(): T;
const keys = Object.keys(size);
const entries = Object.entries(size);
const either = flag ? keys : Object.keys(box);

// An exact item keeps the list exact. Any other item of the standard type is taken too.
expectType<Keyed.Keys<Side>>(keys.fill("width"));
expectType<string[]>(keys.fill(text));
expectType<Sides>(keys.splice(0, 1, text));
expectType<Sides>(keys.with(0, "width"));
expectType<Sides>(keys.toSpliced(0, 1, "width"));
expectType<string[]>(keys.toSpliced(0, 1, text));

// filter
expectType<Keyed.List<"width", string>>(keys.filter(some<(key: Side) => key is "width">()));
expectType<Keyed.List<"width", string>>(keys.filter(some<(key: string) => key is "width">()));
expectType<typeof either>(either.filter((key) => key.length > 1));

// A generic guard on entries.
declare function hasValue<V>(entry: [string, V | undefined]): entry is [string, V];
for (const [key, value] of Object.entries(some<{ page: number; term?: string }>()).filter(hasValue)) {
  expectType<"page" | "term">(key);
  expectType<string | number>(value);
}

// If the values have one type, each entry is still a pair.
const present = Object.entries(size).filter(hasValue);
present.forEach((entry) => {
  expectType<["width", number] | ["height", number]>(entry);
  [...entry, true] satisfies [string, number, boolean];
  const [, ...rest] = entry;
  expectType<[number]>(rest);
});
// A guard that rules some values out still narrows them, and mixed entries stay an intersection.
for (const [, value] of Object.entries(some<{ a: number | undefined }>()).filter(hasValue<number>))
  expectType<number>(value);
for (const entry of Object.entries(some<{ a: 1; b: 2 }>()).filter(hasValue))
  expectType<[string, 1 | 2] & (["a", 1] | ["b", 2])>(entry);

// What a generic guard leaves of the values can take their place.
export function narrowed<Kept extends number>(isKept: (value: number) => value is Kept) {
  interface Counts {
    open: number;
  }
  let values = Object.values(some<Counts>());
  values = values.filter(isKept);
  expectType<Keyed.Values<number>>(values);
}

// A guard of a generic type leaves a list like any other.
export function wanted<Key extends string>(isWanted: (key: string) => key is Key) {
  let kept = keys.filter(isWanted);
  expectType<Keyed.List<Key & Side, Key>>(kept);
  kept = kept.slice(1);
}

// A list, or an empty array.
const state = flag ? { keys, size } : { keys: [], size: null };
expectType<Side[]>([...state.keys.filter(Boolean)]);

// reduce and reduceRight: the total is an item, a standard item, or something else.
expectType<Side>(keys.reduce((top, key) => (size[key] > size[top] ? key : top)));
expectType<Side>(keys.reduceRight((top, key) => (size[key] > size[top] ? key : top)));
expectType<Side>(keys.reduce((top, key) => (size[key] > size[top] ? key : top), "width"));
expectType<Side>(keys.reduceRight((top, key) => (size[key] > size[top] ? key : top), "width"));
expectType<[string, number]>(entries.reduce((top, entry) => (entry[1] > top[1] ? entry : top), ["", 0]));
expectType<[string, number]>(entries.reduceRight((top, entry) => (entry[1] > top[1] ? entry : top), ["", 0]));
expectType<string>(keys.reduce((line, key) => `${line}, ${key}`));
expectType<string>(keys.reduceRight((line, key) => `${line}, ${key}`));
interface Size {
  width: number;
}
expectType<string>(Object.values(some<Size>()).reduce((line, side) => line + side.toFixed(), text));
expectType<string>(Object.values(some<Size>()).reduceRight((line, side) => line + side.toFixed(), text));

// The same on a union of lists.
expectType<Side | "depth">(either.reduce((a, b) => (a < b ? a : b)));
expectType<Side | "depth">(either.reduceRight((a, b) => (a < b ? a : b)));
expectType<number>(either.reduce((sum, key) => sum + key.length, 0));
expectType<number>(either.reduceRight((sum, key) => sum + key.length, 0));
expectType<string>(either.reduce((line, key) => `${line}, ${key}`));
expectType<string>(either.reduceRight((line, key) => `${line}, ${key}`));

// Inference pairs the signatures of two types from the end. So each method must end with those of `Array`.
type LastOne<Method> = Method extends (...last: infer A) => unknown ? [A] : never;
type LastTwo<Method> = Method extends { (...a: infer A): unknown; (...b: infer B): unknown } ? [A, B] : never;
type LastThree<Method> = Method extends { (...a: infer A): unknown; (...b: infer B): unknown; (...c: infer C): unknown }
  ? [A, B, C]
  : never;
expectType<LastOne<Side[]["fill"]>>(some<LastOne<Sides["fill"]>>());
expectType<LastTwo<Side[]["splice"]>>(some<LastTwo<Sides["splice"]>>());
expectType<LastTwo<Side[]["toSpliced"]>>(some<LastTwo<Sides["toSpliced"]>>());
expectType<LastOne<Side[]["with"]>>(some<LastOne<Sides["with"]>>());
expectType<LastTwo<Side[]["filter"]>>(some<LastTwo<Sides["filter"]>>());
expectType<LastThree<Side[]["reduce"]>>(some<LastThree<Sides["reduce"]>>());
expectType<LastThree<Side[]["reduceRight"]>>(some<LastThree<Sides["reduceRight"]>>());

// @ts-expect-error a guard must take every item
keys.filter((key: "depth"): key is "depth" => key === "depth");

// What infers from a method reads its last signature, which takes an exact item and a standard one.
type Mixed = Keyed.List<number, string>;
expectType<number | string>(some<Parameters<Mixed["includes"]>[0]>());
expectType<number | string>(some<Parameters<Mixed["indexOf"]>[0]>());
expectType<number | string>(some<Parameters<Mixed["lastIndexOf"]>[0]>());
expectType<Side | ConcatArray<Side>>(some<Parameters<Sides["concat"]>[0]>());
expectType<typeof either>(either.filter((key) => key.length > 1, null));
