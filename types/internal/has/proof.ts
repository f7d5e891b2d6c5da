import type { IsSingleKey } from "../keys/single-key";
import type { Sealed } from "../overloads";

/**
 * True when `has(key)` may narrow the map. That needs a key with one possible value, or else the `dynamic-keys` add-on.
 * It also needs a map with the standard `get`, because the `get` of `Keyed.Proof` will be tried before the map's own.
 * The key is tested first: in a subclass, the return type of `get` may depend on this very call.
 */
export type CanProve<Key, K, V, OwnGet> = "dynamicKeys" extends keyof Keyed.AddOns
  ? IsStandardGet<K, V, OwnGet>
  : Sealed<[false] extends [IsSingleKey<Key>] ? false : IsStandardGet<K, V, OwnGet>>;

/**
 * False for a `get` that is more exact than that of `Map`, as in Lit's `PropertyValues`, and for one that can give more types.
 * `OwnGet` is `unknown` where a call gives its type arguments itself.
 */
type IsStandardGet<K, V, OwnGet> = unknown extends OwnGet
  ? true
  : ((key: K) => V) extends OwnGet
    ? OwnGet extends (key: K) => V | undefined
      ? true
      : false
    : false;

/**
 * Makes the compiler infer `Get` from the map's own `get`. It infers into both branches of a conditional type, although
 * this one always resolves to `never`. So the union `Self | Reading<Get>` shows in hovers as `Self` alone.
 */
export type Reading<Get> = Get extends unknown ? never : { get: Get };

/**
 * An object with the members of some kind of map. Their types are not compared, since in a subclass the return type of
 * a method may depend on this very call. `size` is left out, because even finding a getter reads its type.
 */
export type MembersOf<Kind> = { [Name in keyof Kind as Exclude<Name, "size">]: unknown };
