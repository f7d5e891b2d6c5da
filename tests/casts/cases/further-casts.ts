// What only the command deletes, and what a trial must keep.
import type { Group } from "./case";

const inLoop = (code: string) => `for (const key of Object.keys(stock)) ${code}`;
const ifChecked = (code: string) => `if (ages.has("a") && makers.has("a")) { ${code} }`;
const small = 'const small = ["s", "m"] as const, sizes = new Set(small);';
const order = "declare function order(size: Size, count?: number): void;";
const rows = "export const pairs = Object.entries(stock) as [Size, number][];";
const numbered = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index));

export const anyPlace: Group["cases"] = {
  "an argument": `${order} ${inLoop("order(key« as Size», stock[key« as Size»]);")}`,
  "a property": "export const options = Object.keys(stock).map((key) => ({ id: key« as Size» }));",
  "the end of a chain": "export const some = Object.keys(stock).filter((key) => stock[key] > 0)« as Size[]»;",
  "an item": "export const first = Object.keys(stock)[0]« as Size»;",
  "a checked key": `${order} if (Object.hasOwn(stock, text)) order(text« as Size»);`,
  "a cast that is ours once the outer one is gone":
    "«(»Object.keys(stock)« as Size[])».forEach((key) => use(key« as Size»));",
  "the same in another file": {
    "a.ts": "export const sizes = Object.keys(stock)« as Size[]»;",
    "b.ts": 'import { sizes } from "./a"; use(sizes[0]« as Size»);',
  },
  "the same where the outer one stays": `${order} for (const row of Object.entries(stock) as [Size, number][]) order(...row), use(row[0] as Size);`,
  "a needless ! on a result": "use(Object.values(byText)!);",
  "as const": inLoop("use([key] as const, <const>[key]);"),
  "a part of a row that is refused": `type Own = number; if (ages.has("a")) use(ages.get("a")«!» as Own);`,
  "a get whose key is a name": 'const name = "a"; if (ages.has(name)) use(ages.get(name)!, [ages.get("a")].at(0));',
  "another call with a name": "const index = 0; use(Object.keys(stock).slice(index)« as Size[]»);",
  "another method of Object": "use(Object.getOwnPropertyNames(stock) as string[]);",
  "the keys of something else": "(other: { keys(): Size[] }) => use(other.keys() as Size[]);",
  "more pairs than the compiler compares": "use(Object.entries(many) as [Many, number][]);",
  "a cast of any": "use(parsed as any, parsed!);",
  "a cast that is needless without the pack costs one program": { code: "use(text as string);", mostPrograms: 1 },
  "a file without a needless cast costs none": { code: "use(text as Size, rows.includes(rows[0]));", mostPrograms: 0 },
  "a type that is not resolved": {
    code: '// @ts-ignore\nimport { absent, type Absent } from "absent";\nuse(absent as Size);\nuse(text as Absent);\nuse(Object.values(holding<Absent>()) as Absent[]);',
    unchecked: ["3 unresolved", "4 unresolved", "5 unresolved"],
  },
  "a type that grows without end": {
    code: "type A<T> = { next: A<[T]> }; type B<T> = { next: B<[T]> }; use(Object.values(holding<A<1>>()) as B<1>[]);",
    unchecked: ["1 too large"],
  },
};

export const searches: Group["cases"] = {
  "on the argument": `${small} (wanted: Size | "xl") => use(small.includes(wanted« as Size»), sizes.has(text« as any»));`,
  "on the collection": `${small} use(«(»small« as readonly string[])».includes(text));`,
  "on both": `${small} (value: unknown) => «(»small« as readonly string[])».includes(value« as string»);`,
  "a row": `${small} use(sizes.has(text« as unknown as Size»));`,
  "a !": `${small} (size?: Size) => sizes.has(size«!»);`,
  "and then on the value that it narrows": `${small} if (small.includes(text« as Size»)) use(stock[text« as Size»]);`,
  "a value that is not wider": `${small} (size: "s") => use(small.includes(size as Size), small.includes(parsed as Size));`,
  "a value that is no item at all": `${small} use(small.includes(1 as unknown as Size));`,
  "the same where the cast has an error of its own": `${small} use(Object.keys(stock)« as Size[]»); use(small.includes(1 as Size));`,
  "a search of a string": { code: "(part?: string) => text.includes(part as string);", mostPrograms: 1 },
  "a second argument": `${small} use(small.includes(text« as Size», 1 as number));`,
  "another method": { code: `${small} use(small.indexOf(text as Size));`, mostPrograms: 0 },
  "a collection that is unknown": "(all: unknown) => (all as string[]).includes(text);",
  "a collection whose cast gives it its type": 'use((["s"] as Size[]).includes(text« as Size»));',
  "a variable that would be narrowed": `${small} if (small.includes(text as Size)) { let own = text; use(own); }`,
  "the same in a later statement": `${small} if (!small.includes(text as Size)) throw 1; export const own = text;`,
  "a function that would become a guard": {
    code: `${small} export function isSmall(size: string) { return small.includes(size as Size); }`,
    from: "5.5",
  },
  "a default export that would": {
    code: `${small} export default (size: string) => small.includes(size as Size);`,
    from: "5.5",
  },
  "a field that would": {
    code: `${small} export class A { #is = (size: string) => small.includes(size as Size); b = () => this.#is.length; }`,
    from: "5.5",
  },
  "a filter that would narrow": {
    code: `${small} export const kept = [text].filter((size) => small.includes(size as Size));`,
    from: "5.5",
  },
  "one whose result is cast to that": {
    code: `${small} export const kept = [text].filter((size) => small.includes(size« as Size»))« as Size[]»;`,
    from: "5.5",
  },
  "a read that would be narrowed": {
    code: "for (const key of Object.keys(maybes)) if (maybes[key« as Size»]) use(maybes[key as Size]);",
    from: "5.5",
  },
};

export const objections: Group["cases"] = {
  "a pair that is spread": `${order} for (const row of Object.entries(stock) as [Size, number][]) order(...row);`,
  "the same beside a cast that can go": `${order} for (const row of Object.entries(stock) as [Size, number][]) for (const key of Object.keys(stock)) order(...row), use(key« as Size»);`,
  "a cast that only stands near the error": `${order}\n${rows}\n${inLoop("order(...pairs[0]), use(key« as Size»);")}`,
  "a spread in another file": {
    "a.ts": `${rows} export const sizes = Object.keys(stock)« as Size[]»; use(pairs[0][0] as Size);`,
    "b.ts": `import { pairs } from "./a"; ${order} order(...pairs[0]);`,
  },
  "the same where that file changes too": {
    "a.ts": rows,
    "b.ts": `import { pairs } from "./a"; ${order} order(...pairs[0]); use(Object.keys(stock)« as Size[]»);`,
  },
  "pairs that nobody minds": {
    "a.ts": rows.replace(/ as .*\]/, "«$&»"),
    "b.ts": 'import { pairs } from "./a"; export const [[first]] = pairs;',
  },
  "pairs that another file narrows": {
    code: {
      "a.ts": rows,
      "b.ts": 'import { pairs } from "./a"; export const rest = pairs.filter((row) => row[0] !== "s");',
    },
    from: "5.5",
  },
  "the same in a function of its own file": {
    code: `${rows} export function rest() { return pairs.filter((row) => row[0] !== "s"); }`,
    from: "5.5",
  },
  "the same for a field": {
    code: {
      "a.ts": `export class A { ${rows.replace("export const ", "")} }`,
      "b.ts": 'import { A } from "./a"; export const rest = new A().pairs.filter((row) => row[0] !== "s");',
    },
    from: "5.5",
  },
  "a hook that is called without its argument":
    "(hooks: Record<Size, (event: string | undefined) => void>) => { for (const hook of Object.values(hooks) as ((event?: string) => void)[]) hook(); };",
  "a type that a declaration file cannot name": {
    "a.ts": "declare const brand: unique symbol; export type Id = string & { readonly [brand]: true };",
    "b.ts":
      'import type { Id } from "./a"; export const idsOf = (totals: Record<Id, number>) => Object.keys(totals) as Id[];',
  },
  "types of two files that would": {
    "a.ts": 'import { all } from "./b"; export const table = { a: 1, b: all.length };',
    "b.ts": 'import { table } from "./a"; export const all = Object.values(table) as number[];',
  },
  "the last use of a local type":
    "type Own = Size; use(Object.keys(stock)« as Own[]»);\nuse(Object.keys(stock) as Own[]);",
  "an expected error that would go": `declare const small: Size[];\n// @ts-expect-error\nsmall.includes(text as "xl");`,
  "an error that was there before": `use(Object.keys(stock)« as Size[]»); export const wrong: 1 = 2; ${inLoop("«(»key« as Size)».absent;")}`,
  "a new error of the same code as an old one": `${order} order(...[text].map(String));\n${rows} order(...pairs[0]);`,
  "the last use of a local type, among other casts": ["Size", "Own", "Own", "Size"]
    .map((type, index) => `use(Object.keys(stock)${index === 2 ? " as Own[]" : `« as ${type}[]»`});`)
    .concat("type Own = Size;")
    .join("\n"),
  "two files with an error at one offset": Object.fromEntries(
    ["a.ts", "b.ts"].map((name) => [
      name,
      `${order} for (const row of Object.entries(stock) as [Size, number][]) order(...row);`,
    ]),
  ),
  "two errors of one code, far from their causes": `${order} ${rows} use(Object.keys(stock)« as Size[]»); ${rows.replace("pairs", "more")} use(Object.keys(stock)« as Size[]»); order(...pairs[0]); order(...more[0]);`,
  "pairs of one name in two files, of which one is narrowed": {
    code: {
      "a.ts": rows,
      "b.ts": 'import { pairs } from "./a"; export const rest = pairs.filter((row) => row[0] !== "s");',
      "c.ts": rows.replace(/ as .*\]/, "«$&»"),
    },
    from: "5.5",
  },
  "pairs that stay as they are": {
    "a.ts": "export const pairs = Object.entries(stock); use(Object.keys(stock)« as Size[]»);",
    "b.ts": 'import { pairs } from "./a"; export const [first] = pairs;',
  },
  "pairs in a loop or a function, whose name another file uses": {
    "a.ts": `for (const row of Object.entries(stock)« as [Size, number][]») use(row);
      export function own() { const row = Object.entries(stock)« as [Size, number][]»; use(row); }`,
    "b.ts": "export const other = { row: 1 }.row;",
  },
  "two dozen that must stay, in their own statements": {
    code: [
      order,
      ...numbered(
        24,
        () =>
          `for (const row of Object.entries(stock) as [Size, number][]) order(...row); use(Object.keys(stock)« as Size[]»);`,
      ),
    ].join("\n"),
    mostPrograms: 5,
  },
  "a dozen that other files need": {
    code: Object.fromEntries(
      numbered(12, String).flatMap((name) => [
        [`a${name}.ts`, `use(Object.keys(stock)« as Size[]»); ${rows}`],
        [`b${name}.ts`, `import { pairs } from "./a${name}"; ${order} order(...pairs[0]);`],
      ]),
    ),
    mostPrograms: 15,
  },
  "one far from its error, among many in other files": {
    code: {
      "a.ts": numbered(40, () => "use(Object.keys(stock)« as Size[]»);").join("\n"),
      "b.ts": `${order} ${rows} order(...pairs[0]);`,
    },
    mostPrograms: 5,
  },
  "an error that takes two": `${order} const a = Object.entries(stock)« as [Size, number][]»; use(Object.keys(stock)« as Size[]»); const b = Object.entries(stock) as [Size, number][]; order(...[...a, ...b][0]);`,
};

/** The compiler reports only the first spread of a call, so each round finds one of these. */
const spreads = numbered(14, (index) => `...p${index}[0]`);
const declared = numbered(14, (index) => rows.replace("pairs", `p${index}`)).join(" ");
const spreading = `declare function all(${numbered(28, (index) => `_${index}: unknown`).join()}): void; all(${spreads.join()});`;
const givenUp = (count: number) => numbered(count, () => "1 too large");

export const endlessSearch: Group["cases"] = {
  "a search that takes too long gives up on its file": {
    code: { "a.ts": declared + spreading, "b.ts": "use(Object.keys(stock)« as Size[]»);" },
    unchecked: givenUp(3),
    mostPrograms: 90,
  },
};

export const endlessSearchAcrossFiles: Group["cases"] = {
  "where the errors are in another file, it gives up on all": {
    code: {
      "a.ts": declared,
      "b.ts": `import { ${numbered(14, (index) => `p${index}`).join()} } from "./a"; ${spreading}`,
    },
    unchecked: givenUp(3),
    mostPrograms: 90,
  },
};

/** Either of the two casts could stay. Which one does depends on what else is in the project. */
export const twoCauses: Group["cases"] = {
  "two files whose errors each take two casts": Object.fromEntries(
    ["a.ts", "b.ts"].map((name, index) => [
      name,
      [
        "type Own = Size;",
        "use(Object.keys(stock)« as Own[]»);",
        ...numbered(2 + index, () => "use(Object.keys(stock)« as Size[]»);"),
        "use(Object.keys(stock) as Own[]);",
        "use(Object.keys(stock)« as Size[]»);",
      ].join("\n"),
    ]),
  ),
};

export const orders: Group["cases"] = {
  "an error that only a check of all files shows": {
    code: {
      "a.ts": "use(Object.keys(stock)« as Size[]»); // old",
      "b.ts": "use(Object.keys(prefs) as (keyof Prefs)[]);",
    },
    failsInWholeCheck: /prefs\)\)|old/,
  },
  "one that was there before": { code: "use(Object.keys(stock)« as Size[]»);", failsInWholeCheck: /use/ },
};

export const brackets: Group["cases"] = {
  "an operator": ifChecked('use((ages.get("a") + 1 as number) * 2);'),
  "an operand of an operator": inLoop("use(«(»(parsed ? key : key)« as Size)» + 1);"),
  "the start of a chain": inLoop(
    "use(«(»(parsed ? key : key)« as Size)».length, «(»(parsed ? key : key)« as Size)»[0]);",
  ),
  "a ! in brackets that stays": "use((Object.keys(stock).at(0)!)« as Size»);",
  "a keyword before brackets that stay": inLoop("use(typeof«(»(parsed ? key : key)« as Size)»);"),
  "a sequence": inLoop("use((use(), key)« as Size»);"),
  "a place that takes any expression": inLoop(
    "use([«(»parsed ? key : key«) as Size»], { a: «(»key ?? key«) as Size» });",
  ),
  "an object as an arrow's body": inLoop(
    "use(() => «<{ key: Size }>»‹(›{ key }‹)›, () => ({ key }« as { key: Size }»), { key }« as { key: Size }»);",
  ),
  "a member of a new's callee":
    'if (makers.has("a")) new ({ a: makers.get("a") }« as { a: new () => User }»).a(), new ([makers.get("a")].slice()« as (new () => User)[]»)[0]();',
  "an argument of new": ifChecked('use(new Date(«(»ages.get("a")« as number)»));'),
  "a tag":
    '(tags: Map<string, (parts: TemplateStringsArray) => 1>) => tags.has("a") && «(»tags.get("a")« as (parts: TemplateStringsArray) => 1)»``;',
  "an optional chain that is not continued": ifChecked('use(«(»ages?.get("a")« as number)» + 1);'),
  "an optional chain under a cast that stays": ifChecked('use(((ages?.get("a")« as number») as 1).toFixed());'),
  "a keyword that touches the closing bracket": inLoop("use(«(»key« as Size)»‹ ›in stock);"),
  "a ! that touches a keyword": ifChecked('use(ages.get("a")«!»‹ ›in stock);'),
  "a slash in a type": '(urls: Record<"a//b", 1>) => use(Object.keys(urls)« as "a//b"[]»);',
};
