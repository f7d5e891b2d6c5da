import type { SharedKey, WhenCalled } from "./internal/has/union-of-collections";
import type { CanNarrowWider, FoundAmong, IfOverlapping, IsForeign } from "./internal/has/wider-key";
import type { Inference, InferenceOnly, LastResort, When } from "./internal/overloads";

// These are the overloads of map-has that narrow a key.
declare global {
  // @repeat as ReadonlySet
  interface Set<T> {
    /** Returns whether the value is in the set. */
    has(this: never, value: T): boolean;

    // This one stands early, because an editor takes the completions for the argument from the first overload that fits.
    /**
     * Returns whether the value is in the set. This overload serves a union of a set and another type with a generic `has`.
     *
     * @example
     * declare const either: Set<symbol> | { has<Value extends symbol>(value: Value): boolean };
     * either.has(Symbol());
     */
    has<Value extends T>(this: LastResort, value: Value): boolean;

    /**
     * Returns whether a value of a wider type is in the set. If it is, the
     * value has the set's type.
     *
     * @example
     * declare const sizes: Set<"s" | "m">, text: string;
     * if (sizes.has(text)) text satisfies "s" | "m";
     */
    has<const Value extends Wide, Found extends Value = FoundAmong<Value, T>, Wide extends T = any>(
      value: Value,
      ...when: When<CanNarrowWider<Value, T>>
    ): value is Found;

    /**
     * Returns whether the value is in the set. Only part of its type fits the set's
     * values. It is not narrowed, because a value that fits may still be absent.
     *
     * @example
     * declare const sizes: Set<"s" | "m">, size: "m" | "xl";
     * sizes.has(size);
     */
    has<const Value extends Wide, Wide extends T = any>(
      value: IfOverlapping<Value, T>,
      ...when: When<IsForeign<Value, T>>
    ): boolean;

    /**
     * Returns whether the value is in one of a union of sets.
     *
     * @example
     * declare const either: Set<"s" | "m"> | Set<"m" | "l">;
     * either.has("m");
     */
    has<Several extends object>(this: Several, value: SharedKey<Several>, ...when: WhenCalled<Several>): boolean;

    /** Returns whether the value is in the set. */
    has<For extends Inference = never>(value: T, ...when: InferenceOnly<For>): boolean;
  }
}
