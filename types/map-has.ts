import type { CanProve, MembersOf, Reading } from "./internal/has/proof";
import type { SharedKey, WhenCalled } from "./internal/has/union-of-collections";
import type { CanNarrowWider, FoundAmong, IfOverlapping, IsForeign } from "./internal/has/wider-key";
import type { CheapWhen, Inference, InferenceOnly, LastResort } from "./internal/overloads";
import "./keyed/proof";

declare global {
  // Each kind of map needs its own copy. It declares `has` itself, which would hide an inherited overload.
  // @repeat as ReadonlyMap, WeakMap
  interface Map<K, V> {
    // The plain signature. No error lists it, because a wrong key fails by its type in at least four overloads.
    /** Returns whether the key is in the map. */
    has(this: never, key: K): boolean;

    // `Self` is the map on which `has` is called. It must be a map, so that a `has` that was moved to another object
    // proves nothing. The type `this` would do too, but the compiler would then build every signature anew after each check.
    // When it assigns one map to another it reads `Self` as `any`, and so never looks inside the predicate.
    // `_` is unused. Release 0.2 had a fourth type parameter, and a call may still give one.
    /**
     * Returns whether the key is in the map. If it is, `get` of that key gives
     * a value without `undefined`.
     *
     * @example
     * declare const ages: Map<string, number>;
     * if (ages.has("ada")) ages.get("ada").toFixed();
     * @example WeakMap
     * declare const notes: WeakMap<WeakKey, string>, token: unique symbol;
     * if (notes.has(token)) notes.get(token).trim();
     */
    has<const Key extends K, Self extends MembersOf<Map<any, any>> = Map<K, V>, Get = unknown, _ = unknown>(
      this: Self | Reading<Get>,
      key: Key,
      ...when: CheapWhen<CanProve<Key, K, V, Get>>
    ): this is Keyed.Proof<Key, V> & Self;

    /**
     * Returns whether a key of a wider type is in the map. If it is, the key
     * has the map's key type.
     *
     * @example
     * declare const sizes: Map<"s" | "m", number>, text: string;
     * if (sizes.has(text)) text satisfies "s" | "m";
     * @example WeakMap
     * declare const notes: WeakMap<Date, string>, thing: unknown;
     * if (notes.has(thing)) thing.getTime();
     */
    has<const Key extends Wide, Found extends Key = FoundAmong<Key, K>, Wide extends K = any>(
      key: Key,
      ...when: CheapWhen<CanNarrowWider<Key, K>>
    ): key is Found;

    /**
     * Returns whether the key is in the map. Only part of its type fits the map's
     * keys. It is not narrowed, because a key that fits may still be absent.
     *
     * @example
     * declare const sizes: Map<"s" | "m", number>, size: "m" | "xl";
     * sizes.has(size);
     * @example WeakMap
     * declare const notes: WeakMap<Date, string>, date: Date | undefined;
     * notes.has(date);
     */
    has<const Key extends Wide, Wide extends K = any>(
      key: IfOverlapping<Key, K>,
      ...when: CheapWhen<IsForeign<Key, K>>
    ): boolean;

    /**
     * Returns whether the key is in one of a union of maps.
     *
     * @example
     * declare const either: Map<"s" | "m", number> | Map<"m" | "l", string>;
     * either.has("m");
     * @example WeakMap
     * declare const either: WeakMap<{ id: number }, 1> | WeakMap<{ name: string }, 2>;
     * either.has({ id: 1, name: "Ada" });
     */
    has<Several extends object>(this: Several, key: SharedKey<Several>, ...when: WhenCalled<Several>): boolean;

    /**
     * Returns whether the key is in the map. This overload serves a union of a map
     * and another type with a generic `has`, such as Lit's `PropertyValues`.
     *
     * @example
     * declare const either: Map<symbol, unknown> | { has<Key extends symbol>(key: Key): boolean };
     * either.has(Symbol());
     */
    has<Key extends K>(this: LastResort, key: Key): boolean;

    /** Returns whether the key is in the map. */
    has<For extends Inference = never>(key: K, ...when: InferenceOnly<For>): boolean;
  }
}
