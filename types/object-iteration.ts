import type { CanList, EntriesOrArray, IfListed, KeysOrArray, ValueList } from "./internal/iteration/listed";
import type { EntryOf, KeyOf } from "./internal/keys/declared-keys";
import type { HeldBy, IsDictionary } from "./internal/keys/dictionary-marker";
import type { Since, StandardOnly, WithEs2017 } from "./internal/lib";
import type { Inference, InferenceOnly, When } from "./internal/overloads";
import type { Missing, Shown, WhileMissing } from "./internal/plain";
import "./keyed/add-ons";
import "./keyed/lists";

// The unused `_` and `_2` make a call with one type argument, as `Object.values<V>(…)`, skip them and reach the standard library's.
declare global {
  interface ObjectConstructor {
    /** Returns an object's own enumerable string keys. */
    keys<Given = Missing>(this: never, o: Shown<{}, Given>, ...when: WhileMissing<Given>): string[];

    /**
     * Returns an object's own enumerable string keys, typed as the keys it declares.
     *
     * @example
     * const size = { width: 4, height: 3 };
     * for (const key of Object.keys(size)) size[key] *= 2;
     */
    keys<T>(o: T, ...when: When<CanList<T>>): IfListed<T, KeysOrArray<KeyOf<T>>, string[]>;

    /** Returns an object's own enumerable string keys. */
    keys<For extends Inference = never>(o: {}, ...when: InferenceOnly<For>): string[];

    /** Returns the values of an object's own enumerable string keys. */
    values<_, _2, Given = Missing>(this: never, o: Shown<{}, Given>, ...when: WhileMissing<Given>): any[];

    /**
     * Returns the values of an object's own enumerable string keys, typed as the values it declares.
     *
     * @example
     * interface Size { width: number; height: number }
     * declare const size: Size;
     * for (const side of Object.values(size)) side.toFixed();
     */
    values<T, _>(o: T, ...when: When<WithEs2017<CanList<T>>>): IfListed<T, ValueList<T>, any[]>;

    /**
     * Returns the values that a `Keyed.Dictionary` holds.
     *
     * @example
     * declare const stock: Keyed.Dictionary<number>; // from "keyed-types/dictionary"
     * for (const count of Object.values(stock)) count.toFixed();
     */
    values<T, _>(o: T, ...when: When<WithEs2017<IsDictionary<T>>>): HeldBy<T>[];

    /** Returns the values of an object's own enumerable string keys. */
    values<_, _2, For extends Inference = never>(
      this: Since<WithEs2017<true>, "es2017">,
      o: {},
      ...when: StandardOnly<WithEs2017<true>, For>
    ): any[];

    /** Returns an object's own enumerable string keys with their values. */
    entries<_, _2, Given = Missing>(this: never, o: Shown<{}, Given>, ...when: WhileMissing<Given>): [string, any][];

    /**
     * Returns an object's own enumerable string keys with their values. Checking the key narrows the value.
     *
     * @example
     * for (const [key, value] of Object.entries({ name: "Ada", age: 36 })) {
     *   if (key === "age") value.toFixed();
     * }
     */
    entries<T, _>(
      o: T,
      ...when: When<WithEs2017<CanList<T>>>
    ): IfListed<T, EntriesOrArray<EntryOf<T>>, [string, any][]>;

    /**
     * Returns the keys of a `Keyed.Dictionary` with the values it holds.
     *
     * @example
     * declare const stock: Keyed.Dictionary<number>; // from "keyed-types/dictionary"
     * for (const [fruit, count] of Object.entries(stock)) fruit.repeat(count);
     */
    entries<T, _>(o: T, ...when: When<WithEs2017<IsDictionary<T>>>): [string, HeldBy<T>][];

    /** Returns an object's own enumerable string keys with their values. */
    entries<_, _2, For extends Inference = never>(
      this: Since<WithEs2017<true>, "es2017">,
      o: {},
      ...when: StandardOnly<WithEs2017<true>, For>
    ): [string, any][];
  }
}
