// The generators leave these programs out. In each, the runtime contradicts the type, as docs/limits.md describes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { newest } from "../../../scripts/lib/compilers";
import { bundle, entriesWithLists, part, type Entry } from "../../../scripts/lib/project";
import { judge, run } from "./observe";

const map = 'const m = new Map<string, number>([["a", 1]]);';

const limits: [limit: string, entry: Entry, setUp: string, probe: string][] = [
  ["a proof outlives delete", "global", `${map} if (m.has("a")) { m.delete("a");`, 'see(m.get("a"));'],
  ["a proof outlives clear", "global", `${map} if (m.has("a")) { m.clear();`, 'see(m.get("a"));'],
  [
    "an object may have more keys than it declares",
    "global",
    "const wide = { a: 1, b: 2 }, o: { a: number } = wide; for (const key of Object.keys(o)) {",
    "see(key);",
  ],
  [
    "and so may a member of a union",
    "global",
    'const wide = { w: 1, r: "" }, o = typed<{ r: number } | { w: number }>(wide); if (Object.hasOwn(o, "r")) {',
    "see(o.r);",
  ],
  [
    "an optional key may hold undefined",
    "global",
    "const o: { a?: number } = { a: undefined }; for (const value of Object.values(o)) {",
    "see(value);",
  ],
  [
    "and an optional class field does until it is set",
    "global",
    "class O { a?: number } for (const value of Object.values(new O())) {",
    "see(value);",
  ],
  [
    "a getter looks like an own property",
    "global",
    'class O { get a() { return 1; } } const o = typed<O | { b: 1 }>(new O()); if (!Object.hasOwn(o, "a")) {',
    "see(o.b);",
  ],
  [
    "a key named like a member of Object.prototype keeps that member's type, unless it is declared",
    "global",
    'const o = typed<object>({ toString: 1 }); if (Object.hasOwn(o, "toString")) {',
    "see(o.toString);",
  ],
  [
    "a helper makes a check two-sided",
    "global",
    'const prices = typed<{ a?: 1; b?: 2 }>({ a: 1 }), isPriced = (name: string) => Object.hasOwn(prices, name), plan = typed<"a" | "b">("b"); if (!isPriced(plan)) {',
    "see(plan);",
  ],
  [
    "also one around has",
    "global",
    'const m = new Map<"a", 1>(), knows = (name: string) => m.has(name), plan = typed<"a">("a"); if (!knows(plan)) {',
    "see(plan);",
  ],
  [
    "or includes",
    "array-includes",
    'const list: "a"[] = [], lists = (name: string) => list.includes(name), plan = typed<"a">("a"); if (!lists(plan)) {',
    "see(plan);",
  ],
  [
    "or a check of a map with dynamic-keys",
    "dynamic-keys",
    `${map} const known = (on: Map<string, number>, key: string) => on.has(key); if (known(m, "a") && !known(m, "b")) {`,
    "reach(m);",
  ],
  [
    "a list of keys takes any string",
    "global",
    'const keys = Object.keys({ a: 1 }); keys.push("b"); for (const key of keys) {',
    "see(key);",
  ],
  [
    "the total of a reduce without a start is typed as a key",
    "global",
    'Object.keys({ a: 1, b: 2, c: 3 }).reduce((line, key) => { if (key !== "c") return line + key;',
    "see(line);\nreturn line; }); {",
  ],
  [
    "generic-keys takes a number key for no key",
    "generic-keys",
    "for (const key of (<T extends object>(o: T) => Object.keys(o))({ a: 1, 4: 2 })) { if (!key.includes('4')) continue;",
    "see(key);",
  ],
  [
    "dynamic-keys takes one variable for another",
    "dynamic-keys",
    `${map} const a: string = "a", b: string = "b"; if (m.has(a)) {`,
    "see(m.get(b));",
  ],
  [
    "a dictionary can be given undefined",
    "dictionary",
    "const o: Keyed.Dictionary<number> = { a: undefined }; for (const value of Object.values(o)) {",
    "see(value);",
  ],
  [
    "also through a record",
    "dictionary",
    "const r: Record<string, 1 | undefined> = { a: undefined }, o: Keyed.Dictionary<1> = r; for (const value of Object.values(o)) {",
    "see(value);",
  ],
];

for (const [limit, entry, setUp, probe] of limits) {
  test(limit, () => {
    const { contradictions, errors } = judge(newest, [bundle(entry)], run([`${setUp}\n${probe}\n}`]));
    assert.deepEqual(errors, []);
    assert.equal(contradictions.length, 1);
  });
}

test("a helper that is declared to return boolean is one-sided", () => {
  const helpers = limits.filter(([, , setUp]) => /known|knows|lists|isPriced/.test(setUp));
  const programs = helpers.map(([, , setUp, probe]) => `${setUp.replace(") => ", "): boolean => ")}\n${probe}\n}`);
  const { observations, contradictions, errors } = judge(newest, entriesWithLists.map(part), run(programs));
  assert.deepEqual([observations, ...contradictions, ...errors], [4]);
});
