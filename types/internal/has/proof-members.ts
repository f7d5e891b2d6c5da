import type { All, Fits, IsAny, IsSame, Not } from "../logic";
import type { When } from "../overloads";

/**
 * The members of `Keyed.Proof`. Declared in the interface, they would be built anew for each further check, and a
 * second copy of the pack would double them. Inherited from a plain object type, they are built once.
 */
export type ProofMembers<Key, Value> = {
  // Tells the proofs of two keys apart. The space hides it from completions.
  /** The key that was checked. It exists in types only; do not read it. */
  readonly " checked": (key: Key) => Key;

  /**
   * Returns the value stored under a key that `has` has found, so the result is not `undefined`.
   *
   * @example
   * const ages = new Map<string, number>();
   * if (ages.has("ada")) ages.get("ada").toFixed();
   */
  get<const Asked extends Key>(this: Keyed.Proof<Key, Value>, key: Asked, ...when: When<IsSame<Asked, Key>>): Value;

  // No call takes this. If `get` had one signature, the compiler would let a proof pass for a map whose `get` is
  // defined for every key. With two, it reads the type parameters as `any`, and the first then steps aside.
  get(key: never, stepAside: never): Value;

  /**
   * Returns whether the key is in the map. A key of this type has been checked
   * already, so this call narrows nothing.
   *
   * @example
   * const ages = new Map<string, number>();
   * if (ages.has("ada") && !ages.has("ada")) ages.set("ada", 36);
   */
  has<const Asked extends Key>(key: Asked, ...when: When<IsProved<Asked, Key>>): boolean;
};

/**
 * True for a key that this proof covers already. A second check of it must not narrow, or its else branch would be `never`.
 * That includes a key type that is spelled differently, if the two are assignable to each other.
 */
type IsProved<Asked, Key> =
  IsSame<Asked, Key> extends true ? true : All<Not<IsAny<Asked> | IsAny<Key>> | Fits<Key, Asked>>;
