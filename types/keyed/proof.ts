import type { ProofMembers } from "../internal/has/proof-members";
import "./add-ons";

declare global {
  namespace Keyed {
    /** A map on which `has` has succeeded for `Key`. */
    // @ts-ignore Beside another release of the pack the two bases may differ. The first one counts.
    interface Proof<Key, Value> extends ProofMembers<Key, Value> {}
  }
}
