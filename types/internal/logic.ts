// No conditional type may have its checked literal for a result, as in `true extends X ? true : false`. The compiler
// reads that result as `true & X` and works out the constraint of `X`, which can compare every type of a package with
// every other. On `includes`, that stalls it on Immutable.

/** True when the condition is true for every member of a union. */
export type All<Condition> = Condition | true extends true ? true : false;

/** True when the condition is true for at least one member of a union. */
export type Some<Condition> = true | 0 extends Condition | 0 ? true : false;

/** True when the condition is true for no member of a union. */
export type Not<Condition> = true extends Condition ? false : true;

/** True when every value of `A` is a `B`. */
export type Fits<A, B> = [A] extends [B] ? true : false;

/** `any` fits nearly every test, so it needs a test of its own. */
export type IsAny<T> = 0 extends 1 & T ? true : false;

/** `never` fits every test, so it needs a test of its own. */
export type IsNever<T> = [T] extends [never] ? true : false;

/** True for one and the same type. Unlike `Fits`, it resolves for a generic type and tells `any` apart. */
export type IsSame<A, B> = Left<A> extends Right<B> ? true : false;

/** Two names, because the compiler compares two uses of one alias more loosely. */
type Left<A> = <T>() => T extends A ? 1 : 0;

type Right<B> = <T>() => T extends B ? 1 : 0;

/** True for a union: it is more than one of its members. */
export type IsUnion<T, Whole = T> = "less" extends (T extends unknown ? ([Whole] extends [T] ? never : "less") : never)
  ? true
  : false;

/** True when the value, or a member of its union, is a function. */
export type IsFunction<Value> = IsAny<Value> extends true ? false : Some<Value extends Function ? true : false>;
