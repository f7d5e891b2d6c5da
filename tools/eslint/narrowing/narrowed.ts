import { Pack } from "../../shared/compiler";
import type { File } from "../file";
import { isDereferenced, wrappedBy, type Get, type Node } from "../syntax";
import { isInTemplate } from "../templates";
import { isNarrowedBySyntax } from "./by-syntax";
import { hasUnresolvedCheck } from "./checks";

/**
 * Whether the pack has taken `undefined` off the result of a `get`.
 *
 * - "compiled": the compiler says so.
 * - "presumed": the compiler cannot tell, and the syntax says so.
 * - "elsewhere": not with the types that were found, but it would with more of the pack, or with all types resolved.
 *   That matters if these types refuse the read: the project compiles, so it must be checked with others.
 */
export type Narrowed = "compiled" | "presumed" | "elsewhere";

export function narrowedOf(file: File, get: Get): Narrowed | undefined {
  const { types } = file;
  const { call, receiver, argument } = get;
  const lost = types.lostUndefined(get);
  if (lost) return "compiled";
  if (lost === false && types.pack === Pack.everyKey && !hasUnresolvedCheck(file, receiver)) return undefined;
  const canLose = types.canLoseUndefined(receiver);
  if (canLose === false) return undefined;

  const needed = types.literalOf(argument) === undefined ? Pack.everyKey : Pack.literalKeys;
  if (lost === false || types.pack < needed) return isNarrowedBySyntax(file, get) ? "elsewhere" : undefined;
  // In a template, a read that only a narrowing lets compile has had one.
  const needsIt =
    canLose && types.pack === Pack.everyKey && !file.isJavaScript && isInTemplate(call) && isDereferenced(call);
  return needsIt || types.hasProof(receiver) || isNarrowedBySyntax(file, get) ? "presumed" : undefined;
}

/** Whether the config that was found refuses a value where it stands, because it may be `undefined`. */
export function isRefused({ types, isJavaScript }: File, value: Node): boolean {
  return types.refuses(value) ?? (!isJavaScript && !wrappedBy(value) && isDereferenced(value));
}
