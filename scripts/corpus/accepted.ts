import { relative, sep } from "node:path";
import type { Diagnostic } from "../lib/compilation";
import type { Entry } from "../lib/project";
import { sourceOf } from "./packages";

interface Accepted {
  /** The entry that causes the error. */
  entry: Entry;
  name: string;
  /** `file:line code`, below the package's `src/`. */
  place: string;
  reason: string;
}

const overrides = "the class overrides `has` with a plain boolean";
const follows = "a class that overrides `has` is passed where the built-in is wanted";

const accepted: Accepted[] = [
  { entry: "global", name: "immer", place: "plugins/mapset.ts:62 TS2416", reason: overrides },
  { entry: "global", name: "mobx", place: "types/observablemap.ts:119 TS2416", reason: overrides },
  { entry: "global", name: "mobx", place: "types/observablemap.ts:345 TS2345", reason: follows },
  { entry: "global", name: "mobx", place: "types/observablemap.ts:491 TS2322", reason: follows },
  { entry: "set-has", name: "immer", place: "plugins/mapset.ts:242 TS2416", reason: overrides },
  { entry: "set-has", name: "mobx", place: "types/observableset.ts:210 TS2416", reason: overrides },
  { entry: "set-has", name: "mobx", place: "types/observableset.ts:106 TS2345", reason: follows },
  {
    entry: "generic-keys",
    name: "effect",
    place: "Micro.ts:4891 TS2345",
    reason: "the values of a generic union are no longer `any`",
  },
  {
    entry: "generic-keys",
    name: "zod",
    place: "v3/types.ts:2877 TS2352",
    reason: "generic keys are cast to a tuple of strings",
  },
];

/** Why a new diagnostic is accepted when these entries are loaded, if it is. */
export function reasonFor(
  name: string,
  loaded: readonly Entry[],
  { file, line, code }: Diagnostic,
): string | undefined {
  const place = `${relative(sourceOf(name), file).replaceAll(sep, "/")}:${line} ${code}`;
  return accepted.find((item) => item.name === name && item.place === place && loaded.includes(item.entry))?.reason;
}

/** New errors in other people's declarations, as `file:line code` below `node_modules/`. */
const inDeclarations: Record<string, string> = {};

export function reasonInDeclarations(place: string): string | undefined {
  return inDeclarations[place];
}

const goesToAny = "the compiler refuses the variable that takes it, but from there it only goes where `any` is wanted";

/** Planted reads that the compiler refuses although they are safe, as `package/file:line`. */
export const safePlanted: Record<string, string> = {
  "@tanstack/table-core/filterFns.ts:119": goesToAny,
  "@tanstack/table-core/filterFns.ts:121": goesToAny,
  "@trpc/server/unstable-core-do-not-import/http/contentType.ts:84":
    "it is only compared, and the compiler's error is about a narrowing that the comparison has lost",
  "effect/internal/config.ts:486": goesToAny,
  "immer/core/immerClass.ts:147": goesToAny,
};
