import type { File } from "../file";
import { recalled } from "../lib";
import { inputsOf, isUnknown, unknownPlace, UnknownSyntax, type Node, type Reference } from "../syntax";
import { carried, runsBy, writesNear, type Write } from "./callers";
import { changesAt, type Change } from "./changes";

// Whether a step ends a proof: by itself, or in a function of this file or a method of this class that it calls by name.

/** One way in which a proof can end, such as a removal from its map. */
export interface Threat {
  /** The same for two that mean the same. Answers are remembered under it. */
  id: string;
  reason: "removed" | "reassigned" | "paused";
  /** What a function would have to write in order to bring it about. Without any, calls are not followed. */
  places: Reference[];
  isMetBy(change: Change): boolean;
}

/** A step that ends a proof, and how. */
export interface Ending {
  reason: Threat["reason"];
  step: Node;
}

export function endingAt(file: File, threats: Threat[], step: Node): Ending | undefined {
  for (const change of changesAt(file, step)) {
    const isFollowed = change.kind === "call" && runsBy(file, change.step).length > 0;
    for (const threat of threats) {
      const cause = threat.isMetBy(change) ? change.step : isFollowed && callsThatMeet(file, threat).get(change.step);
      if (cause && isUnknown(cause)) throw new UnknownSyntax(cause);
      if (cause) return { reason: threat.reason, step: cause };
    }
  }
  return undefined;
}

/**
 * The calls that bring a threat about, each with the step that does. This starts from the few writes to its places,
 * and carries each to the callers of its function, and on to theirs.
 */
function callsThatMeet(file: File, threat: Threat): Map<Node, Node> {
  return recalled(file, `calls ${threat.id}`, () => {
    // A node of an unknown kind may bring anything about.
    const meets = (write: Write): boolean => isUnknown(write.step) || threat.isMetBy(write);
    const writes = [...threat.places.flatMap(inputsOf), unknownPlace].flatMap((place) => writesNear(file, place));
    return new Map(
      carried(file, writes.filter(meets), meets)
        .filter(meets)
        .map(({ at, step }) => [at, step]),
    );
  });
}
