import type { All, Fits, IsAny, IsUnion, Not, Some } from "./logic";

/** True for a type with exactly one value: a literal, an enum member or a unique symbol. */
export type IsSingleKey<Key> = IsAny<Key> extends true ? false : All<[Not<IsUnion<Key>>, Some<IsLiteral<Key>>]>;

/** A record keyed by a literal demands that key. One keyed by `string`, a pattern or a brand demands none. */
export type IsLiteral<Key> = Key extends PropertyKey
  ? Not<Fits<{}, Record<Key, never>>>
  : Key extends bigint | boolean | null | undefined
    ? Not<Fits<{}, Record<`${Key}`, never>>>
    : false;
