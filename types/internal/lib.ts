import type { InferenceOnly } from "./overloads";

// An overload of `Object.values` also declares that method, even where the project's `lib` is too old to have it.
// These conditions keep such a method from being called. Each detects an edition by another of its members.

export type WithEs2015<Condition> = "copyWithin" extends keyof unknown[] ? Condition : false;

export type WithEs2016<Condition> = "includes" extends keyof Uint8Array ? Condition : false;

export type WithEs2017<Condition> = "getOwnPropertyDescriptors" extends keyof ObjectConstructor ? Condition : false;

export type WithEs2019<Condition> = "flatMap" extends keyof unknown[] ? Condition : false;

export type WithEs2022<Condition> = "hasIndices" extends keyof RegExp ? Condition : false;

export type WithEs2024<Condition> = typeof globalThis extends { Map: { groupBy: unknown } } ? Condition : false;

/** The `this` of a standard signature. Under a `lib` that lacks the method, the error of a call prints this text. */
export type Since<HasIt, Edition extends string, This = unknown> = HasIt extends true
  ? This
  : `Set lib to ${Edition} or later`;

/**
 * `Since` for a method that a project can have without the member by which we detect its edition: `lib: ["es2022.object"]`
 * has `hasOwn`, but no `hasIndices`. A call then skips our signature and reaches the library's own. But `bind` and `call`
 * read only ours, so for them the `this` must stay `unknown`.
 */
export type SinceInCalls<HasIt, Edition extends string, For> = [For] extends [never] ? Since<HasIt, Edition> : unknown;

/** The last parameter of that signature. Where the method is missing it adds nothing, so that a call fails on `this` with that text. */
export type StandardOnly<HasIt, For> = HasIt extends true ? InferenceOnly<For> : [];

/** The type of `Symbol`, which the `es5` lib lacks. */
export type Symbols = typeof globalThis extends { Symbol: infer Found } ? Found : {};

/** @ts-ignore The `es5` lib has no `Iterable`. The overloads that take one cannot be called there anyway. */
export type Source<T> = Iterable<T>;
