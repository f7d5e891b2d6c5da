import type { Group } from "./case";
import {
  anyPlace,
  brackets,
  endlessSearch,
  endlessSearchAcrossFiles,
  objections,
  orders,
  searches,
  twoCauses,
} from "./further-casts";
import { angular, components, forcedModules, helpers, imports, scripts, verbatim } from "./imports";
import { anywhere, rewritten, withPlainArrays } from "./keyed-casts";

const strictest = { declaration: true, noUnusedLocals: true };
const marked = Object.fromEntries(Object.entries(rewritten).map(([name, [from, to]]) => [name, `«${from}»‹${to}›`]));
const unmarked = Object.fromEntries(
  Object.entries(withPlainArrays).map(([name, code]) => [name, code.replace(/[«»]/g, "")]),
);

export const groups: Record<string, Group> = {
  "keyed casts": { cases: { ...anywhere, ...withPlainArrays, ...marked, ...forcedModules } },
  "without plain-arrays": {
    options: { types: ["keyed-types"] },
    cases: {
      ...unmarked,
      "a loop": anywhere["a loop"],
      "a spread": anywhere["a spread"],
      "a callback": anywhere["a callback"],
      "an item": "use(«(»Object.keys(stock)« as Size[])»[0], «(»Object.keys(stock)« as Size[])».length);",
      "a method by its name in brackets": 'use((Object.keys(stock) as Size[])["sort"]());',
      "a list that is handed on": "use(Object.keys(stock) as Size[], (Object.keys(stock) as Size[]).sort());",
      "many pairs for a pattern with a type":
        "(Object.entries(many) as [Many, number][]).forEach(([key]: [string, number]) => use(key));",
      "a loop over a tuple": "for (const size of Object.keys(stock) as [Size, Size]) use(size);",
      "a loop over a readonly array": "for (const size of Object.keys(stock) as readonly Size[]) use(size);",
      "a loop over a string": "for (const letter of text as unknown as string[]) use(letter);",
      "a callback that gets the list":
        "(Object.entries(many) as [Many, number][]).forEach(([key], _, all) => use(key, all));",
      "many pairs, taken apart by a callback":
        "«(»Object.entries(many)« as [Many, number][])».forEach(([key]) => use(key));",
      "many pairs that a callback keeps": "(Object.entries(many) as [Many, number][]).forEach((pair) => use(pair));",
    },
  },
  "with dynamic-keys": {
    options: { types: ["keyed-types", "keyed-types/dynamic-keys"] },
    cases: {
      "a variable key is left to the rule":
        "if (ages.has(text)) { const age = ages.get(text); use(ages.get(text)!, age!); }",
      "a literal key is not": 'if (ages.has("a")) use(ages.get("a")«!»);',
    },
  },
  "any place": { options: strictest, cases: anyPlace },
  searches: { options: strictest, cases: searches },
  objections: { options: strictest, cases: objections },
  "a composite project": {
    options: { composite: true },
    cases: { name: objections["a type that a declaration file cannot name"]! },
  },
  "an endless search": { cases: endlessSearch },
  "an endless search across files": { cases: endlessSearchAcrossFiles },
  "two causes": { options: strictest, cases: twoCauses },
  "the order of files": { cases: orders },
  brackets: { cases: brackets },
  imports: { options: strictest, cases: { ...imports, ...angular } },
  scripts: { options: { moduleDetection: "auto" }, cases: scripts },
  verbatim: { options: { verbatimModuleSyntax: true }, cases: verbatim },
  helpers: { options: strictest, cases: helpers },
  components: { options: { noUnusedLocals: true }, cases: components },
};
