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
export const entries = ["global", ...baseEntries, ...addOns] as const;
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
