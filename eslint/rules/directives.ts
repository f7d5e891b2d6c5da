import type { File } from "../file";
import { remembered } from "../lib/memory";
import type { Node } from "../syntax/nodes";

const directive = /(?:es|ox)lint-(disable-next-line|disable-line|disable|enable)\b(.*)/g;

/** The comments that name a rule, in order. They are read from the text, since a template's are in no list of comments. */
const directivesOn = remembered(({ sourceCode: { text } }: File, rule: string) =>
  [...text.matchAll(directive)]
    .filter(([, kind, rules = ""]) => rules.includes(rule) || (kind === "enable" && !/\w/.test(rules)))
    .map(({ 1: kind, index }) => ({ kind, line: text.slice(0, index).split("\n").length })),
);

/** Whether a comment turns one rule off, by its name, for the line of a node. */
export function isDisabledAt(file: File, rule: string, { loc }: Node): boolean {
  const before = directivesOn(file, rule).filter(({ line }) => line <= loc.start.line);
  const offsets: Record<string, number> = { "disable-line": 0, "disable-next-line": 1 };
  const isForLine = before.some(({ kind = "", line }) => loc.start.line - line === offsets[kind]);
  return isForLine || before.findLast(({ kind }) => kind === "disable" || kind === "enable")?.kind === "disable";
}
