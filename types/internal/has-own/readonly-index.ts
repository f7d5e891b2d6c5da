import type { IsSame, Some } from "../logic";

/** The key as a property of its own, which is read-only if the index signature that it comes from is. */
export type FromIndex<T, Key extends PropertyKey, Spelling, Value> =
  IsReadonlyAt<T, Spelling> extends true ? { readonly [Name in Key]: Value } : { [Name in Key]: Value };

type IsReadonlyAt<T, Key> = Some<IsReadonlyIndex<T, keyof T, Key>>;

type IsReadonlyIndex<T, Index extends keyof T, Key> = Index extends unknown
  ? Key extends Index
    ? IsSame<Pick<T, Index>, { readonly [Name in Index]: T[Name] }>
    : false
  : never;
