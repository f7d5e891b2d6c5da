/** The declared keys of every member of a union, without the marker of `Keyed.Own`. */
export type DeclaredKey<T> = T extends unknown ? (" own" extends keyof T ? Exclude<keyof T, " own"> : keyof T) : never;

/** The property that a key names at run time: `4`, `"4"` and an enum member with that value all name `"4"`. */
export type NameOf<Key> = Key extends string | number ? `${Key}` : Key;

/** The number that a string key spells, if it spells one. */
export type AsNumber<Key> = Key extends `${infer N extends number}` ? N : never;

/** The keys that `Object.keys` returns: no symbols, and numbers as strings. */
export type KeyOf<T> = T extends unknown ? `${DeclaredKey<T> & number}` | (DeclaredKey<T> & string) : never;

/** The values under those keys. */
export type ValueOf<T> = T extends unknown ? Filled<T>[Listed<T>] : never;

/** One `[key, value]` pair for each of those keys. */
export type EntryOf<T> = T extends unknown ? Pair<Filled<T>, Listed<T>> : never;

type Pair<T, Key extends keyof T> = Key extends number ? [`${Key}`, T[Key]] : [Key, T[Key]];

type Listed<T> = DeclaredKey<T> & keyof Filled<T> & (string | number);

/** An optional key that is listed is present. `Required` costs work for each key, so it is used only where it may matter. */
type Filled<T> = undefined[] extends T[keyof T][] ? Required<T> : T;
