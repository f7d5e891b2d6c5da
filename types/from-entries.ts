import type { NeedsEs2019 } from "./internal/lib";
import type { All, IsAny, IsNever, Not, When } from "./internal/logic";
import type { IsLiteral, IsSingleKey } from "./internal/single-key";

/** @ts-ignore The `es5` lib has no `Iterable`. There the overloads below cannot be called anyway. */
type Source<T> = Iterable<T>;

type Entry<Key extends PropertyKey = PropertyKey> = readonly [Key, unknown];

/** The entries that an array, a Map or another iterable gives. */
type EntryIn<List> = List extends readonly unknown[] ? List[number] : List extends Source<infer Item> ? Item : never;

type KeyIn<Item> = Item extends Entry ? Item[0] : never;

/** Open keys, such as `string`, keep the standard type. So does a list without entries. */
type HasLiteralKeys<Item> =
  IsAny<Item> extends true ? false : All<[Not<IsAny<KeyIn<Item>> | IsNever<KeyIn<Item>>>, IsLiteral<KeyIn<Item>>]>;

/** Only a tuple of fixed length with one known key in each place is sure to fill every key. */
type FillsEveryKey<List> = List extends readonly unknown[]
  ? All<[IsSingleKey<List["length"]>, { [Place in keyof List]: IsSingleKey<KeyIn<List[Place]>> }[number]]>
  : false;

type ObjectFrom<List> = List extends unknown
  ? FillsEveryKey<List> extends true
    ? { [Item in Extract<EntryIn<List>, Entry> as Item[0]]: Item[1] }
    : { [Item in Extract<EntryIn<List>, Entry> as Item[0]]?: Item[1] }
  : never;

// `Key` keeps the literal keys of an inline list, and `[]` makes that list a tuple.
// The group ends with the standard signatures, because `bind`, `Parameters` and callbacks read the last one.
declare global {
  interface ObjectConstructor {
    /**
     * Returns an object made of key-value pairs, each literal key with its own value type. The keys
     * are required for a tuple, and optional for an array or other iterable, which may lack some.
     *
     * @example
     * const user = Object.fromEntries([["name", "Ada"], ["age", 36]]);
     * user.name.repeat(user.age);
     */
    fromEntries<Key extends PropertyKey, List extends Source<Entry<Key>> | []>(
      entries: List,
      ...when: When<NeedsEs2019 extends [] ? HasLiteralKeys<EntryIn<List>> : false>
    ): ObjectFrom<List>;

    /** Returns an object made of key-value pairs. */
    fromEntries<T = any>(entries: Source<readonly [PropertyKey, T]>, ...lib: NeedsEs2019): { [k: string]: T };

    /** Returns an object made of key-value pairs. */
    fromEntries(entries: Source<readonly any[]>, ...lib: NeedsEs2019): any;
  }
}
