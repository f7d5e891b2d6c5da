/**
 * What code does with the result of a `get`, for which `GET` stands. `need` takes no missing value, `allow` does,
 * and `note` writes down what it is given.
 */
export const uses = [
  // Chained and defaulted.
  "need(GET?.count);",
  "need(GET?.count ?? 0);",
  "need(GET ?? spare);",
  "need(GET ?? fresh().get(b));",
  "need(GET || undefined);",
  "need(GET ?? null);",
  "need(GET && spare);",
  "need(coin() ? GET : spare);",
  // Stored.
  "{ const v = GET; need(v); }",
  "{ const v = GET; if (v) need(v); }",
  "{ const v = GET; if (v !== null) need(v); }",
  "{ const v = GET?.count; if (v !== undefined) need(v); }",
  "{ const v = GET, w = v; if (v === undefined) need(w); }",
  "{ const v: Item | undefined = GET; need(v); }",
  "{ let v = GET; if (coin()) v = spare; need(v); }",
  "{ let v = GET; v ??= spare; need(v); }",
  "{ const [v] = [GET]; need(v); }",
  "{ const [v = spare] = [GET]; note(v); }",
  "{ const box: { v?: Item } = {}; box.v = GET; need(box.v); }",
  "{ const box: { v?: Item } = {}; box.v = GET; const { v } = box; need(v); }",
  "{ const box: { v?: Item } = {}; box.v = GET; const { v } = box; if (v) need(v); }",
  "{ const box: { v?: Item } = {}; const { v = GET } = box; need(v); }",
  "{ const box: { v: Item } | { v: undefined } = { v: GET }; need(box.v); }",
  "((v: Item | undefined = GET) => need(v))();",
  // Gathered.
  "{ const all = []; all.push(GET); need(all[0]); }",
  "{ const all = []; all[0] = GET; all.forEach((v) => need(v)); }",
  "{ const all = []; all.push(GET); for (const v of all) if (v) need(v); }",
  "[1].map(() => GET).forEach((v) => need(v));",
  "[1].map(() => GET).filter((v) => v !== undefined).forEach((v) => need(v));",
  "[GET, spare].filter((v) => v !== null).forEach((v) => need(v));",
  // Compared.
  "note(GET === spare);",
  "note(GET?.on !== false);",
  "note(GET?.on === true);",
  "note(false === GET?.on);",
  "note(!(GET?.on === false));",
  "if (GET?.on !== false) note(1);",
  "{ const on = GET?.on; note(on === false); }",
  // Returned and passed on.
  "allow(GET);",
  "allow(GET!);",
  "need(pass(GET));",
  "need((() => GET)());",
  "allow(((): Item | undefined => GET)());",
  "need({ v: GET }.v);",
  "need((() => { if (coin()) return undefined; return GET; })() ?? spare);",
  "note(`${GET?.name}`);",
  "note(String(GET?.name));",
  "need((GET as Item | undefined) ?? spare);",
];

export const prelude = `interface Item { count: number; on: boolean; name: string }
type Items = Map<string, Item>;
declare const need: (value: {}) => void, allow: (value?: Item) => void, note: (value: unknown) => void;
declare const pass: <T>(value: T) => T, spare: Item, coin: () => boolean, pick: () => string, fresh: () => Items;
declare const risk: () => void, pause: () => Promise<void>, later: (callback: () => void) => void;
declare const fill: (list: string[]) => void, keep: (list: string[]) => void, flush: () => void;
class Uri { constructor(public path: string) {} toString() { return this.path; } move() { this.path = pick(); } }
const drop = (from: Items, key: string) => from.delete(key), knows = (on: Items, key: string): boolean => on.has(key);
declare const define: (program: unknown) => void, thrown: Error;
class Expiring extends Map<string, Item> { override get(key: string) { return coin() ? undefined : super.get(key); } }
class Capped extends Map<string, Item> { override set(key: string, item: Item) { this.clear(); return super.set(key, item); } }`;
