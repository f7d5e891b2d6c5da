import assert from "node:assert/strict";
import { test } from "node:test";
import { newest } from "../../scripts/lib/compilers";
import { entries, part } from "../../scripts/lib/project";
import { versions } from "../support/compilers";
import { errorsOf } from "../support/errors";

/** Each line compiles from that edition of the language on. */
const calls: [edition: number, code: string][] = [
  [5, "for (const key of Object.keys(size)) size[key] *= 2;"],
  [5, "if (size.hasOwnProperty(text)) size[text] *= 2;"],
  [2015, "const map = new Map<string, number>(); if (map.has(text)) map.get(text).toFixed();"],
  [2015, "if (new Set(['a'] as const).has(text)) text satisfies 'a';"],
  [2016, "Object.keys(size).includes(text);"],
  [2016, "if ((['a'] as const).includes(text)) text satisfies 'a';"],
  [2016, "let keys = Object.keys(size); keys = keys.map((key) => key); keys.includes(text);"],
  [2017, "Object.values(size);"],
  [2017, "(<T extends object>(source: T) => Object.entries(source));"],
  [2017, "Object.values(loose);"],
  [2017, "Object.entries(size);"],
  [2017, "Object.entries<number>(size);"],
  [2019, "Object.fromEntries([['a', 1]]);"],
  [2019, "Object.fromEntries(loose);"],
  [2022, "if (Object.hasOwn(size, text)) size[text] *= 2;"],
  [2022, "Object.hasOwn(loose, 'a');"],
  [2023, "Object.keys(size).toSorted();"],
  [2024, "Object.groupBy([text], String);"],
];
const main = [...calls.map(([, code]) => code), "declare const size: { width: number }, text: string, loose: any;"];

for (const version of versions) {
  for (const edition of [5, 2015, 2016, 2018, 2021, 2022]) {
    test(`TypeScript ${version}, lib es${edition}: the pack compiles, and newer methods cannot be called`, () => {
      // TypeScript 5 needs iterators for a `for...of` on any newer target. Later compilers have no `es5` target.
      const options = { lib: [`es${edition}`], target: edition === 5 && version < "6" ? "es5" : "es2015" };
      const errors = errorsOf(version, entries.map(part), { "main.ts": main.join("\n") }, options);
      const tooNew = calls.flatMap(([since], index) => (since > edition ? [`main.ts:${index + 1}`] : []));
      assert.deepEqual([...new Set(errors.map((error) => error.split(" ")[0]))], tooNew, errors.join("\n"));
      // The pack declares no constructor and no `toSorted`, and a type argument fails before `this` does.
      const namesLib = (place: string) =>
        errors.some((error) => error.startsWith(`${place} `) && /Set lib to es\d+ or later/.test(error));
      const silent = tooNew
        .filter((place) => !namesLib(place))
        .map((place) => calls[Number(place.split(":")[1]) - 1]?.[1]);
      assert.deepEqual(
        silent.filter((code) => !/new (Map|Set)|toSorted|<number>/.test(code ?? "")),
        [],
      );
    });
  }
}

test("a part of a newer lib keeps the standard types, until the part that tells its edition joins it", () => {
  const code = `declare const text: string;
    if (Object.hasOwn({ a: 1 }, text)) text satisfies "a";
    Object.fromEntries([["a", 1]]) satisfies { a: number };`;
  const codes = (...lib: string[]) =>
    errorsOf(
      "6.0",
      entries.map(part),
      { "main.ts": code },
      { lib: ["es2018", "es2019.object", "es2022.object", ...lib] },
    ).map((error) => error.split(" ")[1]);
  assert.deepEqual(codes(), ["TS1360", "TS1360"]);
  assert.deepEqual(codes("es2019.array", "es2022.regexp"), []);
});

for (const version of versions) {
  test(`TypeScript ${version}: a method from a part of a newer lib can be bound and called through call`, () => {
    const code = `Object.hasOwn.bind(Object)({}, "a") satisfies boolean;
      Object.hasOwn.call(null, {}, "a") satisfies boolean;
      Object.fromEntries.bind(Object)([["a", 1]]);
      Object.fromEntries.call(null, [["a", 1]]);
      Object.values.call(null, {});
      Object.entries.bind(Object)({});
      [1].includes.call([1], 1);
      Object.groupBy.call(null, [1], String);`;
    const lib = ["es2015", "es2016.array.include", "es2017.object", "es2019.object", "es2022.object", "esnext.object"];
    assert.deepEqual(errorsOf(version, entries.map(part), { "main.ts": code }, { lib }), []);
  });
}

test("a method that the lib lacks can be called through call, which is a stated limit", () => {
  const sources = { "main.ts": 'Object.hasOwn.call(null, {}, "a");\nObject.hasOwn({}, "a");' };
  const errors = errorsOf(newest, [part("global")], sources, { lib: ["es2020"], target: "es2020" });
  assert.deepEqual(
    errors.map((error) => error.split(" ", 2).join(" ")),
    ["main.ts:2 TS2684"],
  );
});
