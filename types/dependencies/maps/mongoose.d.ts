import type { CanProve } from "../../internal/has/proof";
import type { CanNarrowWider, FoundAmong, IsWider } from "../../internal/has/wider-key";
import type { CheapWhen } from "../../internal/overloads";

// Before version 9 the class inherits `has`. A merge hides what is inherited, so this one narrows as `Map` does.
declare module "mongoose" {
  namespace Types {
    interface Map<V> {
      has<const Key extends string, Self extends Map<V> = Map<V>, Proved = Keyed.Proof<Key, V> & Self>(
        this: Self,
        key: Key,
        ...when: CheapWhen<CanProve<Key, string, V, (key: string) => V | undefined>>
      ): this is Proved;
      has<const Key, Found extends Key = FoundAmong<Key, string>>(
        key: Key,
        ...when: CheapWhen<CanNarrowWider<Key, string>>
      ): key is Found;
      has<const Key>(key: Key, ...when: CheapWhen<IsWider<Key, string>>): boolean;
      has(key: string): boolean;
    }
  }
}
