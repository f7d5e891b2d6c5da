import type { Mark } from "../internal/keys/dictionary-marker";

// The second `Record` changes the type of no read. `values`, `entries` and `hasOwn` recognise a dictionary by it.
declare global {
  namespace Keyed {
    interface AddOns {
      dictionary: true;
    }

    /**
     * A plain object used as a map. Reading a key gives `T | undefined`, since
     * it may be absent. Iteration gives `T`, since it sees only what is there.
     *
     * @example
     * const stock: Keyed.Dictionary<number> = { pears: 3 };
     * const apples = stock["apples"] ?? 0;
     * for (const count of Object.values(stock)) count.toFixed();
     */
    interface Dictionary<T extends {} | null> extends Record<string, T | undefined>, Record<Mark, T | undefined> {}
  }
}
