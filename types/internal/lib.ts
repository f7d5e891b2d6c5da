// Merging an overload also declares its method. These keep the method uncallable under a `lib` that lacks it.
// Each looks for another member of the same edition of the language.

export type NeedsEs2015 = "copyWithin" extends keyof unknown[] ? [] : [needsLibEs2015: never];

export type NeedsEs2016 = "includes" extends keyof Uint8Array ? [] : [needsLibEs2016: never];

export type WithEs2016<Condition> = NeedsEs2016 extends [] ? Condition : false;

export type WithEs2017<Condition> = "getOwnPropertyDescriptors" extends keyof ObjectConstructor ? Condition : false;

export type WithEs2019<Condition> = "flatMap" extends keyof unknown[] ? Condition : false;

export type WithEs2022<Condition> = "hasIndices" extends keyof RegExp ? Condition : false;

export type WithEs2024<Condition> = typeof globalThis extends { Map: { groupBy: unknown } } ? Condition : false;

/** The type of `Symbol`, which the `es5` lib lacks. */
export type Symbols = typeof globalThis extends { Symbol: infer Found } ? Found : {};

/** @ts-ignore The `es5` lib has no `Iterable`. The overloads that take one cannot be called there anyway. */
export type Source<T> = Iterable<T>;
