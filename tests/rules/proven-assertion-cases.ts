import type { Invalid } from "./proven-get-cases";

const fresh = "const made = new Map<string, number>();";

export const valid = [
  // By `has`, `set` or an earlier `get`.
  "if (m.has(a)) use(m.get(a)!);",
  "if (!m.has(a)) m.set(a, user); m.get(a)!.greet();",
  "if (!m.has(a)) { m.set(a, user); } else { use(); } use(m.get(a) as typeof user);",
  "if (!m.get(a)) m.set(a, user); use(m.get(a)!);",
  "const old = m.get(a); if (old === undefined) m.set(a, user); use(m.get(a)!);",
  "m.has(a) || m.set(a, user); use(m.get(a)!);",
  "use(m.set(a, user).get(a)!);",
  "m.set(b, user).set(a, user); use(m.get(a)!, m.get(b)!);",
  "const made = new Map([['x', 1], [a, 2]]); use(made.get('x')!, made.get(a)!);",
  "interface Edits extends Map<string, unknown> { get(key: 'x'): 1 | undefined } const edits = new Map() as Edits; if (edits.has('x')) use(edits.get('x')!);",
  "const weak = new WeakMap<object, 1>(); weak.set(o, 1); use(weak.get(o)!);",
  "const fixed: ReadonlyMap<string, number> = counts; if (fixed.has(a)) use(fixed.get(a)!);",
  "if (!this.#users.has(o.id)) this.#users.set(o.id, user); use(this.#users.get(o.id)!);",
  `${fresh} const key = next(); made.set(key, 1); await 0; use(made.get(key)!);`,
  // By the map's own keys.
  "for (const key of m.keys()) use(m.get(key)!);",
  "for (const [key] of m.entries()) use(m.get(key)!);",
  "m.forEach((_, key) => use(m.get(key)!));",
  "[...m.keys()].sort().filter(Boolean).map((key) => m.get(key)!);",
  "Array.from(counts.keys()).sort((x, y) => counts.get(x)! - counts.get(y)!);",
  "[...m].toSorted().map(([key]) => m.get(key)!);",
  "[...counts.keys()].reduce((sum, key) => sum + counts.get(key)!, 0);",
  "const keys = [...m.keys()]; keys.sort(); for (const key of keys) use(m.get(key)!);",
  "for (const key of [...m.keys()]) { use(m.get(key)!); m.delete(key); }",
  "const key = [...m.keys()].find(Boolean); if (key) use(m.get(key)!);",
  // By an earlier test of a whole list.
  "ids.filter((id) => m.has(id)).map((id) => m.get(id)!);",
  "rows.filter(({ id }) => flag && m.has(id)).map((row) => m.get(row.id)!);",
  "const known = ids.filter((id) => m.has(id)); for (const id of known) use(m.get(id)!);",
  "if (ids.every((id) => m.has(id))) ids.map((id) => m.get(id)!);",
  "if (ids.some((id) => !m.has(id))) return; ids.map((id) => m.get(id)!);",
  // By filling the map from the same list.
  "for (const row of rows) m.set(row.id, user); for (const each of rows) use(m.get(each.id)!);",
  "ids.forEach((id) => { if (!m.has(id)) m.set(id, user); }); ids.map((id) => m.get(id)!);",
  "const made = new Map(rows.map((row) => [row.id, 0])); for (const { id } of rows) use(made.get(id)!);",
  "const queue: string[] = []; for (const key of m.keys()) queue.push(key); const key = queue.shift()!; use(m.get(key)!);",
  "m.set(a, user); const queue = [a]; for (const key of queue) { use(m.get(key)!); m.set(b, user); queue.push(b); }",
  "if (!n.has(a)) return; for (const key of n.keys()) m.set(key, user); use(m.get(a)!);",
  // In an inner map.
  "const outer = new Map([[a, m]]); if (!outer.get(a)!.has(b)) outer.get(a)!.set(b, user); use(outer.get(a)!.get(b)!);",
  // No assertion, or no map.
  "use(m.get(a)?.name ?? '', (m.get(a) as typeof user | undefined) ?? 0, m.get(a) as any);",
  "use(new Map<string, unknown>().get(a) as string);",
  "const params = { get: (key: string): string | null => key }; use(params.get(a)!);",
];

const all = (messageId: string, bodies: string[]) => bodies.map((body) => ({ body, messageId }));

export const invalid: Invalid[] = [
  {
    body: "use(m.get(a)!);",
    message: "Nothing here proves that `m` holds `a`. Check with `has`, or handle undefined.",
  },
  {
    body: "m.set(a, user); m.delete(b); use(m.get(a)!);",
    message: "`m` may not hold `a`: `m.delete(b)` on line 18 may have removed it.",
  },
  ...all("unchecked", [
    "use(m.get(a) as typeof user);",
    "use(<typeof user>m.get(a));",
    "use(m.get(a) as unknown as Date);",
    "use((m.get(a) as {} | undefined)!);",
    "use(m?.get(a)!);",
    "use((counts as ReadonlyMap<string, number>).get(a)!);",
    "use((o.m as unknown as WeakMap<object, 1>).get(o)!);",
    "if (m.has(b)) use(m.get(a)!);",
    "if (!n.has(b)) return; for (const key of n.keys()) m.set(key, user); use(m.get(a)!);",
    "m.set(a, user); for (const key of [a, b]) use(m.get(key)!);",
    "if (!m.has(a)) use(m.get(a)!);",
    "if (flag) m.set(a, user); use(m.get(a)!);",
    "n.set(a, user); use(m.get(a)!);",
    "m.set(a, user); later(() => m.get(a)!);",
    "ids.filter((id) => n.has(id)).map((id) => m.get(id)!);",
    "ids.filter((id) => flag || m.has(id)).map((id) => m.get(id)!);",
    "[...m.keys()].map((key) => key + 's').map((key) => m.get(key)!);",
    "if (ids.some((id) => m.has(id))) ids.map((id) => m.get(id)!);",
    "rows.filter((row) => m.has(row.id)).map((row, at) => m.get(rows[at].id)!);",
    "[...m.keys()].forEach((key) => later(() => m.get(key)!));",
    "for (const key of n.keys()) use(m.get(key)!);",
    "for (const [, key] of new Map([[a, b]])) use(m.get(key)!);",
    "for (const id of ids) if (flag) m.set(id, user); for (const id of ids) use(m.get(id)!);",
    "for (const id of ids) { if (flag) continue; m.set(id, user); } for (const id of ids) use(m.get(id)!);",
    "for (const id of ids) m.set(id, user); ids.push(a); for (const id of ids) use(m.get(id)!);",
    "const keys = [...m.keys()]; m.delete(a); for (const key of keys) use(m.get(key)!);",
  ]),
  ...all("reassigned", [
    "const outer = new Map([[a, m]]); outer.get(a)!.set(b, user); outer.set(a, n); use(outer.get(a)!.get(b)!);",
    "m.set(a, user); a = b; use(m.get(a)!);",
  ]),
  ...all("removed", ["[...m.keys()].forEach((key) => { use(m.get(key)!); m.clear(); });"]),
  ...all("paused", [
    "m.set(a, user); await 0; use(m.get(a)!);",
    `${fresh} use(made); made.set(a, 1); await 0; use(made.get(a)!);`,
  ]),
  ...all("ownGet", ["const cache = new Expiring(); cache.set(a, 1); use(cache.get(a)!);"]),
];
