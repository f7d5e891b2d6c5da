import { join, resolve } from "node:path";

export const root: string = resolve(__dirname, "../..");
export const dist: string = join(root, "dist");

/** Ignored by git. It lies inside the project so that files written there find its `node_modules`. */
export const cache: string = join(root, ".cache");

export const baseEntries = ["map-has", "object-iteration", "object-has-own"] as const;
export const addOns = [
  "dynamic-keys",
  "dictionary",
  "set-has",
  "has-own-property",
  "from-entries",
  "generic-keys",
  "array-includes",
  "group-by",
] as const;
/** All but `plain-arrays`. That one changes what the others return, so it is tested as a set-up of its own. */
export const entriesWithLists = ["global", ...baseEntries, ...addOns] as const;
export const entries = [...entriesWithLists, "plain-arrays"] as const;
export type Entry = (typeof entries)[number];

/** The file that the package loads for an entry. */
export function part(entry: Entry): string {
  return join(dist, "parts", `${entry}.d.ts`);
}

/** The self-contained declaration file of an entry, for copying. */
export function bundle(entry: Entry): string {
  return join(dist, `${entry}.d.ts`);
}

/** What a user writes to load an entry. */
export function specifier(entry: Entry): string {
  return entry === "global" ? "keyed-types" : `keyed-types/${entry}`;
}

/** The overloads that first come to mind. The proofs run them too, to show that they can fail. */
export const naiveOverloads: string = join(root, "scripts/lib/naive-overloads.d.ts");

export const tsReset: string = join(root, "node_modules/@total-typescript/ts-reset/dist/recommended.d.ts");

/** Installed into the cache by the commands that need it. As a dev dependency it would ask for Node 22. */
export const tsExtrasRelease: Record<string, string> = { "ts-extras": "2.0.0" };
