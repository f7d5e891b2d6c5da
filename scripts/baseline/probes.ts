import type { Subject, Use } from "../cross/lines";
import { oddShapes, plainInterface, shapesWith } from "../cross/subjects";
import { mistakes } from "../cross/uses";

// What the baseline holds. It records the type of each expression in `see(…)`.

const usesOf = (...codes: string[]): Use[] => codes.map((code) => ({ code }));

export const objectProbes: Use[] = usesOf(
  "see(Object.keys(x));",
  "see(Object.values(x));",
  "see(Object.entries(x));",
  "Object.hasOwn(x, text) ? see(text) : see(text);",
  "(or: S | Other) => (Object.hasOwn(or, KEY) ? see(or) : see(or));",
  'Object.hasOwn(x, "absent") && see(x) && see(Object.keys(x)) && see(Object.values(x));',
);

const furtherSubjects: Subject[] = Object.entries({
  "{ field: 1 } & { count: 2 }": "field",
  "Readonly<Partial<Record<`field` | `count`, Date>>>": "field",
  "{ [key: symbol]: 1; field: 2 }": "field",
  "Record<string & { brand: 1 }, number>": "field",
  "{ name: string; message: string; stack: string }": "name",
  "Map<string, 1>": "size",
  "{}": "length",
  Error: "name",
  URL: "href",
  DOMRect: "x",
  RequestInit: "body",
  DragEvent: "dataTransfer",
  CustomEvent: "detail",
  HTMLVideoElement: "poster",
  HTMLFormElement: "action",
  SVGCircleElement: "cx",
  Text: "data",
}).map(([type, key]) => ({ name: type, declaration: `type S = ${type};`, key: `"${key}"` }));

const callProbes = usesOf(
  "see(Object.keys(x).filter(Boolean).sort().slice(1));",
  "see(Object.keys(x).concat(text)), see(Object.keys(x).with(0, KEY));",
  "see(Object.keys(x).reduce((a, b) => (a < b ? a : b))), see(Object.keys(x).reduce((a, b) => a + b, text));",
  'see(Object.keys(x).filter((key) => key !== "title"));',
  'see(Object.keys(x).filter(loose as (key: string) => key is "title" | "absent"));',
  'see(Object.keys(x).filter(loose as (key: keyof S | "absent") => key is "title" | "absent"));',
  "see(Object.entries(x).filter(loose as (entry: [string, unknown]) => entry is [string, null]));",
  "see(Object.values(x).filter(loose as (value: unknown) => value is string | Date));",
  "see(Object.entries({ a: 1, b: 2 }).filter(hasValue)), see(Object.entries({ a: 1, b: text }).filter(hasValue));",
  "see(Object.keys(x).filter(loose));",
  "see(new Set(Object.keys(x))), see([...Object.keys(x)]), see(new Map(Object.entries(x)));",
  "Object.keys(x).includes(text) ? see(text) : see(text);",
  "see(Object.fromEntries(Object.entries(x).filter(([, value]) => value)));",
  "see([x].map(Object.keys)), see([x].map(Object.values)), see([counts].map(Object.values<number>));",
  "see(Object.values(loose)), see(Object.entries(loose)), see(Object.keys(loose as never));",
  "(read: <T = S>() => T) => see(Object.keys(read())) && see(Object.keys({ run: (times = 1) => times }));",
  "see(Object.groupBy([x], (each) => each.title)), see(Object.groupBy<string, S>([x], String));",
  "<T extends S>(o: T) => [see(Object.keys(o)), see(Object.values(o)), Object.hasOwn(o, text) && see(text)];",
  "x.hasOwnProperty(text) ? see(text) : see(text);",
  '(m: Map<string, S>) => (m.has("a") ? [see(m), see(m.get("a")), see(m.get("b"))] : see(m));',
  "(m: Map<string, S>) => m.has(text) && see(m.get(text));",
  "(m: Map<string, S>) => m.has(loose) && see(m.get(loose));",
  "(m: Map<keyof S, 1>) => (m.has(text) ? see(text) : see(text));",
  "(m: Map<string | null, 1>) => (m.has(thing) ? see(thing) : see(thing));",
  "(set: Set<keyof S>) => (set.has(text) ? see(text) : see(text));",
  "(list: (keyof S)[]) => (list.includes(text) ? see(text) : see(text));",
);

export type Section = [Subject, Use[]];

const readableShapes = oddShapes.filter(({ name }) => !name.startsWith("400"));
const objects = [...shapesWith("field"), ...shapesWith("description"), ...readableShapes, ...furtherSubjects];

export const sections: Section[] = [
  ...objects.map((subject): Section => [subject, objectProbes]),
  [plainInterface, [...callProbes, ...mistakes]],
];
