import type { IsAny } from "./logic";

// The `dictionary` add-on declares no overloads, because the entry that loads last would hide the other's.
// It marks its interface, and the overloads of the base entries read the mark.

/** True for a `Keyed.Dictionary`. */
export type IsDictionary<T> = IsAny<T> extends true ? false : T extends unknown ? IsMarked<Required<T>> : never;

type IsMarked<T> = T extends { " holds": unknown } ? true : false;

/** What a `Keyed.Dictionary` holds. */
export type HeldBy<T> = T extends { " holds"?: infer Value } ? Value : never;
