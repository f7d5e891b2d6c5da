import { getOrInsert, textOnDisk } from "../shared/lib";

/** Sentences that each end in a list of places, of which the first few are named. */
export class Notes {
  private readonly places = new Map<string, Set<string>>();

  add(sentence: string, place: string): void {
    getOrInsert(this.places, sentence, () => new Set()).add(place);
  }

  lines(): string[] {
    return Array.from(this.places, ([sentence, places]) => {
      const rest = places.size - named;
      return `${sentence}: ${[...places].slice(0, named).join(", ")}${rest > 0 ? ` and ${rest} more` : ""}.`;
    });
  }
}

const named = 5;

/** Whether a file that is not looked into is worth a word: it has a cast, and makes a call that the pack changes. */
export function mayHaveWorkaround(file: string): boolean {
  const text = textOnDisk(file) ?? "";
  return (
    /\bas\b|[\])]!/.test(text) &&
    /\bObject\.(keys|values|entries|hasOwn|fromEntries|groupBy)\b|\.(has|includes)\(/.test(text)
  );
}

/** Whether some texts use a helper, other than to declare it or to export it again. */
export function isUsed(helper: string, texts: string[]): boolean {
  const name = helper.replaceAll("$", "\\$");
  const idle = new RegExp(`^\\s*(/\\*[^]*?\\*/|//.*|export \\{[^{}]*\\})|\\b(const|function) ${name}(?![\\w$])`, "gm");
  const use = new RegExp(`(?<![\\w$])${name}(?![\\w$])`);
  return texts.some(
    (text) => text.includes(helper) && (text.includes(`${helper} as `) || use.test(text.replace(idle, ""))),
  );
}
