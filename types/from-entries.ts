import type { Entry, EntryIn, HasLiteralKeys, Shaped } from "./internal/from-entries/entries";
import type { SinceInCalls, Source, StandardOnly, WithEs2019 } from "./internal/lib";
import type { Inference, When } from "./internal/overloads";

// In the overload that keeps the keys:
// - `Key` stops the literal keys of an inline list from widening to `string`, and `[]` makes that list a tuple.
// - `Value` is inferred from the type that the result is assigned to. The rest of its union accepts any other value.
// The unused `_` and `_2` make a call with one type argument skip an overload, and reach the standard library's.
declare global {
  interface ObjectConstructor {
    /** Returns an object made of key-value pairs. */
    // @ts-ignore The `es5` lib has no `Iterable`, and an editor would show an alias.
    fromEntries(this: never, entries: Iterable<readonly [PropertyKey, unknown]>): any;

    // This one does nothing but fail, so that the error of a wrong call shows only the standard signature.
    /** Returns an object made of key-value pairs. */
    fromEntries(this: never, entries: Source<readonly any[]>): any;

    /**
     * Returns an object made of key-value pairs, each literal key with its own value type. The keys
     * are required for a tuple, and optional for an array or other iterable, which may lack some.
     *
     * @example
     * const user = Object.fromEntries([["name", "Ada"], ["age", 36]]);
     * user.name.repeat(user.age);
     */
    fromEntries<Key extends PropertyKey, List extends Source<Entry<Key>> | [], Value = unknown>(
      // @ts-ignore The `es5` lib has no `Iterable`, and a hover would show an alias.
      entries: List & Iterable<readonly [PropertyKey, Value | {} | null | undefined]>,
      ...when: When<WithEs2019<HasLiteralKeys<EntryIn<List>>>>
    ): Shaped<List, Value>;

    /** Returns an object made of key-value pairs. */
    fromEntries<_, _2, For extends Inference = never>(
      this: SinceInCalls<WithEs2019<true>, "es2019", For>,
      entries: Source<readonly any[]>,
      ...when: StandardOnly<WithEs2019<true>, For>
    ): any;
  }
}
