import { addOns, bundle, part, tsReset } from "./project";

/** The ways in which users load the pack. */
export const setUps = {
  standard: [],
  default: [part("global")],
  "dynamic keys": [part("global"), part("dynamic-keys")],
  "every add-on": [part("global"), ...addOns.map(part)],
  "plain arrays": [part("global"), part("plain-arrays")],
  "plain arrays and every add-on": [part("global"), part("plain-arrays"), ...addOns.map(part)],
  "array-includes": [part("array-includes")],
  "ts-reset": [tsReset],
  "ts-reset and array-includes": [tsReset, part("array-includes")],
  "two copies": [bundle("global"), part("global"), part("dynamic-keys")],
} satisfies Record<string, string[]>;

export type SetUp = keyof typeof setUps;

export function setUpsNamed(...names: SetUp[]): Record<string, string[]> {
  return Object.fromEntries(names.map((name) => [name, setUps[name]]));
}
