import type { Symbols } from "../lib";
import type { IsAny, IsSame } from "../logic";
import type { LastResort } from "../overloads";

/** `Symbol.iterator`, under a name that also compiles with a `lib` that has no symbols. */
export declare const iterator: Symbols extends { iterator: infer Found } ? Found : " iterator";

/** What an array of `T` iterates with. Its name differs between compilers. */
export type IteratorOf<T> = T[] extends Record<typeof iterator, () => infer Found> ? Found : never;

/** What generic code takes the items of a list for: the standard type, unless that is `any`. */
export type Inferred<Item, Standard> = IsAny<Standard> extends true ? Item : Standard;

/** The callback of `reduce`. Read from an object, so that a hover shows it and not this name. */
export type Step<Total, Item> = { step: (total: Total, item: Item, index: number, array: Item[]) => Total }["step"];

/**
 * The same in method syntax, whose parameters are compared loosely. The compiler types the parameters of an inline callback
 * only once, for the first overload that it tries, and this still accepts a callback that got the exact types.
 */
export type LooseStep<Total, Item> = { step(total: Total, item: Item, index: number, array: Item[]): Total }["step"];

/** `never`, unless the list holds entries. In `reduce`, only their start, such as `["", 0]`, needs the standard type as its context. */
export type EntriesOnly<Standard> = IsAny<Standard> extends true ? never : Standard extends unknown[] ? unknown : never;

/**
 * What a guard of `filter` is given, where it may name a wider type than the items. Inferring `Kept` from this union
 * would match each item with every other. The index prevents that, and unlike `NoInfer` it does not show in hovers.
 * For `Now`, see `AtTheCall`.
 */
export type ItemOrKept<Item, Kept, Now> = [Item | Kept][Now extends "now" ? 0 : never];

/**
 * True when a guard names the standard type of some entries, and they all have one type of value. Mixed entries are left
 * to the intersection: some generic functions accept that, and would refuse a union of pairs.
 * Keys and values are ruled out first. A condition that waited for a generic item would make such lists unlike each other.
 */
export type KeepsEveryEntry<Item, Kept, Standard> = [EntriesOnly<Standard>] extends [never]
  ? false
  : IsSame<Kept, Standard> extends true
    ? HasEveryValue<Item, Standard>
    : false;

type HasEveryValue<Item, Standard> = Item extends [unknown, infer Value] ? IsSame<[string, Value], Standard> : false;

/** The `this` of a list's own `includes`. Those of `array-includes` go first, in whichever order the two are loaded. */
export type AfterAddOn = unknown[] extends { includes(value: unknown, ...rest: any): value is unknown }
  ? LastResort
  : unknown;
