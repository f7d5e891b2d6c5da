import type { CanNarrowWider, FoundAmong, IsWider } from "./internal/has/wider-key";
import type { Inferred } from "./internal/iteration/list";
import type { Since, StandardOnly, WithEs2016 } from "./internal/lib";
import type { Inference, When } from "./internal/overloads";
import type { Missing, Shown, WhileMissing } from "./internal/plain";
import "./keyed/lists";

// These are the overloads of set-has, for arrays.
//
// The conditions read `Item`, a type parameter whose default is `T`, and never `T` itself. That is for speed. To assign one
// array type to another, the compiler reads each type parameter of a method as `any`. So it works a condition out once,
// and not again for each type of array in the project.
declare global {
  // @repeat as ReadonlyArray
  interface Array<T> {
    /** Returns whether the value is in the array. */
    includes<const Given extends T | Missing = Missing>(
      this: never,
      value: Shown<T, Given>,
      fromIndex?: number,
      ...when: WhileMissing<Given>
    ): boolean;

    /**
     * Returns whether a value of a wider type is in the array. If it is, the value has the type of the items.
     *
     * @example
     * declare const sizes: Array<"s" | "m">, text: string;
     * if (sizes.includes(text)) text satisfies "s" | "m";
     */
    includes<const Value extends Wide, Item = T, Found extends Value = FoundAmong<Value, Item>, Wide extends T = any>(
      value: Value,
      fromIndex?: number,
      ...when: When<WithEs2016<CanNarrowWider<Value, Item>>>
    ): value is Found;

    /**
     * Returns whether the value is in the array. Only part of its type fits the
     * items. It is not narrowed, because a value that fits may still be absent.
     *
     * @example
     * declare const sizes: Array<"s" | "m">, size: "m" | "xl";
     * sizes.includes(size);
     */
    includes<const Value extends Wide, Item = T, Wide extends T = any>(
      value: Value,
      fromIndex?: number,
      ...when: When<WithEs2016<IsWider<Value, Item>>>
    ): boolean;

    /** Returns whether the value is in the array. */
    includes<For extends Inference = never>(
      this: Since<WithEs2016<true>, "es2016">,
      searchElement: T,
      fromIndex?: number,
      ...when: StandardOnly<WithEs2016<true>, For>
    ): boolean;
  }

  // A list declares its own `includes`, so it needs a predicate of its own to remain an array.
  namespace Keyed {
    interface List<Item, Standard> {
      /** Returns whether the value is in the array. */
      includes(this: never, value: Standard, fromIndex?: number): boolean;

      /**
       * Returns whether a value of a wider type is in the array. If it is, the value has the type of the items.
       *
       * @example
       * declare const keys: Keyed.Keys<"width" | "height">, text: string;
       * if (keys.includes(text)) text satisfies "width" | "height";
       */
      includes<const Value extends Wide, Found extends Value = FoundAmong<Value, Item>, Wide extends Item = any>(
        value: Value,
        fromIndex?: number,
        ...when: When<WithEs2016<CanNarrowWider<Value, Item>>>
      ): value is Found;

      /** Returns whether the value is in the array. */
      includes(
        this: Since<WithEs2016<true>, "es2016">,
        item: Item | Inferred<Item, Standard>,
        fromIndex?: number,
      ): boolean;
    }
  }
}
