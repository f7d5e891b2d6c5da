import type { AsNumber, DeclaredKey, KeyOf, NameOf } from "../keys/declared-keys";
import type { HasKnownKeys } from "../keys/known-keys";
import type { All, Fits, IsAny, IsNever, Not } from "../logic";
import type { Sealed } from "../overloads";
import type { MayFail } from "./own-object";
import type { IsLiteral, IsSingleKey } from "../keys/single-key";

/** True when the check of a variable key can narrow it, and both branches stay right. */
export type CanNarrowKey<T, Key extends PropertyKey> = Sealed<
  IsVariableKeyOf<T, Key> extends true ? SplitsCleanly<T, Key, OwnKey<T, Key>> : false
>;

/** A key with several values, on an object with known keys. The key is tested first, since that is cheaper. */
type IsVariableKeyOf<T, Key> = Not<IsAny<Key> | IsSingleKey<Key>> extends true ? All<HasKnownKeys<T>> : false;

/** Neither branch is left empty, and the else branch loses only keys for which the check cannot fail. */
type SplitsCleanly<T, Key extends PropertyKey, Found> =
  Not<IsNever<Found> | Fits<Key, Found>> extends true ? Not<MayFailFor<T, Extract<Key, Found>>> : false;

type MayFailFor<T, Key> = Key extends PropertyKey ? MayFail<T, Key> : never;

/** The key after a successful check. `hasOwnProperty` works it out even to step aside, hence the first test. */
export type OwnKey<T, Key> = IsVariableKeyOf<T, Key> extends true ? EachOwnKey<T, Key> : never;

type EachOwnKey<T, Key> = Key extends unknown
  ? IsLiteral<Key> extends true
    ? KeepIfDeclared<T, Key>
    : Key & DeclaredLike<T, Key>
  : never;

type KeepIfDeclared<T, Key> = NameOf<Key> extends NameOf<DeclaredKey<T>> ? Key : never;

/** The declared keys, spelled the way a `string`, `number` or `symbol` variable would hold them. */
type DeclaredLike<T, Key> = Key extends string ? KeyOf<T> : Key extends number ? AsNumber<KeyOf<T>> : DeclaredKey<T>;
