import { all, type Invalid } from "./case";

const fresh = "const made = new Map<string, number>();";

const getOrLoad = (key: string) => `if (!m.has(${key})) m.set(${key}, await user); use(m.get(${key})!);`;
const inClass = (members: string, key: string) => `class Pool { ${members} async load() { ${getOrLoad(key)} } }`;

export const valid = {
  "a get-or-load under a readonly field": inClass("readonly #tenant = next();", "this.#tenant"),
  "a get-or-load under a readonly parameter": inClass("constructor(private readonly tenant: string) {}", "this.tenant"),
  "a get-or-load under a readonly property": `const row: { readonly id: string } = rows[0]; ${getOrLoad("row.id")}`,
  "a get-or-load under a computation on a constant": getOrLoad("a.toLowerCase()"),
  "a get-or-load under a template of constants": inClass("readonly tenant = next();", "`${this.tenant}:${i + 1}`"),
  "a get-or-load under a global function of a constant": getOrLoad("String(Math.floor(i))"),
  "a get-or-load under a part of a constant": getOrLoad("a.split(':')[0]"),
  "a get-or-load under a parameter that only its function assigns": `a = a.trim(); ${getOrLoad("a")}`,
  "a get-or-load under the counter of a loop": `for (let page = 0; page < i; page++) { ${getOrLoad("a + page")} }`,
  "a set that is skipped with what holds the map":
    "const state = flag ? o : undefined; state?.m.set(a, user); maybe(state?.m.get(a)!);",
  // By `has`, `set` or an earlier `get`.
  has: "if (m.has(a)) use(m.get(a)!);",
  "a set where the key is missing": "if (!m.has(a)) m.set(a, user); m.get(a)!.greet();",
  "a set in a branch, and a cast": "if (!m.has(a)) { m.set(a, user); } else { use(); } use(m.get(a) as typeof user);",
  "a set where get gave nothing": "if (!m.get(a)) m.set(a, user); use(m.get(a)!);",
  "a set where a stored get gave nothing":
    "const old = m.get(a); if (old === undefined) m.set(a, user); use(m.get(a)!);",
  "a set after an or": "m.has(a) || m.set(a, user); use(m.get(a)!);",
  "a get chained to its set": "use(m.set(a, user).get(a)!);",
  "chained sets": "m.set(b, user).set(a, user); use(m.get(a)!, m.get(b)!);",
  "the entries of a new map": "const made = new Map([['x', 1], [a, 2]]); use(made.get('x')!, made.get(a)!);",
  "an interface that retypes get":
    "interface Edits extends Map<string, unknown> { get(key: 'x'): 1 | undefined } const edits = new Map() as Edits; if (edits.has('x')) use(edits.get('x')!);",
  "a WeakMap": "const weak = new WeakMap<object, 1>(); weak.set(o, 1); use(weak.get(o)!);",
  "a ReadonlyMap": "const fixed: ReadonlyMap<string, number> = counts; if (fixed.has(a)) use(fixed.get(a)!);",
  "a private field": "if (!this.#users.has(o.id)) this.#users.set(o.id, user); use(this.#users.get(o.id)!);",
  "a pause with a map that nothing else holds": `${fresh} const key = next(); made.set(key, 1); await 0; use(made.get(key)!);`,
  // By the map's own keys.
  "a loop over the keys": "for (const key of m.keys()) use(m.get(key)!);",
  "a loop over the entries": "for (const [key] of m.entries()) use(m.get(key)!);",
  "the map's forEach": "m.forEach((_, key) => use(m.get(key)!));",
  "sorted and filtered keys": "[...m.keys()].sort().filter(Boolean).map((key) => m.get(key)!);",
  "the callback of sort": "Array.from(counts.keys()).sort((x, y) => counts.get(x)! - counts.get(y)!);",
  "sorted entries": "[...m].toSorted().map(([key]) => m.get(key)!);",
  "the callback of reduce": "[...counts.keys()].reduce((sum, key) => sum + counts.get(key)!, 0);",
  "keys sorted in place": "const keys = [...m.keys()]; keys.sort(); for (const key of keys) use(m.get(key)!);",
  "a turn that deletes its own key": "for (const key of [...m.keys()]) { use(m.get(key)!); m.delete(key); }",
  "a key found among the keys": "const key = [...m.keys()].find(Boolean); if (key) use(m.get(key)!);",
  // By an earlier test of a whole list.
  "a filter on has": "ids.filter((id) => m.has(id)).map((id) => m.get(id)!);",
  "a filter on a destructured key": "rows.filter(({ id }) => flag && m.has(id)).map((row) => m.get(row.id)!);",
  "a filtered list in a constant":
    "const known = ids.filter((id) => m.has(id)); for (const id of known) use(m.get(id)!);",
  every: "if (ids.every((id) => m.has(id))) ids.map((id) => m.get(id)!);",
  "a negated some": "if (ids.some((id) => !m.has(id))) return; ids.map((id) => m.get(id)!);",
  // By filling the map from the same list.
  "a loop that stores each item":
    "for (const row of rows) m.set(row.id, user); for (const each of rows) use(m.get(each.id)!);",
  "a forEach that stores what is missing":
    "ids.forEach((id) => { if (!m.has(id)) m.set(id, user); }); ids.map((id) => m.get(id)!);",
  "a map made from the list":
    "const made = new Map(rows.map((row) => [row.id, 0])); for (const { id } of rows) use(made.get(id)!);",
  "a queue of the map's keys":
    "const queue: string[] = []; for (const key of m.keys()) queue.push(key); const key = queue.shift()!; use(m.get(key)!);",
  "a queue that grows with stored keys":
    "m.set(a, user); const queue = [a]; for (const key of queue) { use(m.get(key)!); m.set(b, user); queue.push(b); }",
  "a loop that copies another map's keys":
    "if (!n.has(a)) return; for (const key of n.keys()) m.set(key, user); use(m.get(a)!);",
  "a loop that skips known keys":
    "for (const row of rows) { if (m.has(row.id)) continue; m.set(row.id, user); } rows.map((row) => m.get(row.id)!);",
  "a loop that stores in both branches":
    "for (const row of rows) { const { id } = row; if (flag) m.set(id, user); else m.set(row.id, user); } rows.map((row) => m.get(row.id)!);",
  "a forEach that returns for known keys":
    "ids.forEach((id) => { if (m.has(id)) return; m.set(id, user); }); ids.map((id) => m.get(id)!);",
  "a named test": "const isKnown = (id: string) => m.has(id); ids.filter(isKnown).map((id) => m.get(id)!);",
  // By a variable that holds the check.
  "a flag in a variable": "let known = m.has(a); use(known ? m.get(a)! : 0);",
  "a flag that starts as false": "let known = false; if (flag) known = m.has(a); if (known) use(m.get(a)!);",
  "a flag that is set after a set":
    "let known = m.has(a); if (!known && flag) { m.set(a, user); known = true; } if (known) use(m.get(a)!);",
  // In an inner map.
  "an inner map":
    "const outer = new Map([[a, m]]); if (!outer.get(a)!.has(b)) outer.get(a)!.set(b, user); use(outer.get(a)!.get(b)!);",
  // No assertion, or no map.
  "no assertion": "use(m.get(a)?.name ?? '', (m.get(a) as typeof user | undefined) ?? 0, m.get(a) as any);",
  "a cast of unknown": "use(new Map<string, unknown>().get(a) as string);",
  "a get that is no map's": "const params = { get: (key: string): string | null => key }; use(params.get(a)!);",
};

export const invalid: Invalid[] = [
  {
    name: "the await in a loop over a copy of the keys, and not one before it",
    body: "await 0;\nfor (const id of Array.from(m.keys())) await use(m.get(id)!);",
    message: "`m` may not hold `id`: other code may change the map during the `await` on line 10.",
  },
  {
    name: "the removal in a loop over a copy of the keys",
    body: "await 0; for (const id of [...m.keys()]) { use(m.get(id)!); m.delete(b); }",
    message: "`m` may not hold `id`: `m.delete(b)` on line 9 may have removed it.",
  },
  {
    name: "the message without a check",
    body: "use(m.get(a)!);",
    message: "Nothing here proves that `m` holds `a`. Check with `has`, or handle undefined.",
  },
  {
    name: "the message of a removal",
    body: "m.set(a, user); m.delete(b); use(m.get(a)!);",
    message: "`m` may not hold `a`: `m.delete(b)` on line 9 may have removed it.",
  },
  ...all("unchecked", {
    "a cast": "use(m.get(a) as typeof user);",
    "an angle-bracket cast": "use(<typeof user>m.get(a));",
    "a cast through unknown": "use(m.get(a) as unknown as Date);",
    "a ! after a cast": "use((m.get(a) as {} | undefined)!);",
    "a ! after an optional call": "use(m?.get(a)!);",
    "a ReadonlyMap without a check": "use((counts as ReadonlyMap<string, number>).get(a)!);",
    "a WeakMap without a check": "use((o.m as unknown as WeakMap<object, 1>).get(o)!);",
    "another key": "if (m.has(b)) use(m.get(a)!);",
    "another key of a copied map":
      "if (!n.has(b)) return; for (const key of n.keys()) m.set(key, user); use(m.get(a)!);",
    "a list with one unproved key": "m.set(a, user); for (const key of [a, b]) use(m.get(key)!);",
    "a pause without any check": "await 0; use(m.get(a)!);",
    "a removal without any check": "m.delete(b); use(m.get(a)!);",
    "a pause in a loop, before the set": "for (const id of ids) { use(m.get(a)!); m.set(a, user); await id; }",
    "a last key that may be missing":
      "const all = new Map<string | undefined, 1>(), keys = [...all.keys()]; use(all.get(keys.pop())!);",
    "an entry of a new map whose value changes the key": "const made = new Map([[i, i++]]); use(made.get(i)!);",
    "a negated check": "if (!m.has(a)) use(m.get(a)!);",
    "a set in only one branch": "if (flag) m.set(a, user); use(m.get(a)!);",
    "a set on another map": "n.set(a, user); use(m.get(a)!);",
    "a callback that runs later": "m.set(a, user); later(() => m.get(a)!);",
    "a filter on another map": "ids.filter((id) => n.has(id)).map((id) => m.get(id)!);",
    "a filter that another condition can pass": "ids.filter((id) => flag || m.has(id)).map((id) => m.get(id)!);",
    "keys that are mapped to others": "[...m.keys()].map((key) => key + 's').map((key) => m.get(key)!);",
    some: "if (ids.some((id) => m.has(id))) ids.map((id) => m.get(id)!);",
    "another item than the filtered one": "rows.filter((row) => m.has(row.id)).map((row, at) => m.get(rows[at].id)!);",
    "a later callback inside a loop": "[...m.keys()].forEach((key) => later(() => m.get(key)!));",
    "another map's keys": "for (const key of n.keys()) use(m.get(key)!);",
    "the values of a map": "for (const [, key] of new Map([[a, b]])) use(m.get(key)!);",
    "a loop that stores only sometimes":
      "for (const id of ids) if (flag) m.set(id, user); for (const id of ids) use(m.get(id)!);",
    "a loop that may skip its store":
      "for (const id of ids) { if (flag) continue; m.set(id, user); } for (const id of ids) use(m.get(id)!);",
    "a list that grows after it was stored":
      "for (const id of ids) m.set(id, user); ids.push(a); for (const id of ids) use(m.get(id)!);",
    "a list that other code fills": "const keys: string[] = []; fill(keys); keys.map((key) => m.get(key)!);",
    "a set that gains a key": "const keys = new Set(m.keys()); keys.add(a); for (const key of keys) use(m.get(key)!);",
    "an item that changes after it was stored":
      "for (const row of rows) m.set(row.id, user); rows[0].id = a; rows.map((row) => m.get(row.id)!);",
    "a loop that stores another key":
      "for (let id of ids) { id = next(); m.set(id, user); } ids.map((id) => m.get(id)!);",
    "a list from outside, after a pause": `${fresh} for (const id of ids) made.set(id, 1); await 0; ids.map((id) => made.get(id)!);`,
    "a map that is replaced during its loop": "for (const id of o.m.keys()) { use(o.m.get(id)!); o.m = new Map(); }",
    "a variable that is replaced during its loop": "for (const [id] of m) { use(m.get(id)!); m = n; }",
    "a flag that is overwritten": "let known = m.has(a); if (flag) known = true; if (known) use(m.get(a)!);",
    "a flag that a callback writes": "let known = m.has(a); later(() => (known = true)); if (known) use(m.get(a)!);",
  }),
  ...all("reassigned", {
    "an inner map that is replaced":
      "const outer = new Map([[a, m]]); outer.get(a)!.set(b, user); outer.set(a, n); use(outer.get(a)!.get(b)!);",
    "a map that is replaced in its forEach": "o.m.forEach((_, id) => { use(o.m.get(id)!); o.m = n; });",
    "a set whose value changes the key": "counts.set(a, (a = b).length); use(counts.get(a)!);",
    "a new key": "m.set(a, user); a = b; use(m.get(a)!);",
  }),
  ...all("removed", {
    "a copy of the keys, after a delete":
      "const keys = [...m.keys()]; m.delete(a); for (const key of keys) use(m.get(key)!);",
    "a clear in an earlier turn": "[...m.keys()].forEach((key) => { use(m.get(key)!); m.clear(); });",
    "a filter that deletes": "ids.filter((id) => m.has(id) && m.delete(id)).map((id) => m.get(id)!);",
  }),
  ...all("paused", {
    "a pause": "m.set(a, user); await 0; use(m.get(a)!);",
    "a pause in a loop over a copy of the keys":
      "for (const key of [...m.keys()].sort()) { m.set(key, user); await 0; use(m.get(key)!); }",
    "a pause with a map that was handed on": `${fresh} use(made); made.set(a, 1); await 0; use(made.get(a)!);`,
  }),
  ...all("pausedInSet", {
    "a get-or-load under a field that other code can change": getOrLoad("this.id"),
    "a get-or-load under a computation on such a field": getOrLoad("`${a}:${this.id}`"),
    "a get-or-load under the text of an object": getOrLoad("ids.join()"),
    "a get-or-load under a property of a readonly field": inClass("readonly row = rows[0];", "this.row.id"),
    "a get-or-load under a variable that is assigned": `later(() => (a = b)); ${getOrLoad("a.trim()")}`,
    "a get-or-load under a variable that all runs of its function share": `later(async () => { a = next(); ${getOrLoad("a")} });`,
    "a get-or-load under a computed value from elsewhere": `async (key: ComputedRef<string>) => { ${getOrLoad("key.value")} };`,
    "a get-or-load under the size of a map": getOrLoad("`${n.size}`"),
    "a get-or-load under a property of a Readonly type": `const props: Readonly<typeof o> = o; ${getOrLoad("props.id")}`,
  }),
  {
    name: "a key that may change during the await of a set",
    body: "m.set(this.id, await user); use(m.get(this.id)!);",
    message:
      "`this.id` may change during the `await` on line 9, so the `set` may have stored another key. Keep the key in a constant.",
  },
  ...all("unchecked", {
    "a set that another `?.` may skip": "const state = flag ? o : undefined; state?.m.set(a, user); use(m.get(a)!);",
  }),
  ...all("ownGet", {
    "a subclass with its own get": "const cache = new Expiring(); cache.set(a, 1); use(cache.get(a)!);",
  }),
];
