import type { IsUnion } from "../logic";

// A call on a union needs one signature that all members share. Overloads that mention each member's own key type
// share none, so each `has` group holds one that mentions only `this`.

/** A key that every map or set of a union takes. For anything else `never`, which cannot widen an inferred key type. */
export type SharedKey<Collection> = true extends IsUnion<Collection> ? ParameterOf<HasOf<Collection>> : never;

type ParameterOf<Checks> = [Checks] extends [(key: infer Key) => void] ? Key : never;

type HasOf<Collection> = Collection extends { has(key: infer Key): boolean } ? (key: Key) => void : never;

/**
 * A `When` that holds in every call. It steps aside where the compiler assigns one type to another, and reads `Collection`
 * as `any`. The key is `never` there, which would make this signature match the `has` of any other type.
 */
export type WhenCalled<Collection> = 0 extends 1 & Collection ? [stepAside: never] : [];
