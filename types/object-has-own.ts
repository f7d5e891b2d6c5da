import type { Since, StandardOnly, WithEs2022 } from "./internal/lib";
import type { Inference, When } from "./internal/overloads";
import type { CanNarrowKey, OwnKey } from "./internal/has-own/own-key";
import type { CanNarrowObject, Owner } from "./internal/has-own/own-object";
import "./keyed/add-ons";
import "./keyed/own";

declare global {
  interface ObjectConstructor {
    /**
     * Returns whether an object has an own property. A literal key narrows the object, as `in` does.
     *
     * @example
     * declare const shape: { radius: number } | { width: number };
     * const size = Object.hasOwn(shape, "radius") ? shape.radius : shape.width;
     */
    hasOwn<T, const Key extends PropertyKey>(
      o: T,
      key: Key,
      ...when: When<WithEs2022<CanNarrowObject<T, Key>>>
    ): o is Extract<Owner<T, Key>, T>;

    /**
     * Returns whether an object has an own property. A variable key is narrowed to the object's keys.
     *
     * @example
     * declare const code: string;
     * const labels = { A: "Active", S: "Suspended" };
     * const label = Object.hasOwn(labels, code) ? labels[code] : "Unknown";
     */
    hasOwn<T, const Key extends PropertyKey>(
      o: T,
      key: Key,
      ...when: When<WithEs2022<CanNarrowKey<T, Key>>>
    ): key is OwnKey<T, Key>;

    /** Returns whether an object has an own property. */
    hasOwn<For extends Inference = never>(
      this: Since<WithEs2022<true>, "es2022">,
      o: object,
      v: PropertyKey,
      ...when: StandardOnly<WithEs2022<true>, For>
    ): boolean;
  }
}
