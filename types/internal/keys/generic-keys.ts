import type { IsSame } from "../logic";

/**
 * True when the keys of `T` depend on a type parameter. A condition on a generic type never resolves, so this one is
 * on an object that holds it. To rule a branch out, the compiler reads each type parameter as `any`, and a property
 * whose name is `any` is not there. `Now` is a type parameter of the overload, which puts the test off until a call.
 */
export type IsGeneric<T, Now extends "now"> = Probe<T>[Now] extends { holds: { concrete: 0 } } ? false : true;

type Probe<T> = { now: { holds: { [Name in "concrete" as keyof T extends unknown ? Name : never]: 0 } } };

/** True for `Record<Key, V>` with a generic `Key`. */
export type IsGenericRecord<T, Key, Now extends "now"> = IsGeneric<T, Now> extends true ? IsSame<keyof T, Key> : false;
