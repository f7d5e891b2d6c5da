import type { IsSame, Some } from "../logic";

/** The key as a property of its own, which is read-only if the index signature that it comes from is. */
export type FromIndex<T, Key extends PropertyKey, Spelling, Value> =
  IsReadonlyAt<T, Spelling> extends true ? { readonly [Name in Key]: Value } : { [Name in Key]: Value };

/** TypeScript 5.4 drops the modifier from a `Pick`, so it sees only a type that is read-only throughout. */
type IsReadonlyAt<T, Key> = Some<IsSame<T, Readonly<T>> | IsReadonlyIndex<T, keyof T, Key>>;

type IsReadonlyIndex<T, Index extends keyof T, Key> = Index extends unknown
  ? Key extends Index
    ? IsSame<Pick<T, Index>, { readonly [Name in Index]: T[Name] }>
    : false
  : never;
