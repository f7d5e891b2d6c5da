import type { Entry, EntryIn, HasLiteralKeys, Shaped } from "./internal/from-entries/entries";
import type { SinceInCalls, Source, StandardOnly, WithEs2019 } from "./internal/lib";
import type { Inference, When } from "./internal/overloads";

// `Key` keeps the literal keys of an inline list, and `[]` makes that list a tuple.
// `Value` takes the wanted type of the values. The rest of its union lets every list through.
// `_` and `_2` leave a call with one type argument to the standard signature.
declare global {
  interface ObjectConstructor {
    /** Returns an object made of key-value pairs. */
    // @ts-ignore The `es5` lib has no `Iterable`, and an editor would show an alias.
    fromEntries(this: never, entries: Iterable<readonly [PropertyKey, unknown]>): any;

    // With this one, a wrong call fails in four overloads. See types/internal/plain.ts.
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
