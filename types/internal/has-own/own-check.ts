import type { CanNarrowKey, OwnKey } from "./own-key";
import type { CanNarrowObject, Owner } from "./own-object";

/** The members of `Keyed.OwnCheck`. */
export type OwnCheckMembers<T, Key extends PropertyKey> = {
  canNarrowObject: CanNarrowObject<T, Key>;
  owner: Owner<T, Key>;
  canNarrowKey: CanNarrowKey<T, Key>;
  ownKey: OwnKey<T, Key>;
};

/** One of them. The condition keeps the name of the interface in a signature until a call gives the key. */
export type Checked<T, Key extends PropertyKey, Member extends keyof OwnCheckMembers<T, Key>> = Keyed.OwnCheck<
  T,
  Key
>[Key extends unknown ? Member : never];
