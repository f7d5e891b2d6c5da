import type { IsSingleKey } from "../keys/single-key";

/**
 * True when a check of `Key` proves a `get`. The proof's `get` goes before the map's own, so it must be able to
 * stand in for it: a subclass with a more exact `get` is left alone.
 */
export type CanProve<Key, ProvedGet, OwnGet> = ProvedGet extends OwnGet ? IsProvable<Key> : false;

/** By default only a key with one possible value is proved. The `dynamic-keys` add-on proves any key. */
export type IsProvable<Key> = "dynamicKeys" extends keyof Keyed.AddOns ? true : IsSingleKey<Key>;

/** Infers the type of a map's own `get`, also from a generic map. It is `never` once that is done, so no hover shows it. */
export type Reading<Get> = Get extends unknown ? never : { get: Get };
