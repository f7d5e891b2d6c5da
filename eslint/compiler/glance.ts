import type { Found } from "./answers";
import { asking } from "./checker";
import { maps, proofs } from "./members";
import { isError } from "./node-types";
import { Pack } from "./pack";

/** A call of `has`, and its key if that is a plain name or a path. */
const checks = /\bhas(?:\([\w$.#]*[\w$](?=\))|["'`\s\]]*[(<?!/])/g;
const imports = /\bfrom ["']/g;

/**
 * False if TypeScript 7 can tell from offsets alone that none of some calls of `get` is narrowed. Under oxlint that is
 * much cheaper than building the file's tree. If these types miss a check that others see, they refuse the read.
 */
export function mayBeNarrowed({ file, pack }: Found, text: string, offsets: number[]): boolean {
  const glance = file?.glance;
  if (!glance) return true;
  const lastOffsetsOf = (pattern: RegExp): number[] =>
    Array.from(text.matchAll(pattern), (match) => match.index + match[0].length - 1);
  let readsMap = false;
  for (const offset of offsets) {
    // The `get` of a narrowed map has no single declarer, or that of a proof, which is a type literal.
    const declarer = asking(() => glance.symbolAt(offset)?.getParent()?.name) ?? "__type";
    if (declarer === "__type" || proofs.has(declarer)) return true;
    readsMap ||= maps.has(declarer);
  }
  if (!readsMap) return false;
  const isKeyResolved = (offset: number): boolean =>
    /[\w$]/.test(text.charAt(offset)) && !isError(glance.typeAt(offset));
  const mayMissCheck =
    lastOffsetsOf(checks).some((offset) => pack < Pack.everyKey || !isKeyResolved(offset)) ||
    lastOffsetsOf(imports).some((offset) => !glance.symbolAt(offset));
  return mayMissCheck && file.errors().length > 0;
}
