import type { Inference, InferenceOnly, When } from "./internal/overloads";
import type { Missing, Shown, WhileMissing } from "./internal/plain";
import type { Checked } from "./internal/has-own/own-check";
import "./keyed/own-check";

// The narrowed type is the default of the type parameter `Found`. Written in the predicate, its helpers would show in hovers.
declare global {
  interface Object {
    /** Returns whether this object has an own property. */
    hasOwnProperty<const Given extends PropertyKey = Missing>(
      this: never,
      key: Shown<PropertyKey, Given>,
      ...when: WhileMissing<Given>
    ): boolean;

    /**
     * Returns whether this object has an own property. A literal key narrows the object, as `in` does.
     *
     * @example
     * declare const shape: { radius: number } | { width: number };
     * const size = shape.hasOwnProperty("radius") ? shape.radius : shape.width;
     */
    hasOwnProperty<T, const Key extends PropertyKey, Found = Checked<T, Key, "owner">>(
      this: T,
      key: Key,
      ...when: When<Checked<T, Key, "canNarrowObject">>
    ): this is Found;

    /**
     * Returns whether this object has an own property. A variable key is narrowed to the object's keys.
     *
     * @example
     * declare const code: string;
     * const labels = { A: "Active", S: "Suspended" };
     * const label = labels.hasOwnProperty(code) ? labels[code] : "Unknown";
     */
    hasOwnProperty<T, const Key extends PropertyKey, Found extends Key = Checked<T, Key, "ownKey">>(
      this: T,
      key: Key,
      ...when: When<Checked<T, Key, "canNarrowKey">>
    ): key is Found;

    /** Returns whether this object has an own property. */
    hasOwnProperty<For extends Inference = never>(v: PropertyKey, ...when: InferenceOnly<For>): boolean;
  }
}
