import type { All, Fits, IsAny, IsSame, Not, When } from "./logic";
import type { IsSingleKey } from "./single-key";

declare global {
  namespace Keyed {
    /** The add-ons that are loaded. Each merges one flag into this interface. */
    interface AddOns {}

    /** A map on which `has` has succeeded for `Key`. */
    interface Proof<Key, Value> {
      /** Tells the proofs of two keys apart. It exists in types only; the space hides it from completions. */
      readonly " checked": (key: Key) => Key;

      /**
       * Returns the value stored under a key that `has` has found.
       *
       * @example
       * const ages = new Map<string, number>();
       * if (ages.has("ada")) ages.get("ada").toFixed();
       */
      get<const Asked extends Key>(key: Asked, ...when: When<IsSame<Asked, Key>>): Value;

      /**
       * Returns whether the key is in the map. A second check of the same type
       * narrows nothing, so that its else branch stays usable.
       *
       * @example
       * const ages = new Map<string, number>();
       * if (ages.has("ada") && !ages.has("ada")) ages.set("ada", 36);
       */
      has<const Asked extends Key>(key: Asked, ...when: When<IsProved<Asked, Key>>): boolean;
    }
  }
}

/** By default only a key with one possible value is proved. The `dynamic-keys` add-on proves any key. */
export type CanProve<Key> = "dynamicKeys" extends keyof Keyed.AddOns ? true : IsSingleKey<Key>;

/** The compiler takes two proofs for one when their keys fit each other, even if they are spelled differently. */
type IsProved<Asked, Key> =
  IsSame<Asked, Key> extends true ? true : All<[Not<IsAny<Asked> | IsAny<Key>>, Fits<Key, Asked>]>;
