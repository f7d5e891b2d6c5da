import { getOrInsert, memoized } from "../../shared/lib";
import type { File } from "../file";
import { inputsOf, UnknownSyntax, type Node, type Reference } from "../syntax";
import { callsIntoUnknown, carried, writesNear, type Write } from "./callers";
import { changesAt, type Change } from "./changes";
import { runsBy } from "./runs";

// Whether a step ends a proof: by itself, or in a function of this file or a method of this class that it calls by name.

/** One way in which a proof can end, such as a removal from its map. */
export interface Threat {
  /** The same for two that mean the same. Answers are remembered under it. */
  id: string;
  reason: "removed" | "reassigned" | "paused";
  /** What is reassigned, where a report has to say so. */
  subject?: "key" | "map";
  /** What a function would have to write in order to bring it about. Without any, calls are not followed. */
  places: Reference[];
  isMetBy(change: Change): boolean;
}

/** A step that ends a proof, and how. */
export interface Ending extends Pick<Threat, "reason" | "subject"> {
  step: Node;
}

export function endingAt(file: File, threats: Threat[], step: Node): Ending | undefined {
  for (const change of changesAt(file, step)) {
    const isFollowed = change.kind === "call" && runsBy(file, change.step).length > 0;
    for (const threat of threats) {
      const cause = threat.isMetBy(change) ? change.step : isFollowed && callsThatMeet(file, threat).get(change.step);
      if (cause) return { reason: threat.reason, subject: threat.subject, step: cause };
    }
    // A node of an unknown kind may bring any threat about.
    const unknown = isFollowed && threats.length > 0 && callsIntoUnknown(file).get(change.step);
    if (unknown) throw new UnknownSyntax(unknown);
  }
  return undefined;
}

const callsByThreat = memoized(() => new Map<string, Map<Node, Node>>());

/**
 * The calls that bring a threat about, each with the step that does. This starts from the few writes to its places,
 * and carries each to the callers of its function, and on to theirs.
 */
function callsThatMeet(file: File, threat: Threat): Map<Node, Node> {
  return getOrInsert(callsByThreat(file), threat.id, () => {
    const meets = (write: Write): boolean => threat.isMetBy(write);
    const writes = threat.places.flatMap(inputsOf).flatMap((place) => writesNear(file, place));
    const met = carried(file, writes.filter(meets), meets).filter(meets);
    return new Map(met.map(({ at, step }) => [at, step]));
  });
}
