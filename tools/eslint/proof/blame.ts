import { endingAt, type Ending } from "../changes";
import type { File } from "../file";
import { gapAt, pointsAt } from "../flow";
import { around, is, isLoop, stepsIn, type Get } from "../syntax";
import { isProvedAssuming, type Unproved } from "./gap";
import { KeyFact } from "./key-fact";

/** The step that has ended the proof of a key. Nothing if there never was a proof, so that no step is to blame. */
export function endingOfProof(file: File, get: Get, gap: Unproved): Unproved | undefined {
  if (!isProvedAssuming(file, get, "no ending")) return undefined;
  const isAtSourceOfKey = gap.reason === "unchecked" || is(gap.step, "VariableDeclarator", "VariableDeclaration");
  return isAtSourceOfKey ? hiddenEndingOf(file, get) : gap;
}

/**
 * The pause or the removal without which a key would be proved by where it comes from. In
 * `for (const key of [...map.keys()]) await use(map.get(key)!)` the search ends at `const key`, but the `await` is to blame.
 */
function hiddenEndingOf(file: File, get: Get): Ending | undefined {
  if (isProvedAssuming(file, get, "a defined key")) return undefined;
  const reason = (["paused", "removed"] as const).find((each) => isProvedAssuming(file, get, `never ${each}`));
  const threats = KeyFact.typed(file, get.receiver, get.argument).threats.filter((each) => each.reason === reason);
  if (threats.length === 0) return undefined;

  // One in the loop around the read is more likely than one before that loop, which a search might meet first.
  const loop = around(get.call, isLoop);
  const inLoop = (loop ? stepsIn(loop) : []).map((step) => endingAt(file, threats, step)).find(Boolean);
  const gap = inLoop ?? gapAt(file, { id: `any ${threats.map(({ id }) => id).join()}`, threats }, pointsAt(get.call));
  return gap?.reason === "unchecked" ? undefined : gap;
}
