import type { IsLiteral, IsSingleKey } from "../keys/single-key";
import type { Source } from "../lib";
import type { All, IsAny, IsNever, Not } from "../logic";

export type Entry<Key extends PropertyKey = PropertyKey> = readonly [Key, unknown];

/** The entries that an array, a Map or another iterable gives. */
export type EntryIn<List> = List extends readonly unknown[]
  ? List[number]
  : List extends Source<infer Item>
    ? Item
    : never;

type KeyIn<Item> = Item extends Entry ? Item[0] : never;

/** Open keys, such as `string`, keep the standard type. So does a list without entries. */
export type HasLiteralKeys<Item> =
  IsAny<Item> extends true ? false : All<Not<IsNever<KeyIn<Item>>> | IsLiteral<KeyIn<Item>>>;

/** Only a tuple of fixed length with one known key in each place is sure to fill every key. */
type FillsEveryKey<List> = List extends readonly unknown[]
  ? All<IsSingleKey<List["length"]> | { [Place in keyof List]: IsSingleKey<KeyIn<List[Place]>> }[number]>
  : false;

type ObjectFrom<List> = List extends unknown
  ? FillsEveryKey<List> extends true
    ? { [Item in Extract<EntryIn<List>, Entry> as Item[0]]: Item[1] }
    : { [Item in Extract<EntryIn<List>, Entry> as Item[0]]?: Item[1] }
  : never;

/**
 * The result for `List`. The first branch is never taken. Through it the wanted type shapes the values, also when
 * the call moves on: the compiler types a callback once, under the first overload that it tries.
 */
export type Shaped<List, Value> = [List] extends [never] ? { [key: string]: Value } : ObjectFrom<List>;
