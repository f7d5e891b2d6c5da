import type { OwnCheckMembers } from "../internal/has-own/own-check";
import "./add-ons";
import "./own";

// A declaration that the compiler writes can name an interface. It has to spell a helper out, and these are too long for that.
declare global {
  namespace Keyed {
    /** What a check of `Key` tells about `T`. It shows only in the type of `Object.hasOwn` itself; do not read it. */
    // @ts-ignore Two copies of the pack bring a base each. The first one counts.
    interface OwnCheck<T, Key extends PropertyKey> extends OwnCheckMembers<T, Key> {}
  }
}
