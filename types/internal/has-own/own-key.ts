import type { AsNumber, DeclaredKey, KeyOf, NameOf } from "../keys/declared-keys";
import type { HasKnownKeys } from "../keys/known-keys";
import type { Fits, IsAny, IsNever, Not } from "../logic";
import type { MayFail } from "./own-object";
import type { IsLiteral, IsSingleKey } from "../keys/single-key";

/** True when the check of a variable key can narrow it, and both branches stay right. */
export type CanNarrowKey<T, Key extends PropertyKey> =
  Not<IsAny<Key> | IsSingleKey<Key> | IsNever<T> | Not<Fits<HasKnownKeys<T>, true>>> extends true
    ? SplitsCleanly<T, Key, OwnKey<T, Key>>
    : false;

/** Neither branch is left empty, and the else branch loses only keys for which the check cannot fail. */
type SplitsCleanly<T, Key extends PropertyKey, Found> =
  Not<IsNever<Found> | Fits<Key, Found>> extends true ? Not<MayFailFor<T, Extract<Key, Found>>> : false;

type MayFailFor<T, Key> = Key extends PropertyKey ? MayFail<T, Key> : never;

/** The key after a successful check. */
export type OwnKey<T, Key> = Key extends unknown
  ? IsLiteral<Key> extends true
    ? KeepIfDeclared<T, Key>
    : Key & DeclaredLike<T, Key>
  : never;

type KeepIfDeclared<T, Key> = NameOf<Key> extends NameOf<DeclaredKey<T>> ? Key : never;

/** The declared keys, spelled the way a `string`, `number` or `symbol` variable would hold them. */
type DeclaredLike<T, Key> = Key extends string ? KeyOf<T> : Key extends number ? AsNumber<KeyOf<T>> : DeclaredKey<T>;
