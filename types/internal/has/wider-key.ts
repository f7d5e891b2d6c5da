// These conditions test `Key[] extends Stored[]`, and not the usual `[Key] extends [Stored]`. They are also used on `Array`,
// where a tuple or an `Extract` in a condition makes the compiler take two equal tuple types for different ones.

/** True when `Key` is not a `Stored` for certain, but may be one: `string` against `"a" | "b"`. */
export type IsWider<Key, Stored> = Key[] extends Stored[] ? false : Overlaps<Key, Stored>;

/** True when `Key` is not a `Stored` for certain. */
export type IsForeign<Key, Stored> = Key[] extends Stored[] ? false : true;

/** A key that may be a `Stored`. Any other is refused. */
export type IfOverlapping<Key, Stored> = Key[] extends Stored[]
  ? never
  : Overlaps<Key, Stored> extends true
    ? Key
    : never;

/**
 * True when a check can narrow a wider key. A predicate also removes the stored
 * type from the else branch, which is wrong for a key that is merely absent.
 * So no member of `Key` may be of the stored type.
 */
export type CanNarrowWider<Key, Stored> = Key[] extends Stored[]
  ? false
  : "fits" extends MemberFits<Key, Stored> | PartOfUnknownFits<Key, Stored>
    ? false
    : Overlaps<Key, Stored>;

/** In an else branch, the compiler takes `unknown` for the union of `{}`, `null` and `undefined`. */
type PartOfUnknownFits<Key, Stored> = unknown extends Key
  ? MemberFits<Stored, null | void> | MemberFits<(object | string | number | symbol)[], Stored[]>
  : never;

/** What a wider key is once it has been found. Every call works this out, so the usual key is settled first. */
export type FoundAmong<Key, Stored> = Extract<
  Key[] extends Stored[] ? never : Stored extends Key ? Stored : Stored & Key,
  Key
>;

/** One of the two types has a member that fits the other. */
type Overlaps<A, B> = "fits" extends MemberFits<A, B> | MemberFits<B, A> ? true : false;

type MemberFits<A, B> = A extends B ? "fits" : never;
