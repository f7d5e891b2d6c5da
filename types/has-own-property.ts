import type { Inference, InferenceOnly, When } from "./internal/overloads";
import type { CanNarrowKey, OwnKey } from "./internal/has-own/own-key";
import type { CanNarrowObject, Owner } from "./internal/has-own/own-object";
import "./keyed/add-ons";
import "./keyed/own";

// A predicate names only the type parameter `Found`, because a hover would print a helper in it unresolved.
declare global {
  interface Object {
    /**
     * Returns whether this object has an own property. A literal key narrows the object, as `in` does.
     *
     * @example
     * declare const shape: { radius: number } | { width: number };
     * const size = shape.hasOwnProperty("radius") ? shape.radius : shape.width;
     */
    hasOwnProperty<T, const Key extends PropertyKey, Found = Owner<T, Key>>(
      this: T,
      key: Key,
      ...when: When<CanNarrowObject<T, Key>>
    ): this is Found;

    /**
     * Returns whether this object has an own property. A variable key is narrowed to the object's keys.
     *
     * @example
     * declare const code: string;
     * const labels = { A: "Active", S: "Suspended" };
     * const label = labels.hasOwnProperty(code) ? labels[code] : "Unknown";
     */
    hasOwnProperty<T, const Key extends PropertyKey, Found extends Key = OwnKey<T, Key>>(
      this: T,
      key: Key,
      ...when: When<CanNarrowKey<T, Key>>
    ): key is Found;

    /** Returns whether this object has an own property. */
    hasOwnProperty<For extends Inference = never>(v: PropertyKey, ...when: InferenceOnly<For>): boolean;
  }
}
