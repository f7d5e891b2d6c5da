import type { EntryOf, KeyOf, ValueOf } from "./internal/declared-keys";
import type { HeldBy, IsDictionary } from "./internal/dictionary-marker";
import type { HasKnownKeys, IsLiteralType } from "./internal/known-keys";
import type { NeedsEs2017 } from "./internal/lib";
import "./internal/lists";
import type { IsNever, Not, Some, When } from "./internal/logic";

/** An object with nothing but symbol keys would give a list of `never`. */
type CanList<T> = [HasKnownKeys<T>] extends [true] ? Not<IsNever<KeyOf<T>>> : false;

/** `Object.values` and `Object.entries` also need a `lib` that has them. */
type WithEs2017<Condition> = NeedsEs2017 extends [] ? Condition : false;

/** A call that matches no overload takes its type from the first. It gets the standard one, so that no error follows. */
type IfListed<T, Exact, Standard> = CanList<T> extends true ? Exact : Standard;

/**
 * The standard library gives `any[]` for an interface, so that list must stay open to any search. It gives a plain
 * array for an object literal. Promises get a plain array too, because `Promise.all` unwraps no other.
 */
type ValueList<T> =
  Some<IsLiteralType<T> | HoldsPromise<ValueOf<T>>> extends true ? ValueOf<T>[] : Keyed.Values<ValueOf<T>>;

type HoldsPromise<Value> = Not<IsNever<Extract<Value, PromiseLike<unknown>>>>;

// The type parameter `_` leaves a call with one type argument, `Object.values<V>(o)`, to the standard signature.
// Each group ends with the standard signatures, because `bind`, `Parameters` and callbacks read the last one.
declare global {
  interface ObjectConstructor {
    /**
     * Returns an object's own enumerable string keys, typed as the keys it declares.
     *
     * @example
     * const size = { width: 4, height: 3 };
     * for (const key of Object.keys(size)) size[key] *= 2;
     */
    keys<T>(o: T, ...when: When<CanList<T>>): IfListed<T, Keyed.Keys<KeyOf<T>>, string[]>;

    /** Returns an object's own enumerable string keys. */
    keys(o: {}): string[];

    /**
     * Returns the values of an object's own enumerable string keys, typed as the values it declares.
     *
     * @example
     * interface Size { width: number; height: number }
     * declare const size: Size;
     * for (const side of Object.values(size)) side.toFixed();
     */
    values<T, _>(o: T, ...when: When<WithEs2017<CanList<T>>>): IfListed<T, ValueList<T>, any[]>;

    /**
     * Returns the values that a `Keyed.Dictionary` holds.
     *
     * @example
     * declare const stock: Keyed.Dictionary<number>; // from "keyed-types/dictionary"
     * for (const count of Object.values(stock)) count.toFixed();
     */
    values<T, _>(o: T, ...when: When<WithEs2017<IsDictionary<T>>>): HeldBy<T>[];

    /** Returns the values of an object's own enumerable string keys. */
    values<T>(o: { [s: string]: T } | ArrayLike<T>, ...lib: NeedsEs2017): T[];

    /** Returns the values of an object's own enumerable string keys. */
    values(o: {}, ...lib: NeedsEs2017): any[];

    /**
     * Returns an object's own enumerable string keys with their values. Checking the key narrows the value.
     *
     * @example
     * for (const [key, value] of Object.entries({ name: "Ada", age: 36 })) {
     *   if (key === "age") value.toFixed();
     * }
     */
    entries<T, _>(o: T, ...when: When<WithEs2017<CanList<T>>>): IfListed<T, Keyed.Entries<EntryOf<T>>, [string, any][]>;

    /**
     * Returns the keys of a `Keyed.Dictionary` with the values it holds.
     *
     * @example
     * declare const stock: Keyed.Dictionary<number>; // from "keyed-types/dictionary"
     * for (const [fruit, count] of Object.entries(stock)) fruit.repeat(count);
     */
    entries<T, _>(o: T, ...when: When<WithEs2017<IsDictionary<T>>>): [string, HeldBy<T>][];

    /** Returns an object's own enumerable string keys with their values. */
    entries<T>(o: { [s: string]: T } | ArrayLike<T>, ...lib: NeedsEs2017): [string, T][];

    /** Returns an object's own enumerable string keys with their values. */
    entries(o: {}, ...lib: NeedsEs2017): [string, any][];
  }
}
