// For each correction in scripts/cross/corrections.ts, a line that an earlier release compiled, and its error today.
import assert from "node:assert/strict";
import { test } from "node:test";
import { given } from "../../scripts/cross/lines";
import { newest } from "../../scripts/lib/compilers";
import { setUps, type SetUp } from "../../scripts/lib/set-ups";
import { errorsOf } from "../support/errors";

const guarded = "Object.entries({ width: 4, height: 3 }).filter(hasValue)";
const withGet = (type: string, get: string) => `declare const x: Omit<${type}, "get"> & { get(key: string): ${get} };`;

const refused: Record<string, [code: string, error: string, setUp?: SetUp]> = {
  "a method as a value": ["[{}, null].map(Object.keys);", "TS2345"],
  "a wider get": [
    `${withGet("Map<string, number>", "number | string | undefined")} if (x.has("a")) x.get("a") satisfies number;`,
    "TS1360",
  ],
  "an unresolved list": [
    "<Kept extends string>(isKept: (key: string) => key is Kept) => Object.keys({ a: 1 }).filter(isKept) as [string, ...string[]];",
    "TS2352",
  ],
  "an ignored guard": [
    "<S extends { a: 1 }, Kept extends S[keyof S]>(x: S, isKept: (value: S[keyof S]) => value is Kept) => { let list = Object.values(x).filter(isKept); list = Object.values(x); };",
    "TS2322",
    "every add-on",
  ],
  "a get that takes fewer keys": [
    'declare class S extends Map<string, number> { get(key: "a" | "b"): number | undefined } declare const x: S; if (x.has("a")) x.get("a").toFixed();',
    "TS2532",
  ],
  "guarded entries with literal values": [
    "Object.entries({ a: 1, b: 2 } as const).filter(hasValue).map((entry): [string, number, boolean] => [...entry, true]);",
    "TS2322",
  ],
  "an intersection of arrays": [
    'Object.entries({ a: 1, b: "" }).filter(hasValue).map((entry) => tailOf(entry) satisfies [number | string]);',
    "TS2345",
    "every add-on",
  ],
  "a narrowed look-alike": [
    'declare const x: Readonly<Map<string, number>>; if (x.has("a")) { let value = x.get("a"); value = x.get("b"); }',
    "TS2322",
  ],
  "a borrowed name": ['declare const x: { description: string; data: any }; Object.keys(x)[0] === "absent";', "TS2367"],
  "an unresolved field": ['// @ts-ignore\nimport { absent } from "absent";\nObject.keys({ absent }).absent;', "TS2339"],
  "a search of a guarded entry": [`${guarded}.map((entry) => entry.includes(text));`, "TS2345"],
  "a cast of guarded entries": [`${guarded} as ["depth", number][];`, "TS2352"],
};

for (const [name, [code, error, setUp = "default"]] of Object.entries(refused)) {
  test(name, () => {
    const errors = errorsOf(
      newest,
      setUps[setUp],
      { "given.d.ts": given, "main.ts": `${code}\nexport {};` },
      { skipLibCheck: true },
    );
    assert.deepEqual(
      errors.map((each) => each.split(" ")[1]),
      [error],
    );
  });
}
