import type { All, Fits, IsAny, IsNever, Not } from "./logic";

/** True when `Key` is not a `Stored` for certain, but may be one: `string` against `"a" | "b"`. */
export type IsWider<Key, Stored> =
  IsAny<Key> extends true ? false : All<[Not<Fits<Key, Stored>>, Overlaps<Key, Stored>]>;

/**
 * True when a check can narrow a wider key. A predicate also removes the stored
 * type from the else branch, which is wrong for a key that is merely absent.
 * So no member of `Key` may be of the stored type.
 */
export type CanNarrowWider<Key, Stored> =
  IsAny<Key> extends true ? false : All<[IsWider<Key, Stored>, IsNever<Extract<Key, Stored>>]>;

/** What a wider key is once it has been found. */
export type FoundAmong<Key, Stored> = Extract<Stored extends Key ? Stored : Stored & Key, Key>;

/** One of the two types has a member that fits the other. */
type Overlaps<A, B> = Not<IsNever<Extract<A, B> | Extract<B, A>>>;
