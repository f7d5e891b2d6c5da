/** The declared keys of every member of a union. */
export type DeclaredKey<T> = T extends unknown ? MemberKey<T> : never;

/** Those of one member, without the marker of `Keyed.Own`. */
type MemberKey<T> = " own" extends keyof T ? Exclude<keyof T, " own"> : keyof T;

/** The property that a key names at run time: `4`, `"4"` and an enum member with that value all name `"4"`. */
export type NameOf<Key> = Key extends string | number ? `${Key}` : Key;

/** The number that a string key spells, if it spells one. */
export type AsNumber<Key> = Key extends `${infer N extends number}` ? N : never;

/** The keys that `Object.keys` returns: no symbols, and numbers as strings. */
export type KeyOf<T> = T extends unknown ? `${MemberKey<T> & number}` | (MemberKey<T> & string) : never;

/** The values under those keys. An optional key that is listed is present. */
export type ValueOf<T> = T extends unknown ? Required<T>[Listed<T>] : never;

/** One `[key, value]` pair for each of those keys. */
export type EntryOf<T> = T extends unknown ? Pair<Required<T>, Listed<T>> : never;

type Pair<T, Key extends keyof T> = Key extends number ? [`${Key}`, T[Key]] : [Key, T[Key]];

/** The keys of one member that are not symbols. */
type Listed<T> = AsKeyOf<T, MemberKey<T> & (string | number)>;

/**
 * `Key`, in a form that the compiler accepts as an index of `T`. `Extract` would test each key by itself, which is slow for a large
 * table. An intersection with `keyof T` would multiply the keys by themselves once a pattern is among them.
 * And `infer Key extends keyof T` cannot be written into a user's `.d.ts`.
 */
type AsKeyOf<T, Key> = [Key] extends [keyof T] ? Key : never;
