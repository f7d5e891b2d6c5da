// The three kinds of cast that both the command and the rule delete. case.ts says how to read the signs.

const manyKeys = Array.from({ length: 30 }, (_, index) => `"k${index}"`).join(" | ");

export const prelude = `
type Size = "s" | "m";
type Many = ${manyKeys};
interface Prefs { theme: string; zoom: number }
interface User { name: string; data: any }
type Pairs<T> = { [Key in keyof T]: [Key, T[Key]] }[keyof T][];
declare enum Level { Low, High }
declare enum Color { Red = "red", Blue = "blue" }
declare const stock: Record<Size, number>, prefs: Prefs, many: Record<Many, number>, users: Record<Size, User>;
declare const maybes: Partial<Record<Size, number>>, byText: Record<string, number>, parsed: any, text: string;
declare const ages: Map<string, number>, makers: Map<string, new () => User>, rows: { id: string; size: Size }[];
declare function use(...values: unknown[]): void;
declare function load<T>(): T;
declare function held<Value>(): Record<string, Value>;
declare function holding<Value>(): Record<Size, Value>;`;

/** They go the same way with and without `plain-arrays`. */
export const anywhere = {
  // Keys.
  "a key of a loop": "for (const key of Object.keys(prefs)) prefs[key« as keyof Prefs»].toString();",
  "a key that was checked": "if (Object.hasOwn(stock, text)) stock[«<Size>»text].toFixed();",
  "a key in brackets": "for (const key of Object.keys(stock)) stock[«(»parsed ? key : key«) as unknown as Size»]++;",
  "a key that is tested once": "for (const key of Object.keys(maybes)) if (maybes[key« as Size»]) use(key);",
  "a key that is read and then written":
    "for (const key of Object.keys(stock)) stock[key« as Size»] = stock[key« as Size»] + 1;",
  "a key whose cast is needless without the pack": "(key: Size) => stock[key as Size];",
  "a key that `in` has not narrowed": "if (text in stock) stock[text as Size].toFixed();",
  "a key that is narrower than its cast": '(key: "theme") => prefs[key as keyof Prefs];',
  "a number as an enum": "(names: Record<Level, string>, level: number) => names[level as Level];",
  "a key of the type any": "stock[parsed as Size], byText[text as any];",
  "a key that takes its type from the cast": "stock[load() as Size];",
  "a generic key":
    "<Key extends keyof Prefs>(key: Key, keys: Key[]) => [prefs[key as keyof Prefs], prefs[keys[0] as keyof Prefs]];",
  "a key whose assignment would narrow a later read":
    "(key: Size, on: Record<Size, boolean>) => { on[key] = true; use(); return on[key as Size] === false; };",

  // Reads of a map.
  "a ! after a check": 'if (ages.has("ada")) ages.get("ada")«!».toFixed();',
  "a cast after a check": 'if (ages.has("ada")) «(»ages.get("ada")« as number)».toFixed();',
  "both at once": 'if (ages.has("ada")) use(ages.get("ada")«! as number»);',
  "the ! under a cast that says more": 'if (ages.has("ada")) use(ages.get("ada")«!» as 1);',
  "a read of another key": 'if (ages.has("ada")) ages.get("alan")!.toFixed();',
  "a read in the else branch": 'if (ages.has("ada")) use(); else ages.get("ada")!.toFixed();',
  "a variable key without dynamic-keys": "if (ages.has(text)) ages.get(text)!.toFixed();",
  "the way out of proven-get": 'if (ages.has("ada")) (ages.get("ada") as number | undefined)?.toFixed();',
  "a ! that removes null": '(all: Map<string, number | null>) => all.has("a") && all.get("a")!.toFixed();',
  "a get that is no map's":
    '(query: { has(key: string): boolean; get(key: string): 1 }) => query.has("a") && query.get("a")!;',

  // Items that are read on the spot.
  "a loop": "for (const size of Object.keys(stock)« as Size[]») use(size);",
  "a loop over pairs": "for (const [key, value] of «(»Object.entries(prefs)« as Pairs<Prefs>)») use(key, value);",
  "a spread": "use([...«(»Object.keys(stock)« as Size[])»], ...«(»Object.keys(stock)« as Size[])»);",
  "a callback": "«(»Object.values(prefs)« as (string | number)[])».forEach(String);",
  "more pairs than the compiler compares":
    "for (const [key, count] of Object.entries(many)« as [Many, number][]») use(key, count);",
  "those pairs where they are kept":
    "(Object.entries(many) as [Many, number][]).map((entry) => entry).push([load<Many>(), 1]);",
  "pairs that lose which value goes with which key":
    "for (const [key, value] of Object.entries(prefs) as [keyof Prefs, string | number][]) use(key, value);",
  "a loop over wider items": "for (const size of Object.keys(stock) as string[]) use(size);",

  // The standard library's own results.
  "the values of a record": "export const counts = Object.values(byText)« as number[]»;",
  "values that are written out": "export const counts = Object.values({ a: 1, ...stock })« as number[]»;",
  fromEntries:
    "export const byId = Object.fromEntries(rows.map((row) => [row.id, row]))« as { [id: string]: (typeof rows)[0] }»;",
  "a Record for an index signature, whose keyof differs":
    "export const byId = Object.fromEntries(rows.map((row) => [row.id, row])) as Record<string, (typeof rows)[0]>;",
  "fromEntries with keys that may be absent": "Object.fromEntries(Object.entries(stock)) as Record<Size, number>;",
  groupBy: "export const groups = Object.groupBy(rows, (row) => row.size)« as Partial<Record<Size, typeof rows>>»;",
  "groups that may be absent": "Object.groupBy(rows, (row) => row.size) as Record<Size, typeof rows>;",

  // The cast is why the call has that type.
  "the entries of any": "export const notes = Object.entries(parsed) as [string, Date][];",
  "the values of an empty object": "export const none = Object.values({}) as Date[];",
  "the values of a generic call": "export const dates = Object.values(held()) as Date[];",
  "a literal that the cast keeps":
    'export const byId = Object.fromEntries(rows.map(({ id }) => [id, "on"])) as Record<string, "on">;',
  "a member of an enum that it keeps":
    "export const byId = Object.fromEntries([[text, Color.Red]]) as Record<string, Color.Red>;",
  "a set that it types": "export const byId = Object.fromEntries([[text, new Set()]]) as Record<string, Set<Date>>;",
  "no entries": "export const none = Object.fromEntries([]) as Record<string, Date>;",

  // Types that fit each other, and differ.
  "an any": "Object.values(holding<any>()) as number[];",
  "an any on both sides": "Object.values(holding<any[]>()) as any[][];",
  "an any in a member": "Object.values(holding<{ a: { b: any } }>()) as { a: { b: Date } }[];",
  "an any in a type argument": "Object.values(holding<Set<any>>()) as Set<Date>[];",
  "an any in a function": "Object.values(holding<() => any>()) as (() => Date)[];",
  "a parameter that may be left out": "Object.values(holding<(a: 1 | undefined) => void>()) as ((a?: 1) => void)[];",
  "a rest parameter": "Object.values(holding<(...a: any[]) => void>()) as ((a: any[]) => void)[];",
  "a this parameter": "Object.values(holding<(this: Date) => void>()) as (() => void)[];",
  "a parameter that is optional": "Object.values(holding<(a?: 1) => void>()) as (() => void)[];",
  "the same function, spelt twice":
    "export const all = Object.values(holding<(a: Size) => 1>())« as ((b: Size) => 1)[]»;",
  "an optional member": "Object.values(holding<{ a: 1 }>()) as { a: 1; b?: 2 }[];",
  "a readonly member": "Object.values(holding<{ a: 1 }>()) as { readonly a: 1 }[];",
  "a member that a mapped type makes readonly": "Object.values(holding<Readonly<{ a: 1 }>>()) as { a: 1 }[];",
  "a getter": "Object.values(holding<{ get a(): 1 }>()) as { a: 1 }[];",
  "a readonly index": "Object.values(holding<Record<string, 1>>()) as { readonly [key: string]: 1 }[];",
  "a readonly pair": "for (const pair of Object.entries(stock) as (readonly [Size, number])[]) use(pair);",
  "an enum": "Object.values(stock) as Level[];",
  "an interface for a type literal": "Object.values(holding<Prefs>()) as { theme: string; zoom: number }[];",
  "the same shape, spelt twice":
    "export const all = Object.values(holding<{ a?: Set<Size>; readonly b: [1] }>())« as { readonly b: [1]; a?: Set<Size> }[]»;",
  "one type that holds an any": "export const all = Object.values(users)« as User[]»;",
  "two recursive types":
    "type A = { next?: A }; type B = { next?: B }; export const all = Object.values(holding<A>())« as B[]»;",

  // Casts that say more or less, and those that have nothing to do with keys.
  "keys that the object does not declare": "export const branded = Object.keys(byText) as Size[];",
  "wider keys": "export const widened = Object.keys(stock) as string[];",
  "a readonly array": "export const frozen = Object.keys(stock) as readonly Size[];",
  "a tuple": "export const nonEmpty = Object.keys(stock) as [Size, ...Size[]];",
  "as object": "export const loose = Object.keys(prefs as object);",
  "another cast": "export const other = text as string;",
  "an Object of the file's own": "const Object = { keys: (_: unknown): Size[] => [] }; Object.keys(stock) as Size[];",

  // Two types that seem to depend on each other, and do not.
  "a table that reads its own values":
    "const table = { a: () => all.length }; const all = Object.values(table)« as (typeof table.a)[]»;",
  "a loop that only uses it":
    'for (const _ of rows) { if (!ages.has("a")) break; const age = ages.get("a")« as number»; ages.set("b", age); }',

  // Brackets.
  "the brackets of a call and of a condition":
    'if (ages.has("a")) if (ages.get("a")«!») use(«(»ages.get("a")« as number)»);',
  "the callee of new": 'if (makers.has("a")) new (makers.get("a")« as new () => User»)();',
  "the end of an optional chain":
    'if (ages.has("a")) (ages?.get("a")« as number»).toFixed(), (ages?.get("a"))«!».toFixed();',
  "a ! inside an optional chain": 'if (ages.has("a")) use(ages?.get("a")«!»), ages?.get("a")«!».toFixed();',
  "a cast inside another":
    "for (const key of Object.keys(users)) use(Object.values(holding<Record<string, 1>>()[key])« as 1[]», «(»Object.keys(users[key« as Size»])« as (keyof User)[])».length);",
  "a cast inside another that has no brackets":
    "(all: Record<Size, Record<string, 1>>) => Object.keys(all).map((key) => Object.values(all[key« as Size»])« as 1[]»);",
  "lines after a return": "export function all() { return «(\n»Object.values(byText)« as number[]\n)»; }",
  "a line that starts with a semicolon": "use()\n;«(»Object.keys(stock)« as Size[])».forEach(String)",
};

/** A list is no array, so these go only with `plain-arrays`. */
export const withPlainArrays = {
  keys: "export const sizes = Object.keys(stock)« as Size[]»;",
  "angle brackets": "export const names = «<Array<keyof Prefs>>»Object.keys(prefs);",
  "one pair for all keys": "export const counts = Object.entries(stock)« as [Size, number][]»;",
  "pairs with labels": "export const counts = Object.entries(stock)« as [size: Size, count: number][]»;",
  "a type for pairs": "export const pairs = Object.entries(prefs)« as Pairs<Prefs>»;",
  "by way of unknown": "export const twice = Object.keys(stock)« as unknown as Size[]»;",
  "before a method that gives the list back": "export const sorted = «(»Object.keys(stock)« as Size[])».sort();",
  "an argument": "export const set = new Set(Object.keys(stock)« as Size[]»);",
};

/** Here the fix also writes something. */
export const rewritten: Record<string, [before: string, after: string]> = {
  comments: [
    "use(/* a */ (/* b */ Object.values(byText) /* c */ as /* d */ number[]) /* e */);",
    "use(/* a */ /* b */ Object.values(byText) /* c */ /* d */ /* e */);",
  ],
  "a line comment after the value": [
    "use(Object.values(byText) as // why\nnumber[]);",
    "use(Object.values(byText) // why\n);",
  ],
  "a line comment before a further cast": [
    'if (ages.has("a")) use((ages.get("a")! // why\n) as 1);',
    'if (ages.has("a")) use((ages.get("a") // why\n) as 1);',
  ],
  "a line comment after a return": [
    "export function all() { return ( // why\nObject.values(byText) as number[]); }",
    "export function all() { return (// why\nObject.values(byText)); }",
  ],
  "a keyword that touches the bracket": [
    "export function all() { return(Object.values(byText) as number[]).length; }",
    "export function all() { return Object.values(byText).length; }",
  ],
  "a next line that starts with a bracket": [
    "const a = Object.values(byText) as number[]\n[a].forEach(String)\nconst b = Object.values(byText) as Array<number>\n`${b}`.trim()",
    "const a = Object.values(byText);\n[a].forEach(String)\nconst b = Object.values(byText);\n`${b}`.trim()",
  ],
};
