import type { IsOpenKey } from "./internal/keys/single-key";
import type { SinceInCalls, Source, StandardOnly, WithEs2024 } from "./internal/lib";
import type { Inference, When } from "./internal/overloads";
import "./keyed/dictionary";
import "./object-iteration";

// The compiler tries an overload once before it has typed the callback, when it cannot infer `Key` yet.
// The default `string` lets the condition pass that first try.
declare global {
  interface ObjectConstructor {
    /** Returns the items in groups, by the key that a function gives each. */
    groupBy<Key extends PropertyKey, Item>(
      this: never,
      // @ts-ignore The `es5` lib has no `Iterable`, and an editor would show an alias.
      items: Iterable<Item>,
      keySelector: (item: Item, index: number) => Key,
    ): Partial<Record<Key, Item[]>>;

    // These two do nothing but fail, and there are two on purpose. The error of a wrong call lists each overload that
    // failed, unless there are four or more. Then it shows only the standard one.
    groupBy(this: never, items: never, keySelector: never): {};
    groupBy(this: never, items: never, keySelector: never): {};

    /**
     * Returns the items in groups, by a key that may be any string or number. A loop over the
     * groups sees no `undefined`, while looking one up may give it.
     *
     * @example
     * const byLength = Object.groupBy(["one", "two", "three"], (word) => word.length);
     * for (const words of Object.values(byLength)) words.join();
     * byLength[4]?.join();
     */
    groupBy<Key extends PropertyKey = string, Item = unknown>(
      // @ts-ignore The `es5` lib has no `Iterable`, and a hover would show an alias.
      items: Iterable<Item>,
      keySelector: (item: Item, index: number) => Key,
      ...when: When<WithEs2024<IsOpenKey<Key>>>
    ): Keyed.Dictionary<Item[]>;

    /** Returns the items in groups, by the key that a function gives each. */
    groupBy<Key extends PropertyKey, Item, For extends Inference = never>(
      this: SinceInCalls<WithEs2024<true>, "es2024", For>,
      items: Source<Item>,
      keySelector: (item: Item, index: number) => Key,
      ...when: StandardOnly<WithEs2024<true>, For>
    ): Partial<Record<Key, Item[]>>;
  }
}
