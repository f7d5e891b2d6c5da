import { readFileSync } from "node:fs";
import { bundle, entries } from "../lib/project";

const helpers = entries.flatMap((entry) => readFileSync(bundle(entry), "utf8").match(/(?<=^type )\w+/gm) ?? []);
const devices = new RegExp(`\\b(${helpers.join("|")})\\b[<,]|" [a-z ]+"|stepAside|this: never|'this' context`, "g");

/** What a hover or an error shows of the pack's workings: a helper's name, a hidden member, or a hidden parameter. */
export function devicesIn(text: string): string[] {
  return text.match(devices) ?? [];
}
