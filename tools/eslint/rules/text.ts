import { Pack } from "../../shared/compiler";
import type { File } from "../file";
import { configsSetting } from "../projects/settings";
import type { Unproved } from "../proof/gap";
import { is, type Get, type Node } from "../syntax";
import { isAngularTemplate } from "../templates";

// The pieces of a message.

/** Joins the lines of a text, a chain of calls without spaces, and cuts it short. */
export function oneLine(text: string): string {
  const line = text.replace(/\s+(\??\.)?/g, (gap, link?: string) =>
    /[\r\n\u2028\u2029]/.test(gap) ? (link ?? " ") : gap,
  );
  return line.length > 80 ? `${line.slice(0, 79)}…` : line;
}

export function textOf({ sourceCode }: File, node: Node): string {
  return oneLine(sourceCode.getText(node));
}

/** The step that ended a proof, as a message names it. */
export function causeOf(file: File, gap: Unproved): { cause: string; line: number; subject: string } {
  const { reason, step } = gap;
  const subject = ("subject" in gap && gap.subject) || "key";
  const pause = is(step, "YieldExpression") ? "yield" : "await";
  return { cause: reason === "removed" ? textOf(file, step) : pause, line: step.loc.start.line, subject };
}

/** What was unknown when the syntax decided that a `get` is a map's, and how to mend that. */
export function doubtOf(file: File, get: Get, isRefused = false): string {
  const why = file.types.why ?? unknownAbout(file, get, isRefused);
  return why ? ` Decided from the syntax: ${why}.` : "";
}

function unknownAbout(file: File, { receiver, call }: Get, isRefused: boolean): string | undefined {
  const { types } = file;
  const map = textOf(file, receiver);
  if (isRefused && types.pack < Pack.everyKey)
    return `the tsconfig that was found does not load \`dynamic-keys\`, and refuses this read. Build or generate what loads it, or name the right config in ${configsSetting}`;
  if (types.isSeen(call))
    return `a type of \`${map}\` or of its check could not be resolved. Build or generate what it comes from, or move that out of its component`;
  if (isAngularTemplate(file.sourceCode)) return "an Angular template has no types here";
  return types.canLoseUndefined(receiver)
    ? undefined
    : `the type of \`${map}\` could not be followed into the script. Declare it there with a type`;
}
