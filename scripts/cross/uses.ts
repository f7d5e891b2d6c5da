import type { Use } from "./lines";

// Uses of any object, each written out.

/** What applications write with any object. */
export const objectUses: Use[] = [
  { code: "for (const key of Object.keys(x)) counts[key.toUpperCase()] = 1;" },
  { code: "Object.keys(x).filter((key) => key.startsWith(text)).sort().includes(text);" },
  { code: "Object.keys(x).reduce((all, key) => ({ ...all, [key]: key.length }), {});" },
  { code: "Object.keys({ ...x, extra: 1 }).map((key) => key.trim());" },
  { code: "Object.keys(x) as (keyof S)[];" },
  { code: "Object.values(x).filter((value) => value !== undefined).map((value) => String(value));" },
  { code: "Promise.all(Object.values(x)).then((all) => all.length);" },
  { code: "Object.fromEntries(Object.entries(x).filter(([, value]) => value != null));" },
  { code: "Object.fromEntries(Object.entries(x).map(([key, value]) => [key.trim(), value]));" },
  { code: "Object.entries(x).sort(([a], [b]) => a.localeCompare(b)).map(([key, value]) => key + String(value));" },
  { code: "new Map(Object.entries(x)).get(text);", traits: ["takes an item", "prints the entries"] },
  { code: "if (Object.hasOwn(x, text)) text.trim(); else text.trim();" },
  { code: "if (Object.hasOwn(x, KEY)) void x.constructor; else void x.constructor;" },
  { code: 'if (Object.hasOwn(x, "absent")) Object.keys(x).map((key) => key.trim()); else void x.constructor;' },
];

/** An event or an element inherits its data, so a failed check must keep it. */
export const afterFailedCheck: Use = {
  code: "(either: S | Other) => !Object.hasOwn(either, KEY) && KEY in either && (either[KEY] satisfies S[KEY]);",
};

/** What they write besides, where the subject matters less. */
export const furtherUses: Use[] = [
  { code: "Object.keys(x) satisfies string[];" },
  { code: "new Set(Object.keys(x)).has(text);" },
  { code: "(maybe?: S) => Object.keys(maybe ?? {}).concat(text).length;" },
  { code: 'Object.keys(x).filter((key) => key !== "absent");', traits: ["undeclared key"] },
  { code: "let keys = Object.keys(x); keys = keys.filter(Boolean); keys.push(text);", traits: ["takes an item"] },
  { code: "let keys = Object.keys(x); keys = Array.from(keys);", traits: ["inferred too narrow"] },
  { code: "[...Object.keys(x)].concat(Object.keys(counts));", traits: ["inferred too narrow"] },
  { code: "Object.values(x).filter((value): value is Date => Boolean(value));", traits: ["wide guard"] },
  { code: "Object.entries(x).filter(loose as (entry: [string, unknown]) => entry is [string, string]).length;" },
  { code: "[x].map(Object.keys), [x].flatMap(Object.values), [x].flatMap(Object.entries);" },
  { code: "[counts].flatMap(Object.values<number>)[0].toFixed(), [counts].map(Object.entries<number>);" },
  { code: "[[[text, x] as const]].map(Object.fromEntries<S>);" },
  { code: "((): ((n: number) => number)[] => Object.values({ twice: (n) => n * 2 }))();" },
  { code: "(read: <T>() => T) => Object.keys(read());", traits: ["type from the context"] },
  { code: "Object.groupBy([x], String)[text]?.map((each) => each);" },
  { code: "<T extends S & object>(o: T) => Object.entries(o).map(([key]) => Object.hasOwn(o, key) && key.trim());" },
  { code: 'Object.hasOwn(x, "length") && typeof x === "string" && x.trim();' },
  { code: "if (x.hasOwnProperty(KEY) || x.hasOwnProperty(text)) void x.constructor; else text.trim();" },
  { code: '(m: Map<string, S>) => (m.has("a") || m.has(text) ? [m.get("a")].map((each) => each) : m.size);' },
  { code: "(m: Map<S, 1>, set: Set<S>, list: S[]) => m.has(x) || set.has(x) || list.includes(x) || x.constructor;" },
  {
    code: "class Filled<K> extends Map<K, S> { get(key: K) { if (!this.has(key)) this.set(key, x); return super.get(key)!; } }",
    traits: ["get without a return type"],
  },
  {
    code: "class Filled extends Map<string, S> { get(key: string) { return this.has(key) ? super.get(key) : x; } }",
    traits: ["get without a return type"],
  },
  {
    code: "class Once<K> extends Map<K, S> { set(key: K, value: S) { return this.has(key) ? this : super.set(key, value); } }",
  },
];

/** Ordinary mistakes. Their errors must stay where they were, and be as plain. */
export const mistakes: Use[] = [
  ...["keys", "values", "entries"].flatMap((method) => [
    `(maybe: S | null) => Object.${method}(maybe);`,
    `Object.${method}(thing);`,
    `<T>(o: T) => Object.${method}(o);`,
    `<T extends object>(o?: T) => Object.${method}(o);`,
    `Object.${method}();`,
  ]),
  "(maybe?: S) => Object.hasOwn(maybe, KEY);",
  "(maybe?: S) => Object.hasOwn(maybe, text);",
  "Object.hasOwn(thing, KEY);",
  "<T>(o: T) => Object.hasOwn(o, KEY);",
  "<T>(o: T) => Object.hasOwn(o, text);",
  "Object.hasOwn(x, maybeText);",
  "<T extends object>(o: T) => Object.hasOwn(o, maybeText);",
  "Object.hasOwn(x);",
  "x.hasOwnProperty(maybeText);",
  "Object.keys(x).includes(3);",
  "Object.keys(x).indexOf(3);",
  "Object.keys(x).push(3);",
  "Object.keys(x).concat(3);",
  "Object.keys(x).filter((key: number) => key > 0);",
  "Object.keys(x).reduce((sum, key) => sum + key.length, thing as Date);",
  "Object.keys(x) satisfies number[];",
  "[text].includes(3);",
  "new Map([[text, x]]).has(3);",
  "new Set([text]).has(3);",
  "new Map([[text, 1]]) satisfies ReadonlyMap<string, string>;",
  "Object.fromEntries(counts);",
  "(maybe?: [string, S][]) => Object.fromEntries(maybe);",
  "(maybe?: S[]) => Object.groupBy(maybe, String);",
  "Object.groupBy([x], () => maybeText);",
].map((code) => ({ code, isMistake: true }));
