import type { IsUnion, When } from "./internal/logic";
import type { SharedKey } from "./internal/union-of-collections";
import type { CanNarrowWider, FoundAmong, IsWider } from "./internal/wider-key";

// Each group ends with the standard signature, because `bind`, `Parameters` and callbacks read the last one.
// It starts with it too, to be as long as a map's group: inference from a map to a set pairs signatures by position.
declare global {
  interface Set<T> {
    /** Returns whether the value is in the set. */
    has(value: T): boolean;

    /**
     * Returns whether a value of a wider type is in the set. If it is, the
     * value has the set's type.
     *
     * @example
     * declare const sizes: Set<"s" | "m">, text: string;
     * if (sizes.has(text)) text satisfies "s" | "m";
     */
    has<const Value, Found extends Value = FoundAmong<Value, T>>(
      value: Value,
      ...when: When<CanNarrowWider<Value, T>>
    ): value is Found;

    /**
     * Returns whether a value of an overlapping type is in the set. The value
     * is not narrowed, because a value of the set's own type may be absent.
     *
     * @example
     * declare const sizes: Set<"s" | "m">, size: "m" | "xl";
     * sizes.has(size);
     */
    has<const Value>(value: Value, ...when: When<IsWider<Value, T>>): boolean;

    /**
     * Returns whether the value is in one of a union of sets.
     *
     * @example
     * declare const either: Set<"s" | "m"> | Set<"m" | "l">;
     * either.has("m");
     */
    has<Several>(this: Several, value: SharedKey<Several>, ...when: When<IsUnion<Several>>): boolean;

    /** Returns whether the value is in the set. */
    has(value: T): boolean;
  }

  interface ReadonlySet<T> {
    /** Returns whether the value is in the set. */
    has(value: T): boolean;

    /**
     * Returns whether a value of a wider type is in the set. If it is, the
     * value has the set's type.
     *
     * @example
     * declare const sizes: ReadonlySet<"s" | "m">, text: string;
     * if (sizes.has(text)) text satisfies "s" | "m";
     */
    has<const Value, Found extends Value = FoundAmong<Value, T>>(
      value: Value,
      ...when: When<CanNarrowWider<Value, T>>
    ): value is Found;

    /**
     * Returns whether a value of an overlapping type is in the set. The value
     * is not narrowed, because a value of the set's own type may be absent.
     *
     * @example
     * declare const sizes: ReadonlySet<"s" | "m">, size: "m" | "xl";
     * sizes.has(size);
     */
    has<const Value>(value: Value, ...when: When<IsWider<Value, T>>): boolean;

    /**
     * Returns whether the value is in one of a union of sets.
     *
     * @example
     * declare const either: ReadonlySet<"s" | "m"> | ReadonlySet<"m" | "l">;
     * either.has("m");
     */
    has<Several>(this: Several, value: SharedKey<Several>, ...when: When<IsUnion<Several>>): boolean;

    /** Returns whether the value is in the set. */
    has(value: T): boolean;
  }
}
