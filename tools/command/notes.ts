import { getOrInsert, textOnDisk } from "../shared/lib";

const named = 5;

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

/** Whether a file that is not looked into is worth a word: it has a cast, and makes a call that the pack changes. */
export function mayHaveWorkaround(file: string): boolean {
  const text = textOnDisk(file) ?? "";
  return (
    /\bas\b|[\])]!/.test(text) &&
    /\bObject\.(keys|values|entries|hasOwn|fromEntries|groupBy)\b|\.(has|includes)\(/.test(text)
  );
}
