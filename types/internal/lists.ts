import type { NeedsEs2016, WellKnownSymbol } from "./lib";
import type { IsUnion, When } from "./logic";

/** `Symbol.iterator`, under a name that also compiles with a `lib` that has no symbols. */
declare const iterator: WellKnownSymbol<"iterator", " iterator">;

/** What an array of `T` iterates with. Its name differs between compilers. */
type IteratorOf<T> = T[] extends Record<typeof iterator, () => infer Found> ? Found : never;

declare global {
  namespace Keyed {
    /** What `Object.keys` returns: an array of `Key` that still takes any string. */
    interface Keys<Key> extends List<Key, string> {}

    /** What `Object.entries` returns: an array of `Entry` that still takes any string as a key. */
    interface Entries<Entry extends [unknown, unknown]> extends List<Entry, [string, Entry[1]]> {}

    /** What `Object.values` returns for an interface: an array of `Value` that can be searched for anything. */
    interface Values<Value> extends Array<Value> {
      includes(item: unknown, fromIndex?: number, ...lib: NeedsEs2016): boolean;
      includes(item: Value, fromIndex?: number, ...lib: NeedsEs2016): boolean;
      indexOf(item: unknown, fromIndex?: number): number;
      indexOf(item: Value, fromIndex?: number): number;
      lastIndexOf(item: unknown, fromIndex?: number): number;
      lastIndexOf(item: Value, fromIndex?: number): number;
    }

    /** An array that gives out `Item` and takes in `Standard`, the type its items have without this pack. */
    interface List<Item, Standard> extends Array<Item> {
      // A generic overload keeps each search fitting `Array` when another package, such as ts-reset, widens it there.
      includes<Sought extends Standard>(item: Sought, fromIndex?: number, ...lib: NeedsEs2016): boolean;
      includes(item: Item | Standard, fromIndex?: number, ...lib: NeedsEs2016): boolean;
      indexOf<Sought extends Standard>(item: Sought, fromIndex?: number): number;
      indexOf(item: Item | Standard, fromIndex?: number): number;
      lastIndexOf<Sought extends Standard>(item: Sought, fromIndex?: number): number;
      lastIndexOf(item: Item | Standard, fromIndex?: number): number;

      push(...items: (Item | Standard)[]): number;
      unshift(...items: (Item | Standard)[]): number;
      concat(...items: ConcatArray<Item>[]): List<Item, Standard>;
      concat(...items: (Item | ConcatArray<Item>)[]): List<Item, Standard>;
      concat(...items: (Standard | ConcatArray<Standard>)[]): Standard[];

      // A call on a union of lists needs one signature that all members share, so the first mentions only `this`.
      filter<Several extends unknown[]>(
        this: Several,
        predicate: (item: Several[number], index: number, array: Several[number][]) => unknown,
        ...when: When<IsUnion<Several>>
      ): Several;
      filter<Kept extends Item>(
        predicate: (item: Item, index: number, array: Item[]) => item is Kept,
        thisArg?: any,
      ): List<Kept, Standard>;
      filter(predicate: (item: Item, index: number, array: Item[]) => unknown, thisArg?: any): List<Item, Standard>;

      slice(start?: number, end?: number): List<Item, Standard>;
      reverse(): List<Item, Standard>;

      // A loop calls the first signature. Inference reads the last, so that
      // `new Set(keys)` and `new Map(entries)` keep their standard types.
      [iterator](): IteratorOf<Item>;
      [iterator](inferenceOnly: never): IteratorOf<Standard>;
    }
  }
}
