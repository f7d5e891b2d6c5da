import type { EntriesOrArray, KeysOrArray, ValuesOrArray } from "./internal/iteration/listed";
import type { IsGeneric, IsGenericRecord } from "./internal/keys/generic-keys";
import type { Since, SinceInCalls, StandardOnly, WithEs2017, WithEs2022 } from "./internal/lib";
import type { All, IsSame } from "./internal/logic";
import type { AtTheCall, Inference, InferenceOnly, When } from "./internal/overloads";
import type { Missing, Shown, UnlessGeneric, WhileMissing } from "./internal/plain";
import "./keyed/lists";
import "./object-has-own";
import "./object-iteration";

// The results spell out `Extract<keyof T, string>` each time. A helper for it would show in hovers, since `T` is generic.
// `Now` is explained at `IsGeneric`.
declare global {
  interface ObjectConstructor {
    /** Returns an object's own enumerable string keys. */
    keys<Given = Missing>(this: never, o: Shown<{}, Given>, ...when: WhileMissing<Given>): string[];

    /**
     * Returns the indexes of a generic array, as strings.
     *
     * @example
     * const places = <T extends unknown[]>(list: T): string[] => Object.keys(list);
     */
    keys<T extends readonly unknown[], Now extends "now" = "now">(o: T, ...when: When<IsGeneric<T, Now>>): string[];

    /**
     * Returns the keys of a record with generic number keys, as strings.
     *
     * @example
     * const ids = <Id extends number>(byId: Record<Id, Date>): string[] => Object.keys(byId);
     */
    keys<T, Key extends number, Now extends "now" = "now">(
      o: T & Record<Key, unknown>,
      ...when: When<IsGenericRecord<T, Key, Now>>
    ): string[];

    /**
     * Returns the keys of a record with generic keys.
     *
     * @example
     * const ids = <Id extends string>(byId: Record<Id, Date>): Id[] => Object.keys(byId);
     */
    keys<T, Key extends string, Now extends "now" = "now">(
      o: T & Record<Key, unknown>,
      ...when: When<IsGenericRecord<T, Key, Now>>
    ): AtTheCall<KeysOrArray<Key>, Now>;

    /**
     * Returns the keys of a generic object, typed as `for...in` types them.
     *
     * @example
     * const read = <T extends object>(source: T) => Object.keys(source).map((key) => source[key]);
     */
    keys<T extends object, Now extends "now" = "now">(
      o: T,
      ...when: When<IsGeneric<T, Now>>
    ): AtTheCall<KeysOrArray<Extract<keyof T, string>>, Now>;

    /** Returns an object's own enumerable string keys. */
    keys<For extends Inference = never>(o: {}, ...when: InferenceOnly<For>): string[];

    /** Returns the values of an object's own enumerable string keys. */
    values<_, _2, Given = Missing>(this: never, o: Shown<{}, Given>, ...when: WhileMissing<Given>): any[];

    /**
     * Returns the items of a generic array.
     *
     * @example
     * const items = <T extends Date[]>(list: T): Date[] => Object.values(list);
     */
    values<T, Item, Now extends "now" = "now">(
      o: T & readonly Item[],
      ...when: When<WithEs2017<IsGeneric<T, Now>>>
    ): Item[];

    /**
     * Returns the values of a record with generic keys, or of a union of one with an array.
     *
     * @example
     * const dates = <Id extends string>(byId: Record<Id, Date>): Date[] => Object.values(byId);
     */
    values<Key extends PropertyKey, Value, Now extends "now" = "now">(
      o: Record<Key, Value> | readonly Value[],
      ...when: When<WithEs2017<IsGeneric<Record<Key, 0>, Now>>>
    ): Value[];

    /**
     * Returns the values of a generic object of promises, in a plain array, which `Promise.all` can unwrap.
     *
     * @example
     * const all = <T extends Record<string, Promise<Date>>>(jobs: T): Promise<Date[]> => Promise.all(Object.values(jobs));
     */
    values<T extends Record<string, PromiseLike<unknown>>, _, Now extends "now" = "now">(
      o: T,
      ...when: When<WithEs2017<IsGeneric<T, Now>>>
    ): T[Extract<keyof T, string>][];

    /**
     * Returns the values of a generic object.
     *
     * @example
     * const read = <T extends object>(source: T): T[keyof T][] => Object.values(source);
     */
    values<T extends object, _, Now extends "now" = "now">(
      o: T,
      ...when: When<WithEs2017<IsGeneric<T, Now>>>
    ): AtTheCall<ValuesOrArray<T[Extract<keyof T, string>]>, Now>;

    /** Returns the values of an object's own enumerable string keys. */
    values<_, _2, For extends Inference = never>(
      this: Since<WithEs2017<true>, "es2017">,
      o: {},
      ...when: StandardOnly<WithEs2017<true>, For>
    ): any[];

    /** Returns an object's own enumerable string keys with their values. */
    entries<_, _2, Given = Missing>(this: never, o: Shown<{}, Given>, ...when: WhileMissing<Given>): [string, any][];

    /**
     * Returns the indexes of a generic array, as strings, with its items.
     *
     * @example
     * const places = <T extends Date[]>(list: T): [string, Date][] => Object.entries(list);
     */
    entries<T, Item, Now extends "now" = "now">(
      o: T & readonly Item[],
      ...when: When<WithEs2017<IsGeneric<T, Now>>>
    ): [string, Item][];

    /**
     * Returns the keys of a record with generic keys, with its values.
     *
     * @example
     * const pairs = <Id extends string>(byId: Record<Id, Date>): [Id, Date][] => Object.entries(byId);
     */
    entries<T, Key extends string, Value, Now extends "now" = "now">(
      o: T & Record<Key, Value>,
      ...when: When<WithEs2017<IsGenericRecord<T, Key, Now>>>
    ): AtTheCall<EntriesOrArray<[Key, Value]>, Now>;

    /**
     * Returns, with keys as strings, the entries of a record with generic number keys or of a union with an array.
     *
     * @example
     * const pairs = <Id extends string>(all: Record<Id, Date> | Date[]): [string, Date][] => Object.entries(all);
     */
    entries<Key extends PropertyKey, Value, Now extends "now" = "now">(
      o: Record<Key, Value> | readonly Value[],
      ...when: When<WithEs2017<IsGeneric<Record<Key, 0>, Now>>>
    ): [string, Value][];

    /**
     * Returns the keys of a generic object, typed as `for...in` types them, with their values.
     *
     * @example
     * const copy = <T extends object>(from: T, to: T) => Object.entries(from).forEach(([key, value]) => (to[key] = value));
     */
    entries<T extends object, _, Now extends "now" = "now">(
      o: T,
      ...when: When<WithEs2017<IsGeneric<T, Now>>>
    ): AtTheCall<EntriesOrArray<[Extract<keyof T, string>, T[Extract<keyof T, string>]]>, Now>;

    /** Returns an object's own enumerable string keys with their values. */
    entries<_, _2, For extends Inference = never>(
      this: Since<WithEs2017<true>, "es2017">,
      o: {},
      ...when: StandardOnly<WithEs2017<true>, For>
    ): [string, any][];

    /** Returns whether an object has an own property. */
    hasOwn<T = Missing, const Given extends PropertyKey = Missing>(
      this: never,
      o: Shown<object, T>,
      key: PropertyKey | Shown<never, Given>,
      ...when: WhileMissing<UnlessGeneric<T, Given>>
    ): boolean;

    /**
     * Returns whether a generic object has an own property. A key that already
     * has the type of its keys is not narrowed, because it may be absent.
     *
     * @example
     * const lacks = <T>(source: T & Record<string, 1>, name: string) => !Object.hasOwn(source, name) && name.trim();
     */
    hasOwn<T extends object, Now extends "now" = "now">(
      o: T,
      key: Extract<keyof T, string>,
      ...when: When<WithEs2022<IsGeneric<T, Now>>>
    ): boolean;

    /**
     * Returns whether a generic object has an own property. A `string` is narrowed to the object's keys.
     *
     * @example
     * const read = <T extends object>(source: T, name: string) => (Object.hasOwn(source, name) ? source[name] : undefined);
     */
    hasOwn<T extends object, Key extends PropertyKey, Now extends "now" = "now">(
      o: T,
      key: Key,
      ...when: When<WithEs2022<All<IsGeneric<T, Now> | IsSame<Key, string>>>>
    ): key is Extract<keyof T, Key>;

    /** Returns whether an object has an own property. */
    hasOwn<For extends Inference = never>(
      this: SinceInCalls<WithEs2022<true>, "es2022", For>,
      o: object,
      v: PropertyKey,
      ...when: StandardOnly<WithEs2022<true>, For>
    ): boolean;
  }
}
