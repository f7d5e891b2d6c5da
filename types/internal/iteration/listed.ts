import type { KeyOf, ValueOf } from "../keys/declared-keys";
import type { HasKnownKeys, Lacking, LiteralType } from "../keys/known-keys";
import type { IsNever, Not } from "../logic";
import type { Sealed } from "../overloads";

/** An object with nothing but symbol keys would give a list of `never`. */
export type CanList<T> = Sealed<HasKnownKeys<T> extends true ? (KeyOf<T> extends never ? false : true) : false>;

/**
 * `Exact` where the keys are known, and else `Standard`. The second matters for a wrong call, which may take its type from
 * this overload although it matches none. With the standard type, no further errors follow from it.
 * An indexed object hides the two types as `Sealed` does, and is faster for a very large list.
 */
export type IfListed<T, Exact, Standard> = { exact: Exact; standard: Standard }[CanList<T> extends true
  ? "exact"
  : "standard"];

/** The list that a call returns, or a plain array of its items where `plain-arrays` is loaded. */
type ListOrArray<List, Item> = "plainArrays" extends keyof Keyed.AddOns ? Item[] : List;

export type KeysOrArray<Key> = ListOrArray<Keyed.Keys<Key>, Key>;
export type ValuesOrArray<Value> = ListOrArray<Keyed.Values<Value>, Value>;
export type EntriesOrArray<Entry extends [unknown, unknown]> = ListOrArray<Keyed.Entries<Entry>, Entry>;

/**
 * The standard library gives `any[]` for an interface, so that list must stay open to any search. It gives a plain
 * array for an object literal. Promises get a plain array too, because `Promise.all` unwraps no other.
 */
export type ValueList<T> = T[] extends LiteralType[] ? ValueOf<T>[] : InterfaceValues<T>;

type InterfaceValues<T> = true extends HoldsPromise<T> ? ValueOf<T>[] : ValuesOrArray<ValueOf<T>>;

type HoldsPromise<T> =
  ValueOf<T> extends Lacking<"then"> ? false : Not<IsNever<Extract<ValueOf<T>, PromiseLike<unknown>>>>;
