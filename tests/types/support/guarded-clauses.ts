// The mutants that no type test on the newest compiler can notice, each with the check that guards its clause instead.

/** A table of 200 strings, and one other value. */
const tableWith = (value: string) => {
  const keys = Array.from({ length: 200 }, (_, index) => `key${index}: "${index}";`);
  return `interface Table { ${keys.join(" ")} last: ${value} } declare const table: Table; Object.keys(table);`;
};

/** These clauses only save time. mutants.slow.test.ts checks that the program takes more instantiations without each, with the pack loaded twice. */
export const savingWork: Record<string, string> = {
  "Lacking without `string`": tableWith("1"),
  "Lacking without `number`": tableWith("1"),
  "Lacking without `boolean`": tableWith("true"),
  "Lacking without `null`": tableWith("null"),
  "Lacking without `undefined`": tableWith("undefined"),
  "Lacking without `(object & { [Key in Name]?: undefined })`": tableWith("{ id: 1 }"),
  "IsVariableKeyOf without `IsAny<Key>`": 'Object.hasOwn({ a: 1 }, JSON.parse(""));',
  "IsVariableKeyOf without `IsSingleKey<Key>`": 'Object.hasOwn({ a: 1 }, "a");',
  "IsFixedKeyOf without `Not<IsAny<T>>`": 'Object.hasOwn(JSON.parse(""), "a");',
  "When without `Copy`": '(set: Set<"a"> & ReadonlySet<"a">) => set.has("a");',
  "CheapWhen without `Copy`": '(map: Map<string, 1>) => map.has("a") && map.has("b") && map.has("c");',
  "WhileMissing without `Missing`": `(key: ${Array.from({ length: 50 }, (_, index) => index).join(" | ")}) => Object.hasOwn({}, key);`,
};

export const guardedElsewhere: Record<string, string> = {
  // From 6.0 on, `lib.dom` gives a `FileList` its iterator, which tells it too.
  'Telltale without `"item"`': "compilers.test.ts, on TypeScript 5.4",
  "Reading with the branches of `Get extends unknown` swapped": "editor.test.ts: the hover of a check is short",
  "AfterAddOn with the branches of `unknown[] extends { includes(value: unknown, ...rest: any): value is unknown }` swapped":
    "editor.test.ts: a hover on the last overload shows no hidden member",
  "SinceInCalls with the branches of `[For] extends [never]` swapped": "older-lib.test.ts",
  "Some without `0`": "declarations.test.ts: no conditional type has its checked literal for a result",
  "array-includes: List.includes without `Item`": "lists.test-d.ts: the list's own last signature takes the item too",
  // These two conditions only make the compiler wait, and give the same type by either branch.
  "Copy with the branches of `T extends infer _` swapped": "the two entries for `Copy` above",
  'ItemOrKept with the branches of `Now extends "now"` swapped': "`npm run bench -- lists`",
};
