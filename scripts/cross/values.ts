import { composed, useOf, type Part, type Trait, type Use } from "./lines";

// Methods as values: passed as a callback, assigned, and exported.

const usesOf = (...codes: string[]): Use[] => codes.map((code) => ({ code }));

/** The error of each prints the type of the method. */
const mistakesOf = (traits: Trait[], ...codes: string[]): Use[] =>
  codes.map((code) => ({ code, isMistake: true, traits: ["prints overloads", ...traits] }));

const listing = usesOf("Object.keys", "Object.values", "Object.entries");

const withListing = [
  ...usesOf(
    "[x].map(METHOD);",
    "Promise.resolve(x).then(METHOD);",
    "const list: (o: S) => unknown[] = METHOD;",
    "const list: <T extends object>(o: T) => unknown[] = METHOD;",
    "const list = METHOD; list(x).length;",
    "METHOD.call(Object, x), METHOD.bind(Object)(x);",
    "METHOD as <T>(o: T) => any[];",
    "let list = METHOD; list = () => [];",
  ),
  ...mistakesOf(
    ["wrong argument"],
    "(rows: (S | null)[]) => rows.map(METHOD);",
    "(load: Promise<S | undefined>) => load.then(METHOD);",
    "[thing].flatMap(METHOD);",
    "const list: (o: unknown) => unknown[] = METHOD;",
  ),
  ...mistakesOf([], "const list: () => unknown[] = METHOD;", "const list: (o: S) => string = METHOD;"),
];

/** Each takes one string, and tells whether it is there. */
const searchParts: Part[] = [
  ["new Map([[text, x]]).has", "takes any key", "narrows this"],
  ["new Set([text]).has", "takes any key"],
  ["Object.keys(x).includes", "takes any key", "takes an item", "prints overloads"],
  ["[text].includes"],
  ["([text] as readonly string[]).includes"],
  ["x.hasOwnProperty", "narrows this"],
];
const searches = searchParts.map(useOf);

const withSearch = [
  ...usesOf(
    "[text].filter(METHOD);",
    "[text].some(METHOD.bind(loose));",
    "const search: (key: string) => boolean = METHOD;",
  ),
  ...mistakesOf(
    ["wrong argument", "wrong key"],
    "[maybeText].filter(METHOD);",
    "[x].some(METHOD);",
    "const search: (key: unknown) => boolean = METHOD;",
  ),
  ...mistakesOf([], "const search: () => boolean = METHOD;", "const search: (key: string) => string = METHOD;"),
];

export const valueUses: Use[] = [
  ...composed(withListing, "METHOD", listing),
  ...composed(withSearch, "METHOD", searches),
  ...usesOf(
    "const owns: (o: object, key: string) => boolean = Object.hasOwn;",
    "[x].filter(Object.hasOwn);",
    "Object.hasOwn as <T extends object>(o: T, key: PropertyKey) => key is keyof T;",
    "const { hasOwn } = Object; hasOwn(x, text);",
    "[[[text, 1] as const]].map(Object.fromEntries);",
    "const group: (items: S[], by: (item: S) => string) => object = Object.groupBy;",
  ),
  ...mistakesOf(
    ["wrong argument"],
    "const owns: (o: unknown, key: string) => boolean = Object.hasOwn;",
    "const owns: (o: S | null, key: string) => boolean = Object.hasOwn;",
    "[maybeText].filter(Object.hasOwn);",
  ),
  ...mistakesOf(
    ["takes any key", "wrong key"],
    "const owns: (o: object, key: string | undefined) => boolean = Object.hasOwn;",
  ),
  ...mistakesOf(
    [],
    "const owns: (o: object) => boolean = Object.hasOwn;",
    "[counts].map(Object.fromEntries);",
    "const group: (items: S, by: (item: S) => string) => object = Object.groupBy;",
  ),
];

const exported: Use[] = [
  ...listing,
  ...searches,
  useOf(["new WeakMap([[x, 1]]).has", "narrows this"]),
  ...composed(
    usesOf("METHOD(x)", "METHOD(x).filter", "METHOD(x).reduce", "METHOD(x).filter(isPresent)"),
    "METHOD",
    listing,
  ),
  ...usesOf(
    "Object.hasOwn",
    "Object.fromEntries",
    "Object.groupBy",
    '(map: Map<string, S>) => map.has("a") && map',
    '(map: Map<string, S>) => map.has("a") && map.get',
    '(or: S | Other) => Object.hasOwn(or, "other") && or',
    "<Kept extends string>(isKept: (key: string) => key is Kept) => Object.keys(x).filter(isKept)",
    "<A, B>(pair: { a: A; b?: B }) => [Object.keys(pair), Object.values(pair), Object.entries(pair)] as const",
    "<T extends object>(o: T) => [Object.keys(o), Object.values(o), Object.entries(o)] as const",
  ),
];

/** The compiler has to write the type of each into a declaration file. */
export const exportedUses: Use[] = composed(usesOf("return VALUE;", "return { value: VALUE };"), "VALUE", exported);
