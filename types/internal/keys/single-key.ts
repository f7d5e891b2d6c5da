import type { All, Fits, IsUnion, Not, Some } from "../logic";

/** True for a type with exactly one value: a literal, an enum member or a unique symbol. */
export type IsSingleKey<Key> = string extends Key ? false : IsUnion<Key> extends true ? false : Some<IsLiteral<Key>>;

/** A record keyed by a literal demands that key. One keyed by `string`, a pattern or a brand demands none. */
export type IsLiteral<Key> = Key extends PropertyKey
  ? Not<Fits<{}, Record<Key, never>>>
  : Key extends bigint | boolean | null | undefined
    ? Not<Fits<{}, Record<`${Key}`, never>>>
    : false;

/** True for strings and numbers that no list of literals spells out. A dictionary has no place for a symbol. */
export type IsOpenKey<Key> = All<Fits<Key, string | number> | Not<IsLiteral<Key>>>;
