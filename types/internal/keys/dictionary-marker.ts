import type { IsAny, IsNever, Not } from "../logic";

// The `dictionary` add-on declares no overloads, because the entry that loads last would hide the other's.
// It marks its interface, and the overloads of the base entries read the mark.

/** The mark is an index signature for keys that nobody uses. Unlike a property, it never shows in completions. */
export type Mark = ` keyed-types ${string}`;

/** True for a `Keyed.Dictionary`. Where the type is not loaded, the test costs nothing. */
export type IsDictionary<T> = "dictionary" extends keyof Keyed.AddOns ? EachIsMarked<T> : false;

type EachIsMarked<T> = IsAny<T> extends true ? false : T extends unknown ? IsMarked<T> : never;

/** `keyof` folds the mark into `string`; a mapped type shows it. */
type IsMarked<T> = string extends keyof T ? Not<IsNever<keyof { [Key in keyof T as Extract<Key, Mark>]: 0 }>> : false;

/** What a `Keyed.Dictionary` holds. */
export type HeldBy<T> = T extends Record<string, infer Value | undefined> ? Value : never;
