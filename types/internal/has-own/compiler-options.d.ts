// A declaration file, so that `valueAtAnyKey` gets its type from the user's options and not from this build's.
import type { Fits, Not } from "../logic";

declare const { valueAtAnyKey }: Record<string, 0>;

/** True under `noUncheckedIndexedAccess`, where reading an index signature adds `undefined`. */
export type IndexMayBeMissing = Fits<undefined, typeof valueAtAnyKey>;

/** True under `exactOptionalPropertyTypes`. Without it, an optional key may be present and hold `undefined`. */
export type OptionalIsExact = Not<Fits<{ key: undefined }, { key?: 0 }>>;
