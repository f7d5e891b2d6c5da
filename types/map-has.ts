import type { CanProve, MembersOf, Reading } from "./internal/has/proof";
import type { SharedKey, WhenCalled } from "./internal/has/union-of-collections";
import type { CanNarrowWider, FoundAmong, IfOverlapping, IsForeign } from "./internal/has/wider-key";
import type { CheapWhen, Inference, InferenceOnly, LastResort } from "./internal/overloads";
import "./keyed/proof";

// The three interfaces hold the same overloads: an inherited overload would be hidden by the standard one.
// Comparing two maps reads `Self` and `Found` as `any`, so it never looks inside a predicate.
// `Self` must be a map, so that a `has` moved to another object proves nothing about it. It stands in for the type
// `this`, which would have the compiler build and compare every signature anew after each check.
// `Wide` is `any` in a call and `K` to inference, which may pair any of these with a signature of another type.
// `_` is unused. Release 0.2 had a fourth type parameter, which a call may give.
// A wrong key fails by its type in four overloads. From four on, the compiler's message names only the last, the standard one.
declare global {
  interface Map<K, V> {
    /** Returns whether the key is in the map. */
    has(this: never, key: K): boolean;

    /**
     * Returns whether the key is in the map. If it is, `get` of that key gives
     * a value without `undefined`.
     *
     * @example
     * declare const ages: Map<string, number>;
     * if (ages.has("ada")) ages.get("ada").toFixed();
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

  interface ReadonlyMap<K, V> {
    /** Returns whether the key is in the map. */
    has(this: never, key: K): boolean;

    /**
     * Returns whether the key is in the map. If it is, `get` of that key gives
     * a value without `undefined`.
     *
     * @example
     * declare const ages: ReadonlyMap<string, number>;
     * if (ages.has("ada")) ages.get("ada").toFixed();
     */
    has<
      const Key extends K,
      Self extends MembersOf<ReadonlyMap<any, any>> = ReadonlyMap<K, V>,
      Get = unknown,
      _ = unknown,
    >(
      this: Self | Reading<Get>,
      key: Key,
      ...when: CheapWhen<CanProve<Key, K, V, Get>>
    ): this is Keyed.Proof<Key, V> & Self;

    /**
     * Returns whether a key of a wider type is in the map. If it is, the key
     * has the map's key type.
     *
     * @example
     * declare const sizes: ReadonlyMap<"s" | "m", number>, text: string;
     * if (sizes.has(text)) text satisfies "s" | "m";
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
     * declare const sizes: ReadonlyMap<"s" | "m", number>, size: "m" | "xl";
     * sizes.has(size);
     */
    has<const Key extends Wide, Wide extends K = any>(
      key: IfOverlapping<Key, K>,
      ...when: CheapWhen<IsForeign<Key, K>>
    ): boolean;

    /**
     * Returns whether the key is in one of a union of maps.
     *
     * @example
     * declare const either: ReadonlyMap<"s" | "m", number> | ReadonlyMap<"m" | "l", string>;
     * either.has("m");
     */
    has<Several extends object>(this: Several, key: SharedKey<Several>, ...when: WhenCalled<Several>): boolean;

    /**
     * Returns whether the key is in the map. This overload serves a union of a map
     * and another type with a generic `has`, such as Lit's `PropertyValues`.
     *
     * @example
     * declare const either: ReadonlyMap<symbol, unknown> | { has<Key extends symbol>(key: Key): boolean };
     * either.has(Symbol());
     */
    has<Key extends K>(this: LastResort, key: Key): boolean;

    /** Returns whether the key is in the map. */
    has<For extends Inference = never>(key: K, ...when: InferenceOnly<For>): boolean;
  }

  interface WeakMap<K, V> {
    /** Returns whether the key is in the map. */
    has(this: never, key: K): boolean;

    /**
     * Returns whether the key is in the map. If it is, `get` of that key gives
     * a value without `undefined`.
     *
     * @example
     * declare const notes: WeakMap<WeakKey, string>, token: unique symbol;
     * if (notes.has(token)) notes.get(token).trim();
     */
    has<const Key extends K, Self extends MembersOf<WeakMap<any, any>> = WeakMap<K, V>, Get = unknown, _ = unknown>(
      this: Self | Reading<Get>,
      key: Key,
      ...when: CheapWhen<CanProve<Key, K, V, Get>>
    ): this is Keyed.Proof<Key, V> & Self;

    /**
     * Returns whether a key of a wider type is in the map. If it is, the key
     * has the map's key type.
     *
     * @example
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
     * declare const either: WeakMap<{ id: number }, 1> | WeakMap<{ name: string }, 2>;
     * either.has({ id: 1, name: "Ada" });
     */
    has<Several extends object>(this: Several, key: SharedKey<Several>, ...when: WhenCalled<Several>): boolean;

    /**
     * Returns whether the key is in the map. This overload serves a union of a map
     * and another type with a generic `has`, such as Lit's `PropertyValues`.
     *
     * @example
     * declare const either: WeakMap<symbol, unknown> | { has<Key extends symbol>(key: Key): boolean };
     * either.has(Symbol());
     */
    has<Key extends K>(this: LastResort, key: Key): boolean;

    /** Returns whether the key is in the map. */
    has<For extends Inference = never>(key: K, ...when: InferenceOnly<For>): boolean;
  }
}
