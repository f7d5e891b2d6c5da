// The imports that go with the casts, the calls of helpers, and the scripts of components.
import type { Group } from "./case";

const shop = `export type Own = Size; export type Other = Size; export enum Kind { S = "s" } export const kinds = { s: Kind.S };
export const count = 1; export default interface Main { s: 1; m: 2 }`;
const cast = (type: string) => `use(Object.keys(stock)« as ${type}[]»);`;
const withShop = (main: string) => ({ "shop.ts": shop, "main.ts": main });
const exported = (main: string) => withShop(`${main} export {};`);

export const imports: Group["cases"] = {
  "a whole line": exported(`«import type { Own } from "./shop";\n»${cast("Own")}`),
  "a line with a comment after it": exported(`«import type { Own } from "./shop"; »// why\n${cast("Own")}`),
  "a line with a comment in it": exported(`«import type { »/* why */ «Own } from "./shop";»\n${cast("Own")}`),
  "a line with code before it": exported(`use(); «import type { Own } from "./shop";»\n${cast("Own")}`),
  "an indented line with code after it": exported(`  «import type { Own } from "./shop"; »${cast("Own")}`),
  "a module that runs code, of which only a type was taken": {
    ...exported(`«import { Own } from "./shop"; »${cast("Own")}`),
    "shop.ts": `${shop} use();`,
  },
  "the first name": exported(`import { «type Own, »count } from "./shop"; use(count); ${cast("Own")}`),
  "the last names": exported(
    `import { count«, type Own, Other» } from "./shop"; use(count); ${cast("Own")} ${cast("Other")}`,
  ),
  "a name on its own line": exported(
    `import {\n  count, // why\n«  Own,\n»} from "./shop"; use(count); ${cast("Own")}`,
  ),
  "a renamed name": exported(`import { «Own as Mine, »count } from "./shop"; use(count); ${cast("Mine")}`),
  "a default": exported(`import «Main, »{ count } from "./shop"; use(count); ${cast("(keyof Main)")}`),
  "a default and a name": exported(
    `import «Main, »{ count«, Own» } from "./shop"; use(count); ${cast("(keyof Main)")} ${cast("Own")}`,
  ),
  "a default before a namespace": exported(`import «Main, »* as all from "./shop"; use(all); ${cast("(keyof Main)")}`),
  "the names after a default": exported(`import Main«, { Own }» from "./shop"; export type A = Main; ${cast("Own")}`),
  "a namespace": exported(`«import * as all from "./shop"; »${cast("all.Own")}`),
  "a value that only a type used": exported(
    `«import { kinds } from "./shop"; »use(Object.keys({ s: 1 })« as (keyof typeof kinds)[]»);`,
  ),
  "a name that a property has too": exported(`«import { Own } from "./shop"; »use({ Own: 1 }.Own); ${cast("Own")}`),
  "a name that is still used": exported(`import { Own } from "./shop"; export type A = Own; ${cast("Own")}`),
  "one that is exported": withShop(`import { Own } from "./shop"; export type { Own }; ${cast("Own")}`),
  "one in a shorthand": exported(
    `import { kinds } from "./shop"; use({ kinds }, Object.keys({ s: 1 })« as (keyof typeof kinds)[]»);`,
  ),
  "one in a link": exported(`import { Own } from "./shop";\n/** {@link Own} */ export const a = 1; ${cast("Own")}`),
  "one that was unused before": exported(`import { Own } from "./shop"; ${cast("Size")}`),
};

/** Under `moduleDetection: "auto"`. */
export const scripts: Group["cases"] = {
  "the import that makes a file a module": withShop(`import type { Own } from "./shop"; ${cast("Own")}`),
  "one beside another import": withShop(`«import type { Own } from "./shop"; »import "./shop"; ${cast("Own")}`),
  "one beside an export": exported(`«import type { Own } from "./shop"; »${cast("Own")}`),
};

export const forcedModules: Group["cases"] = {
  "the only import of a file": withShop(`«import type { Own } from "./shop"; »${cast("Own")}`),
};

const keysOf = "export const keysOf = <T extends object>(from: T) => Object.keys(from) as (keyof T)[];";
const call = "use(«keysOf»‹Object.keys›(stock));";
const importing = (utils: string, main = `«import { keysOf } from "./utils"; »${call}`) => ({
  "utils.ts": utils,
  "main.ts": main,
});
const stillLoaded = `import «{ keysOf } from »"./utils"; ${call}`;
const stays = (declaration: string, code = "keysOf(stock)") => `export ${declaration}; use(${code});`;

/** Under `verbatimModuleSyntax`. */
export const verbatim: Group["cases"] = {
  "an import of types": exported(`«import type { Own } from "./shop"; »${cast("Own")}`),
  "a type beside a value": exported(`import { count«, type Own» } from "./shop"; use(count); ${cast("Own")}`),
  "a type whose import is emitted": exported(`import { type Own } from "./shop"; ${cast("Own")}`),
  "a value": exported(
    `import { count, kinds } from "./shop"; use(count, Object.keys({ s: 1 })« as (keyof typeof kinds)[]»);`,
  ),
  "a helper": importing(keysOf),
  "a helper beside a type": importing(
    `${keysOf} use(); export type A = 1;`,
    `import { «keysOf, »type A } from "./utils"; export type B = A; ${call}`,
  ),
};

export const helpers: Group["cases"] = {
  "an arrow": importing(keysOf),
  "a function": `export function all<T extends object>(from: T): T[keyof T][] { return Object.values(from as object); } use(«all»‹Object.values›(prefs));`,
  "the method itself":
    "export const pairsOf = Object.entries as <T extends object>(from: T) => [keyof T, T[keyof T]][]; for (const [key] of «pairsOf»‹Object.entries›(stock)) use(key);",
  "type arguments and a comment": `${keysOf} use(«keysOf»‹Object.keys ›/* why */«<typeof stock>»(stock));`,
  "another name": importing(keysOf, '«import { keysOf as names } from "./utils"; »use(«names»‹Object.keys›(stock));'),
  "a namespace": importing(keysOf, '«import * as utils from "./utils"; »use(«utils.keysOf»‹Object.keys›(stock));'),
  "a namespace that a call gives": importing(
    keysOf,
    'import * as utils from "./utils"; use((use(), utils).keysOf(stock));',
  ),
  "a cast that is ours once the call is gone": `${keysOf} «keysOf»‹Object.keys›(stock).forEach((key) => use(key« as Size»));`,
  "a call whose type differs": `${keysOf} export const each = <T extends object>(from: T) => keysOf(from).map((key) => from[key]); use(keysOf({ 1: 1 }));`,
  "a call that another file needs": {
    "a.ts": `export const pairsOf = Object.entries as <T>(from: T) => [keyof T, T[keyof T]][]; ${keysOf} export const pairs = pairsOf(stock); ${call}`,
    "b.ts": 'import { pairs } from "./a"; ((size: Size, count: number) => size + count)(...pairs[0]);',
  },
  "the last call of a helper that is not exported": `${keysOf.slice(7)} ${call}\nuse(keysOf(stock));`,
  "a call whose type is too large to compare":
    "type A<T> = { next: A<[T]> }; type B<T> = { next: B<[T]> }; export const all = Object.values as (from: object) => B<1>[]; use(all(holding<A<1>>()));",
  "one that does more": stays("const keysOf = <T extends object>(from: T) => Object.keys(from).sort() as (keyof T)[]"),
  "one with a statement before": stays("function keysOf(from: typeof stock) { use(); return Object.keys(from); }"),
  "one that returns nothing": {
    code: stays("function keysOf(from: typeof stock) { Object.keys(from); }"),
    mostPrograms: 0,
  },
  "one that lists something else": stays("const keysOf = (_: object) => Object.keys(users)"),
  "one with a default": stays("const keysOf = (from = stock) => Object.keys(from)"),
  "one with a rest": stays("const keysOf = (...from: object[]) => Object.keys(from) as Size[]"),
  "one with a second parameter": stays("const keysOf = (from: typeof stock, _ = use()) => Object.keys(from)"),
  "an async one": { code: stays("const keysOf = async (from: typeof stock) => Object.keys(from)"), mostPrograms: 0 },
  "a generator": { code: stays("function* keysOf(from: typeof stock) { return Object.keys(from); }"), mostPrograms: 0 },
  "another method": stays("const keysOf = (from: typeof byText) => Object.getOwnPropertyNames(from)", "keysOf(byText)"),
  "a variable": stays("let keysOf = (from: typeof stock) => Object.keys(from)"),
  "another function of that name": `${keysOf} ((keysOf: (from: object) => Size[]) => keysOf(stock));`,
  "another Object at the call": `${keysOf} ((Object: ObjectConstructor) => use(Object, keysOf(stock)));`,
  "another Object in the helper": {
    "utils.ts": `declare const Object: ObjectConstructor; ${keysOf}`,
    "main.ts": 'import { keysOf } from "./utils"; use(keysOf(stock));',
  },

  "a module that runs code": importing(`${keysOf} use();`, stillLoaded),
  "one that calls a function for a constant": importing(`${keysOf} export const a = String(1);`, stillLoaded),
  "the same for a call in a field": importing(
    `${keysOf} use();`,
    'import «{ keysOf } from »"./utils"; export class A { all = «keysOf»‹Object.keys›(stock); }',
  ),
  "the same beside a helper that a type still names": importing(
    `${keysOf} ${keysOf.replace("keysOf", "namesOf")} use();`,
    `import { «keysOf, »namesOf } from "./utils";‹\nimport "./utils";›\nexport type A = typeof namesOf; ${call} use(«namesOf»‹Object.keys›(stock));`,
  ),
  "one that makes a set": importing(`${keysOf} export const a = new Set<1>(), b = () => use();`),
  "one that loads another for its effects": {
    ...importing(`import "./more"; ${keysOf}`, stillLoaded),
    "more.ts": "export {};",
  },
  "one that passes on another that runs code": {
    ...importing(`export * from "./more"; ${keysOf}`, stillLoaded),
    "more.ts": "use(); export {};",
  },
  "one that takes only a type from it": {
    ...importing(`export type { A } from "./more"; ${keysOf} const b = 1; export { b };`),
    "more.ts": "use(); export type A = 1;",
  },
  "two that load each other": {
    ...importing(`export * from "./more"; ${keysOf}`),
    "more.ts": 'export * from "./utils";',
  },
  "one that loads a package": {
    ...importing(`export * from "./more"; ${keysOf}`),
    "more.d.ts": 'import "./utils"; export {};',
  },
  "one that is loaded for another value": importing(
    `${keysOf} use(); export const a = 1;`,
    `import { «keysOf, »a } from "./utils"; use(a); ${call}`,
  ),
  "one of which only a type is left": importing(
    `${keysOf} use(); export type A = 1;`,
    `import { «keysOf, »A } from "./utils";‹\nimport "./utils";›\nexport type B = A; ${call}`,
  ),
};

const script = (code: string) => `<script lang="ts">${code}</script>`;
const usingOwn = (isDropped: boolean) =>
  script(`${isDropped ? "«" : ""}import type { Own } from "./shop"; ${isDropped ? "»" : ""}${cast("Own")}`);
const pairs = "Object.entries(stock) as [Size, number][]";

export const components: Group["cases"] = {
  Vue: {
    "shop.ts": shop,
    "A.vue": `<template><p>é {{ Object.keys(stock) as Size[] }}</p></template>\n${usingOwn(true)}`,
  },
  Svelte: { "A.svelte": `<script module lang="ts">${cast("Size")}</script>\n${script(cast("Size"))}\n<p>{1 as 1}</p>` },
  Astro: { "shop.ts": shop, "A.astro": `---\n«import type { Own } from "./shop";\n»${cast("Own")}\n---\n<p />` },
  "an import that stands by the tag": {
    "shop.ts": shop,
    "A.vue": script(`«import type { Own } from "./shop";»\n${cast("Own")}`),
  },
  "an import that the template uses": {
    "shop.ts": shop,
    "A.vue": `${usingOwn(false)}<template>{{ "s" as Own }}</template>`,
  },
  "one that it may use": {
    "shop.ts": shop,
    "A.vue": `${usingOwn(false).replace(/[«»]/g, "")}<template><th>Own</th><!-- 1 as Own --></template>`,
  },
  "one that it spells with a dash": {
    "shop.ts": "export const SizeList = stock;",
    "A.vue": `${script('import { SizeList } from "./shop"; use(Object.keys(stock) as (keyof typeof SizeList)[]);')}<template><size-list /></template>`,
  },
  "a store": {
    "shop.ts": "export const own = stock;",
    "A.svelte": script(
      'import { own } from "./shop"; declare global { const $own: 1 } use($own, Object.keys(stock) as (keyof typeof own)[]);',
    ),
  },
  "an error at a name that the template uses": {
    "A.vue": `${script("const count = 1; use(Object.keys(stock).includes(count as unknown as Size));")}<template>{{ count.toFixed() }}</template>`,
  },
  "pairs that are taken apart": {
    "A.vue": script("for (const [key] of Object.entries(stock)« as [Size, number][]») use(key);"),
  },
  "pairs that are kept": {
    "A.vue": script(`use(${pairs}, Object.entries(stock)[0] as [Size, number]); for (const row of ${pairs}) use(row);`),
  },
  "the pairs of a helper": {
    "A.vue": script(
      "export const pairsOf = Object.entries as <T>(from: T) => [keyof T, T[keyof T]][]; use(pairsOf(stock));",
    ),
  },
  "pairs that a component could import": {
    "A.vue": script(""),
    "a.ts": `export const all = ${pairs}; use(Object.entries(stock)« as [Size, number][]»);`,
  },
};

export const angular: Group["cases"] = {
  "pairs in a component of Angular": `declare const Component: () => (own: object) => void; @Component() export class A { all = ${pairs}; keys = Object.keys(stock)« as Size[]»; }`,
};
