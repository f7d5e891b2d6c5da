import assert from "node:assert/strict";
import { test } from "node:test";
import { withRepeats } from "../../scripts/build/repeat";

const squeezed = (text: string) => text.replace(/\s+/g, " ").trim();

test("an interface is repeated under each name, with the example that fits it", () => {
  const source = `
// @repeat as ReadonlyMap, WeakMap
interface Map<K> {
  /**
   * Returns a Map.
   * @example
   * let m: Map<string>;
   * @example WeakMap
   * let m: WeakMap<Date>;
   */
  self(other: MapLike): Map<K>;
}`;
  const copy = (name: string, key: string) =>
    `interface ${name}<K> { /** * Returns a Map. * @example * let m: ${name}<${key}>; */ self(other: MapLike): ${name}<K>; }`;
  const copies = [copy("Map", "string"), copy("ReadonlyMap", "string"), copy("WeakMap", "Date")];
  assert.equal(squeezed(withRepeats(source)), copies.join(" "));
});

test("so are all the signatures of a method, and no other", () => {
  const source = "interface List {\n// @repeat as right\nleft(): 1;\nleft(at: 1): 2;\nother(): 3;\n}";
  const expected = "interface List { left(): 1; left(at: 1): 2; right(): 1; right(at: 1): 2; other(): 3; }";
  assert.equal(squeezed(withRepeats(source)), expected);
});

test("a request that stands anywhere else is an error", () => {
  assert.throws(() => withRepeats("// @repeat as Other\ntype One = 1;"), /must stand above an interface or a method/);
});
