import { composed, mistakeOf, useOf, type Part, type Subject, type Use } from "./lines";

// Lists: a subject × the method that lists it × the way that list travels × what is done with it.
// `Item` is the type that its items have with the standard library, and `Exact` the one that they have with the pack.

const subject = (name: string, declaration: string, ...traits: string[]): Subject => ({
  name,
  declaration,
  key: '"field"',
  traits,
});

export const listSubjects: Subject[] = [
  subject("a literal", "type S = { field: number; count: number };"),
  subject("a mixed interface", "interface S { field: string; count: number }", "interface", "mixed"),
  subject("optional and null", "type S = { field?: string; count: number | null };", "mixed"),
  subject("a union", "type S = { field: 1 } | { field: 2; count: 3 };", "mixed", "union of objects"),
  subject("an enum", 'enum E { field = "f", count = "c" } type S = typeof E;', "mixed", "literal values"),
  { ...subject("a generic object", "", "generic"), constraint: "{ field: number }" },
];

const methods = {
  keys: { item: "string", exact: "keyof S", guard: "<K extends string>(key: K | undefined) => key is K" },
  values: { item: "S[keyof S]", exact: "S[keyof S]", guard: "<V>(value: V) => value is NonNullable<V>" },
  entries: { item: "[string, S[keyof S]]", exact: "[keyof S, S[keyof S]]", guard: "typeof hasValue" },
};

/** `Kept` stands for the type that a caller's guard keeps. */
const frames = Object.entries(methods).map(([method, { item, exact, guard }]): Use => {
  const parameters = [
    "other: Item, others: Item[], exacts: (typeof all)[number][], named: (item: Item) => boolean, order: (a: Item, b: Item) => number",
    `isItem: (item: unknown) => item is Item, isKept: (item: Item) => item is Kept, guard: ${guard}`,
  ];
  return {
    code: `type Item = ${item}; type Exact = ${exact}; const all = Object.${method}(x), more = Object.${method}({ more: 1 }); async <Kept extends Item>(${parameters.join(", ")}) => { let list = TRAVEL; USE };`,
    traits: [method],
  };
});

const travels: Part[] = [
  ["all"],
  ["all.slice(1)"],
  ["all.toSorted()"],
  ["all.concat(all)"],
  ["all.filter(Boolean)"],
  ["all.filter(isPresent)"],
  ["all.filter(guard)", "guarded", "infers its guard"],
  ["all.filter(isItem)", "guarded"],
  ["all.filter(isKept)", "guarded", "generic guard"],
  ["all.map((item) => item)", "copied"],
  ["[...all]", "copied"],
  ["[...all, ...more]", "copied", "two lists"],
  ["same(all)"],
  ["copy(all)"],
  ["flag ? all : []"],
  ["flag ? all : others", "union", "unlike lists"],
  ["flag ? all : exacts", "copied"],
  ["flag ? exacts.slice(1) : all", "copied"],
  ["flag ? all : more", "union", "unlike lists"],
  ["({ all }).all"],
  ["(flag ? { all, x } : { all: [], x: null }).all", "union"],
  ["await Promise.resolve(all)"],
  ["await Promise.resolve(x).then(() => all).catch(() => [])", "union"],
];

const callbacks: Part[] = [
  ["(item) => item !== loose"],
  ["named"],
  ["Boolean"],
  ["isTruthy"],
  ["isPresent"],
  ["guard", "infers from the items"],
  ["isItem", "named wide guard"],
  ["isKept", "named wide guard", "generic guard"],
  ["(item): item is Item => Boolean(item)", "wide guard"],
];

const takingCallbacks: Part[] = [
  ["list.filter(CALLBACK).length;", "overloaded"],
  ["list = list.filter(CALLBACK);", "overloaded", "assigns"],
  ["list.find(CALLBACK);"],
  ["list.every(CALLBACK);"],
  ["list.map(CALLBACK);"],
];

const otherUses: Part[] = [
  ["list.sort((a, b) => String(a).localeCompare(String(b)));"],
  ["list.sort(order);"],
  ["list.toSorted(compare);"],
  ["list.flatMap((item) => item);", "infers from the items"],
  ["list.flatMap((item) => [item]).length;"],
  ["list.reduce((a, b) => (flag ? a : b));", "overloaded"],
  ["list.reduce((sum, item) => sum + String(item).length, 0).toFixed();", "overloaded", "counts"],
  ["list.reduceRight((top, item) => (flag ? top : item), other);", "overloaded", "takes an item"],
  ["list.reduce<Item[]>((kept, item) => [...kept, item], []);", "overloaded"],
  ["list.includes(other) || list.indexOf(other) || list.lastIndexOf(other);", "takes an item"],
  ["list.push(other), list.unshift(other);", "takes an item"],
  ["list.concat(others), list.concat(other);", "takes an item"],
  ["list.fill(other), list.splice(0, 1, other);", "takes an item"],
  ["list.with(0, other), list.toSpliced(0, 1, other);", "takes an item"],
  ["others.concat(list), others.push(...list);"],

  ["new Set(list).has(other);", "takes an item"],
  ["new Set<Exact>(list);"],
  ["new Map(list.map((item) => [item, 1])).size;"],
  ["Array.from(list, named);"],

  ["for (const item of list) item satisfies Item;"],
  ["for (const item of list) item satisfies Exact;"],
  ["for (const [index, item] of list.entries()) others[index] = item;"],
  ["const [first, ...rest] = list; others = [first, ...rest];"],

  ["list = list.slice(1);", "assigns"],
  ["list = list.concat(list).reverse();", "assigns"],
  ["list = [...list];", "assigns"],
  ["list = [];", "assigns"],
  ["list = all;", "assigns wider"],
  ["list = others;", "assigns wider"],
  ["others = list;"],
  ["const exact: Exact[] = list;"],
  ["const wider: readonly (Exact | null)[] = list;"],

  ["list as Item[];"],
  ["list as Exact[];", "cast"],
  ["list as [Item, ...Item[]];", "cast", "cast to a tuple"],
  ["others as typeof list;", "cast"],
];

/** What only entries are used for. */
const usesOfEntries: Part[] = [
  ["new Map(list).size;", "infers a map"],
  ["new Map(list).get(text);", "takes an item"],
  ["new Map([...list, ...more]);", "infers from the items"],
  ["Object.fromEntries(list);"],
  ["list.sort(byKey);", "infers from the items"],
  ["list.filter(([, value]) => value !== undefined).map(([key]) => key.length);", "overloaded"],
  [
    "list.filter(hasContent).map(([, value]) => value.toString());",
    "overloaded",
    "infers from the items",
    "trusts a generic guard",
  ],
  ["for (const [key, value] of list) if (value === undefined) key.length;", "tests for undefined"],
  // An entry must stay a pair for whatever takes a tuple apart.
  ["list.map((entry): [...Item, boolean] => [...entry, true]);", "takes a pair apart"],
  ["list.map(([, ...rest]) => rest satisfies [Item[1]]);", "takes a pair apart"],
  ["list.map((entry) => tailOf(entry) satisfies [Item[1]]);", "takes a pair apart", "infers from the items"],
  ["list.map((entry) => ((key: string, value: Item[1]) => key)(...entry));", "spreads an entry"],
];

/** What an entry takes only while it is also a pair of any string. They are tried after the guard that once made it one. */
const usesOfGuardedEntries: Part[] = [
  ["list.map((entry) => entry.includes(text));", "searches an entry"],
  ['list as ["absent", Item[1]][];', "cast to other keys"],
];

const mistakes: Part[] = [
  ["list.push(token);", "wrong item"],
  ["list.reduce((sum: Date) => 1, 0);", "wrong item"],
  ["list.filter((item: symbol) => item);"],
  ["list satisfies symbol[];"],
];

export const listUses: Use[] = frames.flatMap((frame) => {
  const uses = [
    ...composed(takingCallbacks.map(useOf), "CALLBACK", callbacks.map(useOf)),
    ...otherUses.map(useOf),
    ...(frame.traits?.includes("entries") ? usesOfEntries.map(useOf) : []),
    ...mistakes.map(mistakeOf),
  ];
  const travelled = composed([frame], "TRAVEL", travels.map(useOf));
  const guarded = travelled.filter(
    ({ traits = [] }) => traits.includes("entries") && traits.includes("infers its guard"),
  );
  return [...composed(travelled, "USE", uses), ...composed(guarded, "USE", usesOfGuardedEntries.map(useOf))];
});
