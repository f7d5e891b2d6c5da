import type { File } from "../file";
import { isAngularTemplate } from "../syntax/angular";
import type { Get, Node } from "../syntax/nodes";

// The pieces of a message.

export function oneLine(text: string): string {
  const line = text.replace(/\s*[\r\n\u2028\u2029]\s*(?=\??\.)/g, "").replace(/\s*[\r\n\u2028\u2029]\s*/g, " ");
  return line.length > 80 ? `${line.slice(0, 79)}…` : line;
}

export function textOf({ sourceCode }: File, node: Node): string {
  return oneLine(sourceCode.getText(node));
}

/** What was unknown when the syntax decided that a `get` is a map's, and how to mend that. */
export function doubtOf(file: File, { receiver, call }: Get): string {
  const { types } = file;
  const isInTemplate = !types.why && !types.isSeen(call);
  if (isInTemplate && types.canLoseUndefined(receiver) === "yes") return "";
  if (isAngularTemplate(file.sourceCode)) return " Decided from the syntax: an Angular template has no types here.";
  const map = textOf(file, receiver);
  const why =
    types.why ??
    (isInTemplate
      ? `the type of \`${map}\` could not be followed into the script. Declare it there with a type`
      : `a type of \`${map}\` or of its check could not be resolved. Build or generate what it comes from, or move that out of its component`);
  return ` Decided from the syntax: ${why}.`;
}
