// What the overloads with `this: never` are for. No call takes one, so only an editor can miss it.
import type { Entry } from "../../../scripts/lib/project";

export const declared = "declare const text: string, ages: Map<string, number>, size: { a: 1 };\n";

const listing = {
  "Object.keys(|)": "keys(o: {}): string[]",
  "Object.values(|)": "values(o: {}): any[]",
  "Object.entries(|)": "entries(o: {}): [string, any][]",
};
const owning = { "Object.hasOwn(|)": "hasOwn(o: object, key: PropertyKey): boolean" };
const step = 'step: (total: "a", item: "a", index: number, array: "a"[]) => "a"';

/** By entry, the signature on which the help for a call opens. A `|` marks the cursor. */
export const signatureHelp: Partial<Record<Entry, Record<string, string>>> = {
  "map-has": {
    "ages.has(|)": "has(key: string): boolean",
    "(ages as ReadonlyMap<string, 1>).has(|)": "has(key: string): boolean",
    "new WeakMap<Date, 1>().has(|)": "has(key: Date): boolean",
  },
  "object-iteration": {
    ...listing,
    "Object.keys(size).filter(|)":
      'filter(predicate: (item: "a", index: number, array: "a"[]) => unknown, thisArg?: any): Keyed.List<"a", string>',
    "Object.keys(size).reduce(|)": `reduce(${step}): "a"`,
    "Object.keys(size).reduceRight(|)": `reduceRight(${step}): "a"`,
  },
  "object-has-own": owning,
  "generic-keys": { ...listing, ...owning },
  "set-has": {
    "new Set([text]).has(|)": "has(value: string): boolean",
    "(new Set([text]) as ReadonlySet<string>).has(|)": "has(value: string): boolean",
  },
  "array-includes": {
    "[1].includes(|)": "includes(value: number, fromIndex?: number): boolean",
    "([1] as readonly number[]).includes(|)": "includes(value: number, fromIndex?: number): boolean",
    "[text].includes(|)": "includes(value: string, fromIndex?: number): boolean",
    "([text] as readonly string[]).includes(|)": "includes(value: string, fromIndex?: number): boolean",
    '(keys: Keyed.Keys<"a">) => keys.includes(|)': "includes(value: string, fromIndex?: number): boolean",
  },
  "plain-arrays": { ...listing, "[text].includes(|)": "includes(value: string, fromIndex?: number): boolean" },
  "has-own-property": { "size.hasOwnProperty(|)": "hasOwnProperty(key: PropertyKey): boolean" },
  "from-entries": { "Object.fromEntries(|)": "fromEntries(entries: Iterable<readonly [PropertyKey, unknown]>): any" },
  "group-by": {
    "Object.groupBy(|)":
      "groupBy(items: Iterable<unknown>, keySelector: (item: unknown, index: number) => PropertyKey): Partial<Record<PropertyKey, unknown[]>>",
  },
};

const onlyTheLast = "No overload matches this call. The last overload gave the following error.";

/** By entry, the message of a wrong call. It names only the standard signature if enough others have failed. */
export const wrongCalls: Partial<Record<Entry, Record<string, string>>> = {
  "object-iteration": {
    "(thing: unknown) => Object.keys(thing)": "No overload matches this call. Overload 1 of 5, '(o: {}): string[]'",
  },
  "array-includes": {
    '[1].includes("a")': "Argument of type 'string' is not assignable",
    '([1] as readonly number[]).includes("a")': "Argument of type 'string' is not assignable",
  },
  "generic-keys": { 'Object.hasOwn(1, "a")': "Argument of type 'number' is not assignable" },
  "from-entries": {
    "(maybe?: [string, 1][]) => Object.fromEntries(maybe)": onlyTheLast,
  },
  "group-by": {
    "(maybe?: 1[]) => Object.groupBy(maybe, String)": onlyTheLast,
    '(maybe: 1[] | undefined, keyOf: () => "a") => Object.groupBy(maybe, keyOf)': onlyTheLast,
  },
};

export const withoutSpaces = (text: string) => text.replace(/\s/g, "");

/** Whether the help shows this label, and a doc comment that is about the method and not about one of its overloads. */
export const showsPlain = (shown: { label: string; documentation: string }, label: string) =>
  withoutSpaces(shown.label) === withoutSpaces(label) &&
  /^(Returns|Calls|Determines) /.test(shown.documentation) &&
  !shown.documentation.includes("overload");
