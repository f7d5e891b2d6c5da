import type { IsAny } from "./internal/logic";
import type { SinceInCalls, StandardOnly, WithEs2022 } from "./internal/lib";
import type { Inference, When } from "./internal/overloads";
import type { Missing, Shown, UnlessGeneric, WhileMissing } from "./internal/plain";
import type { Checked } from "./internal/has-own/own-check";
import "./keyed/own-check";

declare global {
  interface ObjectConstructor {
    /** Returns whether an object has an own property. */
    hasOwn<T = Missing, const Given extends PropertyKey = Missing>(
      this: never,
      o: Shown<object, T>,
      key: Shown<PropertyKey, Given>,
      ...when: WhileMissing<UnlessGeneric<T, Given>>
    ): boolean;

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
      ...when: When<WithEs2022<Checked<T, Key, "canNarrowObject">>>
    ): o is Extract<Checked<T, Key, "owner">, T>;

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
      ...when: When<WithEs2022<Checked<T, Key, "canNarrowKey">>>
    ): key is Checked<T, Key, "ownKey">;

    // No call takes this overload. It is for `Object.hasOwn as <T>(o: T, key: PropertyKey) => key is keyof T`, a cast that
    // the standard signature allows. An assignment to that type stays an error, as it is without keyed-types.
    /** Returns whether an object has an own property. */
    hasOwn<T, For = never>(
      o: IsAny<T> extends true ? object : T,
      key: unknown,
      ...when: When<UnlessGeneric<T, IsAny<For>>>
    ): key is unknown;

    /** Returns whether an object has an own property. */
    hasOwn<For extends Inference = never>(
      this: SinceInCalls<WithEs2022<true>, "es2022", For>,
      o: object,
      v: PropertyKey,
      ...when: StandardOnly<WithEs2022<true>, For>
    ): boolean;
  }
}
