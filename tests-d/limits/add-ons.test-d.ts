// What the add-ons reject or cannot refuse, as docs/limits.md describes.
import "../../dist/dictionary";
import "../../dist/has-own-property";
import "../../dist/map-has";
import "../../dist/set-has";

export class Overriding extends Set<string> {
  // @ts-expect-error TS2416: a plain boolean is no predicate
  override has(value: string): boolean {
    return super.has(value.toLowerCase());
  }
}

export function ownDeclaration(bag: { hasOwnProperty(key: PropertyKey): boolean }): Object {
  // @ts-expect-error a plain boolean is no predicate
  return bag;
}

export function mapOrSet(either: Map<"a" | "b", 1> | Set<"a" | "c">) {
  // @ts-expect-error TS2349: the two share no signature
  either.has("a");
}

export function removeAfterCheck(stock: Keyed.Dictionary<number>) {
  // @ts-expect-error TS2790: the check made the key required
  if (Object.hasOwn(stock, "pears")) delete stock.pears;
}
