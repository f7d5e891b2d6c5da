import { getOrInsert } from "../lib";
import { flags, type Type, type Typed } from "./program";

// TypeScript 5 and 6 print the members of a union, and of a type that is mapped over one, in the order in which they
// first met them. So two programs may print one type in two ways.

export function textOfType({ program, type }: Typed): string {
  return program.checker.typeToString(type, undefined, flags.fullText);
}

const tokens = /"(?:\\.|[^"\\])*"|=>|[\w$ ]+|[^]/g;

/** Reads up to the bracket that closes, and sorts what stands between `|` and between `;`. */
function sorted(rest: Iterator<RegExpMatchArray>): string {
  const members: string[] = [];
  let [member, alternative] = ["", ""];
  let alternatives: string[] = [];
  for (;;) {
    const [token = ")"] = (rest.next().value ?? []) as string[];
    if (!/^([|,:;)\]}>]|=>)$/.test(token)) {
      alternative += /^[([{<]$/.test(token) ? `${token}${sorted(rest)})` : token;
      continue;
    }
    alternatives.push(alternative.trim());
    alternative = "";
    if (token === "|") continue;
    member += alternatives.sort().join("|");
    alternatives = [];
    if (/^([,:]|=>)$/.test(token)) {
      member += token;
      continue;
    }
    members.push(member);
    member = "";
    if (token !== ";") return members.sort().join(";");
  }
}

const sortedTexts = new WeakMap<Type, string>();

/** A text that is the same for one type in any program. */
export function sortedTextOf(typed: Typed): string {
  return getOrInsert(sortedTexts, typed.type, () => sorted(textOfType(typed).matchAll(tokens)));
}
