// Merging an overload also declares its method. These last parameters keep the method uncallable
// under a `lib` that lacks it. Each looks for another member of the same edition of the language.

export type NeedsEs2016 = "includes" extends keyof unknown[] ? [] : [needsLibEs2016: never];

export type NeedsEs2017 = "getOwnPropertyDescriptors" extends keyof ObjectConstructor ? [] : [needsLibEs2017: never];

export type NeedsEs2019 = "flatMap" extends keyof unknown[] ? [] : [needsLibEs2019: never];

export type NeedsEs2022 = "hasIndices" extends keyof RegExp ? [] : [needsLibEs2022: never];

/** The type of `Symbol[Name]`, or `Otherwise` under a `lib` that lacks it. */
export type WellKnownSymbol<Name extends string, Otherwise = never> = typeof globalThis extends {
  Symbol: Record<Name, infer Found>;
}
  ? Found
  : Otherwise;
