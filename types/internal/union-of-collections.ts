// A call on a union needs one signature that all members share. Overloads that mention each member's own key type
// share none, so each `has` group holds one that mentions only `this`.

/** A key that every map or set of a union takes. */
export type SharedKey<Collection> = HasOf<Collection> extends (key: infer Key) => void ? Key : never;

type HasOf<Collection> = Collection extends { has(key: infer Key): boolean } ? (key: Key) => void : never;
