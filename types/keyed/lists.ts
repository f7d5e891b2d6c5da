import type {
  AfterAddOn,
  EntriesOnly,
  Inferred,
  iterator,
  ItemOrKept,
  IteratorOf,
  KeepsEveryEntry,
  LooseStep,
  Step,
} from "../internal/iteration/list";
import type { ListBase } from "../internal/iteration/list-base";
import type { Since, WithEs2015, WithEs2016 } from "../internal/lib";
import type { IsUnion } from "../internal/logic";
import type { AtTheCall, InCalls, Inference, When } from "../internal/overloads";

declare global {
  namespace Keyed {
    /** What `Object.keys` returns: an array of `Key` whose methods, such as `includes`, still accept any string. */
    interface Keys<Key> extends List<Key, string> {}

    /** What `Object.entries` returns: an array of `Entry` whose methods still accept any string as a key. */
    interface Entries<Entry extends [unknown, unknown]> extends List<Entry, [string, Entry[1]]> {}

    /** What `Object.values` returns for an interface: an array of `Value` whose methods still accept anything. */
    // @ts-ignore A copy of release 0.1 gives it another base.
    interface Values<Value> extends List<Value, any> {}

    /** An array of `Item` whose methods also accept `Standard`, the type that its items have without keyed-types. */
    // @ts-ignore Two copies of the pack bring a base each. The first one counts.
    interface List<Item, Standard> extends ListBase<Item, Standard> {
      // The order of the overloads matters. Most methods have two parts:
      // first the overloads that take a `Standard`, and then the signatures of `Array`, with which each method must end.
      // Where a call should prefer one of those last signatures, it stands at the top once more.

      // Every array has this member, from `Object`. Naming it here gives a list one more than `Array` declares. Without that,
      // `no-unnecessary-type-assertion` takes the two for the same, and deletes the cast in `Object.keys(size) as Side[]`.
      // An optional member would not do: a plain array would no longer be a subtype, and `flag ? list : array` would change.
      isPrototypeOf: Object["isPrototypeOf"];

      includes<For extends Inference = never>(
        this: Since<WithEs2016<true>, "es2016", AfterAddOn>,
        item: InCalls<For, Standard>,
        fromIndex?: number,
      ): boolean;
      includes(
        this: Since<WithEs2016<true>, "es2016", AfterAddOn>,
        item: Item | Inferred<Item, Standard>,
        fromIndex?: number,
      ): boolean;
      indexOf<For extends Inference = never>(item: InCalls<For, Standard>, fromIndex?: number): number;
      indexOf(item: Item | Inferred<Item, Standard>, fromIndex?: number): number;
      lastIndexOf<For extends Inference = never>(item: InCalls<For, Standard>, fromIndex?: number): number;
      lastIndexOf(item: Item | Inferred<Item, Standard>, fromIndex?: number): number;

      push(...items: Standard[]): number;
      push(...items: Item[]): number;
      unshift(...items: Standard[]): number;
      unshift(...items: Item[]): number;

      fill(this: Since<WithEs2015<true>, "es2015">, item: Item, start?: number, end?: number): this;
      fill(this: Since<WithEs2015<true>, "es2015">, item: Standard, start?: number, end?: number): Standard[];
      fill(this: Since<WithEs2015<true>, "es2015">, item: Item, start?: number, end?: number): this;

      splice(start: number, deleteCount: number, ...items: Standard[]): List<Item, Standard>;
      splice(start: number, deleteCount?: number): List<Item, Standard>;
      splice(start: number, deleteCount: number, ...items: Item[]): List<Item, Standard>;

      concat(...items: (Item | ConcatArray<Item>)[]): List<Item, Standard>;
      concat(...items: (Standard | ConcatArray<Standard>)[]): Standard[];
      concat(...items: ConcatArray<Item>[]): List<Item, Standard>;
      concat(...items: (Item | ConcatArray<Item>)[]): List<Item, Standard>;

      slice(start?: number, end?: number): List<Item, Standard>;
      reverse(): List<Item, Standard>;

      // The plain signature, for the editor. Without `_`, a union of a list and an array would share it, and call it.
      filter<_>(
        this: never,
        predicate: (item: Item, index: number, array: Item[]) => unknown,
        thisArg?: any,
      ): List<Item, Standard>;
      // For a union of lists, which needs a signature that all members share. So it mentions `this`, and not `Item`.
      // It asks for `ArrayLike`, because a list would be compared with an array method by method.
      filter<Several extends ArrayLike<unknown>>(
        this: Several,
        predicate: (item: Several[number], index: number, array: Several[number][]) => unknown,
        thisArg?: {} | null,
        ...when: When<IsUnion<Several>>
      ): Several;
      // A guard that keeps some of the exact items. It is tried before the next, so that the result still takes a `Standard`.
      filter<Kept extends Item>(
        predicate: (item: Item, index: number, array: Item[]) => item is Kept,
        thisArg?: any,
      ): List<Kept, Standard>;
      // A guard that every entry passes by its type, as a generic one does. The next would make each an intersection of tuples,
      // which a spread and a rest pattern do not take for a pair. It takes no `thisArg`: where the
      // condition resolves early, a user's `.d.ts` would get a required parameter after that optional one.
      filter<Kept extends Standard, Now extends "now" = "now">(
        predicate: (item: ItemOrKept<Item, Kept, Now>, index: number, array: Item[]) => item is Kept,
        ...when: When<KeepsEveryEntry<Item, Kept, Standard>>
      ): List<Item, Standard>;
      // A guard that was written for the standard type, such as `(entry: [string, unknown]) => entry is [string, string]`.
      filter<Kept extends Standard, Now extends "now" = "now">(
        predicate: (item: ItemOrKept<Item, Kept, Now>, index: number, array: Item[]) => item is Kept,
        thisArg?: any,
      ): AtTheCall<List<Kept & Item, Kept>, Now>;
      // The two signatures of `Array`: with a guard, and with any other test.
      filter<Kept extends Item>(
        predicate: (item: Item, index: number, array: Item[]) => item is Kept,
        thisArg?: any,
      ): List<Kept, Standard>;
      filter(predicate: (item: Item, index: number, array: Item[]) => unknown, thisArg?: any): List<Item, Standard>;

      // @repeat as reduceRight
      // The plain signature, for the editor.
      reduce(this: never, step: Step<Item, Item>): Item;
      // For a union of lists, as in `filter`: without a start value,
      reduce<Several extends ArrayLike<unknown>>(
        this: Several,
        step: Step<Several[number], Several[number]>,
        ...when: When<IsUnion<Several>>
      ): Several[number];
      // with a start value of any type,
      reduce<Several extends ArrayLike<unknown>, Total>(
        this: Several,
        step: Step<Total, Several[number]>,
        start: Total,
        ...when: When<IsUnion<Several>>
      ): Total;
      // and with a total of the standard type.
      reduce<Several extends ArrayLike<unknown>>(
        this: Several,
        step: LooseStep<Standard, Several[number]>,
        start?: Standard,
        ...when: When<IsUnion<Several>>
      ): Standard;
      // The total is one of the items, as when the callback picks the longest key. Without a start value, and with one.
      reduce(step: Step<Item, Item>): Item;
      reduce(step: Step<Item, Item>, start: Item): Item;
      // Entries with a start such as `["", 0]`. The next overload would read that as an array, and not as a pair.
      reduce(step: Step<Standard, Item>, start: Standard & EntriesOnly<Standard>): Standard;
      // A total of its own type, such as a sum or an object. It is tried before the next, which would widen it.
      reduce<Total>(step: Step<Total, Item>, start: Total): Total;
      // A total of the standard type, as when the callback joins keys into a string. Inference must not see it.
      reduce<For extends Inference = never>(
        step: InCalls<For, LooseStep<Standard, Item>>,
        start?: InCalls<For, Standard>,
      ): Standard;
      // The three signatures of `Array`.
      reduce(step: Step<Item, Item>): Item;
      reduce(step: Step<Item, Item>, start: Item): Item;
      reduce<Total>(step: Step<Total, Item>, start: Total): Total;

      // A loop calls the first signature. Inference reads the last, so that
      // `new Set(keys)` and `new Map(entries)` keep their standard types.
      [iterator](): IteratorOf<Item>;
      [iterator](inferenceOnly: never): IteratorOf<Inferred<Item, Standard>>;
    }
  }
}
