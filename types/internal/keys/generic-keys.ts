import type { IsSame } from "../logic";

/**
 * True when the keys of `T` depend on a type parameter.
 *
 * A condition on a generic `T` never resolves, so this tests an object that is made from `T`. For a concrete `T`, that object
 * has the property `concrete`. For a generic one, the compiler tries `any` for each type parameter, to see whether the test could
 * ever pass. The property's name is then `any`, which gives no property, so the compiler takes the false branch.
 *
 * `Now` is a type parameter of the overload. Without it, the test would already resolve in the declaration, where `T` is generic.
 */
export type IsGeneric<T, Now extends "now"> = Probe<T>[Now] extends { holds: { concrete: 0 } } ? false : true;

type Probe<T> = { now: { holds: { [Name in "concrete" as keyof T extends unknown ? Name : never]: 0 } } };

/** True for `Record<Key, V>` with a generic `Key`. */
export type IsGenericRecord<T, Key, Now extends "now"> = IsGeneric<T, Now> extends true ? IsSame<keyof T, Key> : false;
