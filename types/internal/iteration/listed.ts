import type { KeyOf, ValueOf } from "../keys/declared-keys";
import type { HasKnownKeys, LiteralType } from "../keys/known-keys";
import type { IsNever } from "../logic";
import type { Sealed } from "../overloads";

/** An object with nothing but symbol keys would give a list of `never`. */
export type CanList<T> = Sealed<HasKnownKeys<T> extends true ? (KeyOf<T> extends never ? false : true) : false>;

/**
 * A call that matches no overload takes its type from the first. It gets the standard one, so that no error follows.
 * This is `Sealed`, written out so that such a call on a generic type shows a short name.
 */
export type IfListed<T, Exact, Standard> = (CanList<T> extends true ? Exact : Standard) extends infer List
  ? List
  : never;

/**
 * The standard library gives `any[]` for an interface, so that list must stay open to any search. It gives a plain
 * array for an object literal. Promises get a plain array too, because `Promise.all` unwraps no other.
 */
export type ValueList<T> = [T] extends [LiteralType] ? ValueOf<T>[] : InterfaceValues<ValueOf<T>>;

type InterfaceValues<Value> =
  IsNever<Extract<Value, PromiseLike<unknown>>> extends true ? Keyed.Values<Value> : Value[];
