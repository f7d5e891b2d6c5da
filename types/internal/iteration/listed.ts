import type { KeyOf, ValueOf } from "../keys/declared-keys";
import type { HasKnownKeys, IsLiteralType } from "../keys/known-keys";
import type { IsNever, Not, Some } from "../logic";

/** An object with nothing but symbol keys would give a list of `never`. */
export type CanList<T> = [HasKnownKeys<T>] extends [true] ? Not<IsNever<KeyOf<T>>> : false;

/** A call that matches no overload takes its type from the first. It gets the standard one, so that no error follows. */
export type IfListed<T, Exact, Standard> = CanList<T> extends true ? Exact : Standard;

/**
 * The standard library gives `any[]` for an interface, so that list must stay open to any search. It gives a plain
 * array for an object literal. Promises get a plain array too, because `Promise.all` unwraps no other.
 */
export type ValueList<T> =
  Some<IsLiteralType<T> | HoldsPromise<ValueOf<T>>> extends true ? ValueOf<T>[] : Keyed.Values<ValueOf<T>>;

type HoldsPromise<Value> = Not<IsNever<Extract<Value, PromiseLike<unknown>>>>;
