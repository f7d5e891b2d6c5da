// The limits that give TS2590, and their remedies. Their programs are too long to write out in the docs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { newest } from "../../scripts/lib/compilers";
import { part } from "../../scripts/lib/project";
import { errorsOf } from "../support/errors";

const repeated = (count: number, textOf: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => textOf(index)).join(" ");

/** Of these lines, only the last must fail. */
function assertLastIsTooComplex(lines: string[]) {
  const errors = errorsOf(newest, [part("global")], { "main.ts": lines.join("\n") });
  const places = errors.map((error) => error.split(" ", 2).join(" "));
  assert.deepEqual([...new Set(places)], [`main.ts:${lines.length} TS2590`]);
}

test("two very large lists of entries in one spread, unless they are those of an `object`", () => {
  const table = (name: string) =>
    `declare const ${name}: { ${repeated(1100, (index) => `${name}${index}: ${index};`)} };`;
  assertLastIsTooComplex([
    `${table("a")} ${table("b")} declare const flag: boolean;`,
    "export const either = flag ? Object.entries(a) : Object.entries(b);",
    "export const standard = [...Object.entries(a as object), ...Object.entries(b as object)];",
    "export const exact = [...Object.entries(a), ...Object.entries(b)];",
  ]);
});

test("a template of the key and the value of a constant table, unless the value is a plain string", () => {
  const table = (size: number) => `{ ${repeated(size, (index) => `key${index}: "value${index}",`)} } as const`;
  assertLastIsTooComplex([
    `const smaller = ${table(300)}, larger = ${table(320)};`,
    "export const fits = Object.entries(smaller).map(([key, value]) => `${key}-${value}` as const);",
    "export const plain = Object.entries(larger).map(([key, value]) => `${key}-${String(value)}` as const);",
    "export const exact = Object.entries(larger).map(([key, value]) => `${key}-${value}` as const);",
  ]);
});

test("ten guards for one of two keys, unless they call `get`", () => {
  const guarded = (name: string, lacks: (key: string) => string) => {
    const guards = repeated(10, (index) => `if (${lacks(`"a${index}"`)} && ${lacks(`"b${index}"`)}) return;`);
    return `export function ${name}(m: Map<string, number>) { ${guards} return m.has("last"); }`;
  };
  assertLastIsTooComplex([
    guarded("byGet", (key) => `m.get(${key}) === undefined`),
    guarded("byHas", (key) => `!m.has(${key})`),
  ]);
});
