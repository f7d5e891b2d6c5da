import { composed, useOf, type Part, type Subject, type Use } from "./lines";

// Checks: a receiver × the form of the guard × a use in the branch where it held, or in the one where it failed.

/** Each runs `HELD` where `CHECK` was true, and `FAILED` where it may have been false. */
const forms: Use[] = [
  "if (CHECK) { HELD } else { FAILED }",
  "if (!CHECK) { FAILED return; } HELD",
  "if (flag && CHECK) { HELD } else { FAILED }",
  "if (CHECK === false) { FAILED } else { HELD }",
  "const found = CHECK; if (found) { HELD } else { FAILED }",
  "while (CHECK) { HELD } FAILED",
].map((code) => ({ code }));

function inBothBranches(checks: Part[], held: Use[], failed: Use[]): Use[] {
  const guards = composed(forms, "CHECK", checks.map(useOf));
  const nothing = [{ code: "" }];
  return [
    ...composed(composed(guards, "FAILED", nothing), "HELD", held),
    ...composed(composed(guards, "HELD", nothing), "FAILED", failed),
  ];
}

/** `another` is a second key. */
function map(type: string, ...traits: string[]): Subject {
  const [key, another] = type.startsWith("Weak") ? ["token", "otherToken"] : ['"a"', '"b"'];
  const declaration = `${type.includes("class") ? type : `type S = ${type};`} const another: typeof ${another.replace(/^".*/, "b")} = ${another}, b = "b";`;
  return { name: type, declaration, key, traits };
}

const withGet = (result: string): string => `Omit<Map<string, number>, "get"> & { get(key: string): ${result} }`;

export const mapSubjects: Subject[] = [
  map("Map<string, number>"),
  map("ReadonlyMap<string, number>"),
  map("WeakMap<WeakKey, number>"),
  map('Map<"a" | "b", number>'),
  map("Map<string, number | string>"),
  map("Map<any, any>"),
  map("Map<string, number | undefined>", "get may give nothing"),
  map("Map<string, number | null>", "get may give nothing"),
  map("Map<string, number> & { label: string }"),
  map("Readonly<Map<string, number>>", "look-alike"),
  map("Map<string, number> | Map<string, string>"),
  map("Map<string, number> | ReadonlyMap<string, number>"),
  map("declare class S extends Map<string, number> { private label }"),
  map("declare class S extends Map<string, number> { get(key: string): 1 | undefined }"),
  // The `get` of a subclass may take fewer keys than its `has`.
  map('declare class S extends Map<string, number> { get(key: "a" | "b"): number | undefined }', "fewer keys"),
  map('declare class S extends Map<string, number> { get(key: `a${string}` | "b"): number | undefined }', "fewer keys"),
  map('Pick<Map<string, number>, "get" | "has">'),
  map('Omit<Map<string, number>, "set"> & { set(key: string): void }', "look-alike"),
  map(withGet("number | undefined"), "look-alike"),
  map(withGet("number | string | undefined"), "wider get"),
  map(withGet("number | null"), "wider get", "get may give nothing"),
  map(withGet("unknown"), "wider get", "get may give nothing"),
  map(withGet("Promise<number>")),
  { ...map("Map<string, number>"), name: "a generic map", constraint: "Map<string, number>" },
];

const mapChecks: Part[] = [
  ["x.has(KEY)"],
  ["x?.has(KEY)"],
  ["(x.has(KEY) && x.has(KEY))"],
  ["(x.has(text) && x.has(KEY))"],
];

const usesOfAnyMap: Use[] = [
  { code: "x satisfies S; x.has(another);" },
  { code: "x.get(KEY)?.toString();" },
  { code: 'const value = x.get(KEY); if (typeof value === "string") value.trim();' },
  { code: "[x.get(KEY), x.get(another)].map(String);" },
  { code: "x.get(another).toString();", isMistake: true },
];

export const mapUses: Use[] = [
  ...inBothBranches(
    mapChecks,
    [
      ...usesOfAnyMap,
      { code: "x.get(KEY).toString();", isMistake: "get may give nothing", traits: ["trusts get"] },
      { code: "let value = x.get(KEY); value = x.get(another);", traits: ["inferred too narrow"] },
      { code: "x.get(KEY) satisfies number;", isMistake: "wider get", traits: ["trusts get"] },
    ],
    [...usesOfAnyMap, { code: "x.get(KEY).toString();", isMistake: true }],
  ),
  ...inBothBranches([["x.has(text)"]], usesOfAnyMap, [...usesOfAnyMap, { code: "text.trim();" }]),
  ...inBothBranches([["x.has(maybeText)"]], [{ code: "x.get(KEY);" }], [{ code: "maybeText?.trim();" }]),
  // One of two keys is there, and it is not known which.
  ...inBothBranches(
    [["(x.has(KEY) || x.has(another))"]],
    [...usesOfAnyMap, { code: "x.get(KEY).toString();", isMistake: true }],
    usesOfAnyMap,
  ),
];

export const ownerSubjects: Subject[] = [
  "{ field: number; count: number }",
  "{ field?: number; count: number }",
  "{ field: number | undefined }",
  "{ field: number } | { count: number }",
  "{ field?: number } | { count: number }",
  "{ field(): void } | { count: number }",
  "Record<string, number>",
  'Partial<Record<"field" | "count", number>>',
  "Error | { field: number }",
  "number[]",
  "object",
  "{}",
  "any",
].map((type) => ({ name: type, declaration: `type S = ${type};`, key: '"field"' }));

const usesOfAnyOwner: Use[] = [
  { code: "x satisfies S; x.constructor;" },
  { code: "Object.keys(x).map((key) => key.trim()); ({ ...x });" },
  { code: "key.toString(); key satisfies Key;" },
  { code: "x.absent;", isMistake: true },
];

/** A union key may name an optional member, for which the check can fail. */
const keyTypes = ["KEY", "string", '"field" | "count"', '"field" | "absent"', "keyof S & string"];

export const ownerUses: Use[] = composed(
  keyTypes.map((type) => ({ code: `type Key = ${type}; (key: Key) => { GUARD };` })),
  "GUARD",
  inBothBranches(
    [["Object.hasOwn(x, key)"], ["x.hasOwnProperty(key)"]],
    [...usesOfAnyOwner, { code: "x[key];" }, { code: "x[key].toString();" }, { code: "x.field;" }],
    [...usesOfAnyOwner, { code: "x.count;" }],
  ),
);
