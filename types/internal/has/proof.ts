import type { IsSingleKey } from "../keys/single-key";
import type { Fits } from "../logic";
import type { Sealed } from "../overloads";

/**
 * True when a check of `Key` proves a `get`. By default only a key with one possible value is proved, and with the
 * `dynamic-keys` add-on any key. The proof's `get` goes before the map's own, so it must be able to stand in for it:
 * a subclass with a more exact `get` is left alone. The key is tested first, because the return type of that `get`
 * may depend on this very call.
 */
export type CanProve<Key, K, V, OwnGet> = "dynamicKeys" extends keyof Keyed.AddOns
  ? IsStandardGet<K, V, OwnGet>
  : Sealed<[false] extends [IsSingleKey<Key>] ? false : IsStandardGet<K, V, OwnGet>>;

/** The proof's `get` can stand in for the map's own if that is no more exact, and gives nothing but `V` and `undefined`. */
type IsStandardGet<K, V, OwnGet> = ((key: K) => V) extends OwnGet ? GivesOnly<K, V, OwnGet> : false;

/** `OwnGet` is `unknown` where a call gives its type arguments itself. */
type GivesOnly<K, V, OwnGet> = OwnGet extends (key: K) => V | undefined ? true : Fits<unknown, OwnGet>;

/** Infers the type of a map's own `get`, also from a generic map. It is `never` once that is done, so no hover shows it. */
export type Reading<Get> = Get extends unknown ? never : { get: Get };

/**
 * An object with the members of some kind of map. Their types are not compared, since in a subclass the return type of
 * a method may depend on this very call. `size` is left out, because even finding a getter reads its type.
 */
export type MembersOf<Kind> = { [Name in keyof Kind as Exclude<Name, "size">]: unknown };
