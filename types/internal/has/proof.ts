import type { IsSingleKey } from "../keys/single-key";

/**
 * True when a check of `Key` proves a `get`. The proof's `get` goes before the map's own, so it must be able to
 * stand in for it: a subclass with a more exact `get` is left alone.
 */
export type CanProve<Key, ProvedGet, OwnGet> = ProvedGet extends OwnGet ? IsProvable<Key> : false;

/** By default only a key with one possible value is proved. The `dynamic-keys` add-on proves any key. */
export type IsProvable<Key> = "dynamicKeys" extends keyof Keyed.AddOns ? true : IsSingleKey<Key>;
