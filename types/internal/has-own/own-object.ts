import type { IndexMayBeMissing, OptionalIsExact } from "./compiler-options";
import type { IsInherited } from "./inherited";
import type { FromIndex } from "./readonly-index";
import type { AsNumber, NameOf } from "../keys/declared-keys";
import type { HeldBy, IsDictionary } from "../keys/dictionary-marker";
import type { All, Fits, IsAny, IsFunction, IsNever, Not, Some } from "../logic";
import type { Sealed } from "../overloads";
import type { IsSingleKey } from "../keys/single-key";

/** True when the check of one known key can narrow an object. */
export type CanNarrowObject<T, Key extends PropertyKey> = Sealed<
  IsFixedKeyOf<T, Key> extends true ? TeachesSomething<T, Key> : false
>;

/** A key with one value, on an object. */
type IsFixedKeyOf<T, Key> = IsSingleKey<Key> extends true ? All<Not<IsAny<T>> | Fits<T, object>> : false;

/** If the object already is what a success would show, the else branch would be `never`. */
type TeachesSomething<T, Key extends PropertyKey> = Not<Fits<T, WithKey<T, Key>> | IsNever<Owner<T, Key>>>;

/**
 * The object after a successful check. The else branch loses exactly the members that appear here unchanged.
 * `hasOwnProperty` works it out even to step aside, hence the first test.
 */
export type Owner<T, Key extends PropertyKey> = Sealed<
  IsFixedKeyOf<T, Key> extends true ? MarkUnsure<WithKey<T, Key>, T, Key> : T
>;

/** A member for which the check may fail is marked, so that it does not appear unchanged. */
type MarkUnsure<Member, T, Key extends PropertyKey> = Member extends unknown
  ? Some<MayFail<Extract<T, Member>, Key>> extends true
    ? Member & Keyed.Own<Key>
    : Member
  : never;

/** A check may fail for a key that is not required, and for one that may be inherited, such as a method. */
export type MayFail<T, Key extends PropertyKey> =
  T extends Has<Key, infer Value> ? Some<IsFunction<Value> | IsInherited<T, Key>> : true;

/** Not `Record`: the compiler lets `Record<string, V>` pass for `Record<"a", V>`. */
type Has<Key extends PropertyKey, Value = unknown> = { [Name in Key]: Value };

/** As with `in`: keep the members that declare the key, or add the key if none does. */
type WithKey<T, Key extends PropertyKey> =
  Some<Declares<T, Key>> extends true ? Declaring<T, Key> : Open<T, Key> & { [Name in Key]: unknown };

/** `{}` would vanish from the intersection, and the one key would pass for all. What it may be stays. */
type Open<T, Key> = T extends unknown ? (keyof T extends never ? T & MayOwn<Key> : T) : never;

/** A string owns its length and its indexes. No other primitive owns anything. */
type MayOwn<Key> = NameOf<Key> extends "length" | `${number}` ? object | string : object;

type Declaring<T, Key extends PropertyKey> = T extends unknown
  ? Declares<T, Key> extends true
    ? Present<T, Key>
    : never
  : never;

type Declares<T, Key extends PropertyKey> = T extends unknown
  ? ByIndex<T, Key> extends true
    ? true
    : Some<ByName<T, Key> | Privately<T, Key>>
  : never;

type ByName<T, Key extends PropertyKey> = Fits<Required<T>, Has<Key>>;

type ByIndex<T, Key> = Not<IsNever<IndexOf<T, Key>>>;

/** `keyof` does not show a private member, but a lookup finds its type. */
type Privately<T, Key extends PropertyKey> = Not<Fits<unknown, (T & Has<Key>)[Key]>>;

/** The spelling of the key that an index signature of `T` takes, if any. */
type IndexOf<T, Key> = Extract<Key | NameOf<Key> | AsNumber<Key>, keyof T>;

/** One member, without the `undefined` that only stood for "absent". */
type Present<T, Key extends PropertyKey> =
  IsDictionary<T> extends true
    ? T & FromIndex<T, Key, IndexOf<T, Key>, HeldBy<T>>
    : ByName<T, Key> extends true
      ? PresentByName<T, Key>
      : PresentByIndex<T, Key>;

type PresentByName<T, Key extends PropertyKey> =
  All<OptionalIsExact | Not<Fits<T, Has<Key>>>> extends true
    ? T & { [Name in keyof T as NameOf<Name> extends NameOf<Key> ? Name : never]-?: T[Name] }
    : T;

type PresentByIndex<T, Key extends PropertyKey> =
  All<IndexMayBeMissing | ByIndex<T, Key>> extends true
    ? T & FromIndex<T, Key, IndexOf<T, Key>, T[IndexOf<T, Key>]>
    : T;
