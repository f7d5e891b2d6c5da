/** Each case is the body of this method. */
export function program(body: string) {
  return `
type Users = Map<string, { name: string; greet(): void }>;
declare function use(...values: unknown[]): boolean;
declare function next(): string;
declare function fail(): never;
declare function assert(condition: unknown): asserts condition;
declare function later(callback: () => unknown): void;
declare const ids: string[], flag: boolean, user: { name: string; greet(): void }, stream: AsyncIterable<string>;
export class Test {
  readonly #users: Users = new Map();
  users: Users = new Map();
  id = "";
  async *run(m: Users, n: Users, a: string, b: string, o: { m: Users; id: string; next: string }, i: number) {
    ${body}
  }
}`;
}

const guarded = (between: string) => `if (m.has(a)) { ${between}; use(m.get(a)); }`;

export const valid = [
  // Guards.
  "if (m.has(a)) use(m.get(a));",
  "if (!m.has(a)) use(); else use(m.get(a));",
  "if (!m.has(a)) return; use(m.get(a));",
  "if (!m.has(a)) throw new Error(); use(m.get(a));",
  "if (!m.has(a)) fail(); use(m.get(a));",
  "assert(m.has(a)); use(m.get(a));",
  "for (const id of ids) { if (!m.has(id)) continue; use(m.get(id)); m.delete(id); }",
  "for (;;) { if (m.has(a)) break; } use(m.get(a));",
  "found: { if (m.has(a)) break found; return; } use(m.get(a));",
  "m.has(a) && use(m.get(a));",
  "!m.has(a) || use(m.get(a));",
  "use(m.has(a) ? m.get(a) : 0, !m.has(b) ? 0 : m.get(b));",
  "if (flag && m.has(a) && i > 0) use(m.get(a));",
  "if (!m.has(a) || !m.has(b)) return; use(m.get(a), m.get(b));",
  "for (const id of ids) { if (!(flag && m.has(id))) continue; use(m.get(id)); m.delete(id); }",
  "if ((flag && m.has(a)) || (i > 0 && m.has(a))) use(m.get(a));",
  "if (m.has(a) === false) return; use(m.get(a));",
  "if (true === !!m.has(a)) use(m.get(a));",
  "if (m?.has(a)) use(m?.get(a));",
  "if (m.has(b) && (m?.has(a) ?? false)) use(m.get(a));",
  "if (m.has(b) && (flag ? m.has(a) : false)) use(m.get(a));",
  "while (m.has(a)) a = m.get(a).name;",
  "for (let id = a; m.has(id); id = m.get(id).name) use(m.get(id));",
  "while (!m.has(a)) await 0; use(m.get(a));",
  "do { a = next(); } while (!m.has(a)); use(m.get(a));",
  "while (m.has((a = next()))) use(m.get(a));",
  "switch (true) { case m.has(a): use(m.get(a)); }",
  "switch (true) { case !m.has(a): return; default: use(m.get(a)); }",
  "if (m.has(a)) { if (m.has(b)) use(m.get(a), m.get(b)); }",
  "const found = m.has(a); use(); if (found) use(m.get(a));",
  "const missing = !m.has(a), skip = missing || flag; if (skip) return; use(m.get(a));",
  "if (!m.has(a)) return; if (!m.has(b)) m.set(b, user); use(m.get(b));",
  "if (m.has(a)) try { use(m.get(a)); } catch { use(m.get(a)); } finally { use(m.get(a)); }",
  // The same map and key.
  "if (o.m.has(o.id)) use(o['m'].get(o.id));",
  "if (this.#users.has(this.id)) use(this.#users.get(this.id));",
  "if (m.has(ids[i])) use(m['get'](ids[i]));",
  "if (m.has(a as string)) use(m.get(a!)!);",
  "const key = 'x'; if (m.has('x')) use(m.get(key), m.get(`x`));",
  "const numbers = new Map<unknown, 1>(); if (numbers.has(-1) && numbers.has(null)) use(numbers.get(-1), numbers.get(null));",
  "const weak = new WeakMap<object, 1>(); if (weak.has(o)) { o.id = ''; use(weak.get(o)); }",
  // What does not end a proof.
  guarded("use(m); n.delete(a); m.set(b, user); b = next(); o.id = ''"),
  guarded("later(() => m.clear())"),
  guarded("ids.forEach(async () => { await 0; })"),
  guarded("if (flag) { m.clear(); return; }"),
  "if (m.has(a)) { await m.get(a); m.delete(a); }",
  "if (m.has(a)) m.delete(m.get(a).name);",
  "if (m.has(a)) { m.clear(); if (m.has(a)) use(m.get(a)); }",
  "if (m.has(o.id)) { o.next = ''; use(m.get(o.id)); }",
  // Callbacks that run at once, and callbacks that check for themselves.
  "if (m.has(a)) ids.map(() => ids.some(() => use(m.get(a))));",
  "if (m.has(a)) n.forEach(() => use(m.get(a)));",
  "if (this.users.has(a)) (() => use(this.users.get(a)))();",
  "if (m.has(a)) later(() => m.has(a) && use(m.get(a)));",
  // Handled on the spot.
  "if (m.has(a)) use(m.get(b)?.name, m.get(b) ?? 0, m.get(b) || 0, !m.get(b), typeof m.get(b));",
  "if (m.has(a)) use(m.get(b) === undefined, undefined !== m.get(b), m.get(b) == null, m.get(b) !== void 0);",
  "if (m.has(a) && m.get(b)) use(m.get(b) ? 1 : 0);",
  // The pack removed no `undefined` here.
  "use(m.get(a), m.get(b)!);",
  "if (m.has(a)) use(m.get('root'), n.get(a));",
  "const maybe = new Map<string, 1 | undefined>(); if (maybe.has(a)) use(maybe.get(b));",
  "const loose = new Map<string, any>(); if (loose.has(a)) use(loose.get(b));",
  "interface Proof { get(key: string): 1 } use((o as unknown as Proof).get(a));",
];

interface Invalid {
  body: string;
  messageId?: string;
  message?: string;
  /** The suggestions, by message, with the body that each gives. */
  fixes?: Record<string, string>;
}

const all = (messageId: string, bodies: string[]) => bodies.map((body) => ({ body, messageId }));

/** `KEY` stands for `b`, which was not proved. `a` was, and is suggested. */
const wrongKey = (bodies: string[]) =>
  bodies.map((body) => ({
    body: body.replace("KEY", "b"),
    messageId: "otherKey",
    fixes: { useCheckedKey: body.replace("KEY", "a") },
  }));

export const invalid: Invalid[] = [
  {
    body: "if (m.has(a)) m.get(b).greet();",
    message: "`m.has(a)` does not prove `b`, which is another key. `get` may give undefined.",
    fixes: { useCheckedKey: "if (m.has(a)) m.get(a).greet();", skipIfMissing: "if (m.has(a)) m.get(b)?.greet();" },
  },
  {
    body: guarded("m.delete(b)"),
    message: "`m.has(a)` no longer holds: `m.delete(b)` on line 14 may have removed the key.",
  },
  {
    body: guarded("yield 1"),
    message: "`m.has(a)` no longer holds: other code may change the map during the `yield` on line 14.",
  },
  ...wrongKey([
    "if (m.has(a)) m.get(KEY).name = '';",
    "if (m.has(a)) use(m.get(KEY)!);",
    "if (m.has(a)) use(m.get(KEY) === null);",
    "if (m.has(a)) use(m.get(KEY) && 1);",
    "if (m.has(a)) use(flag || m.get(KEY));",
    "if (m.has(a) && !m.has(b)) use(m.get(KEY));",
    "if (m.has(a) && n.has(b)) use(m.get(KEY));",
    "if (m.has(a)) { m.has(b); use(m.get(KEY)); }",
    "if (m.has(a)) do { use(m.get(KEY)); } while (m.has(b));",
    "if (m.has(a)) { while (m.has(b)) use(); use(m.get(KEY)); }",
    "if (m.has(a)) try { if (!m.has(b)) return; } catch { use(m.get(KEY)); }",
    "if (m.has(a)) try { if (!m.has(b)) return; } finally { use(m.get(KEY)); }",
    "if (m.has(a)) switch (true) { case flag: use(); case m.has(b): use(m.get(KEY)); }",
    "if (m.has(a)) { let found = m.has(b); found = true; if (found) use(m.get(KEY)); }",
  ]),
  {
    body: "if (m.has(o.id)) use(m.get(o.next));",
    messageId: "otherKey",
    fixes: { useCheckedKey: "if (m.has(o.id)) use(m.get(o.id));" },
  },
  ...all("otherKey", [
    "if (m.has(a)) { const a = next(); use(m.get(b)); }",
    "if (m.has(a)) { m.clear(); use(m.get(b)); }",
  ]),
  ...all("shadowed", ["if (m.has(a)) { const a = next(); use(m.get(a)); }", "if (m.has(a)) ids.map((a) => m.get(a));"]),
  ...all("unstableKey", ["if (m.has(next())) use(m.get(next()));", "if (m.has(ids[i++])) use(m.get(ids[i++]));"]),
  ...all("unchecked", [
    "if (m.has(a) || m.has(b)) use(m.get(a));",
    "if (flag) { if (!m.has(a)) return; } else if (!m.has(b)) return; use(m.get(a));",
  ]),
  ...all("removed", [
    guarded("m.clear()"),
    guarded("if (flag) m.delete(a)"),
    guarded("ids.forEach((id) => m.delete(id))"),
    guarded("(() => m.clear())()"),
    "if (m.has(a)) for (const id of ids) { use(m.get(a)); m.delete(id); }",
    "if (m.has(a)) ids.forEach((id) => { use(m.get(a)); m.delete(id); });",
    "if (m.has(a) && m.delete(a)) use(m.get(a));",
    "if (!(m.has(a) && m.delete(a))) return; use(m.get(a));",
    "if (m.has('x')) { m.delete('x'); use(m.get('x')); }",
    "if (m.has(a)) try { use(); m.clear(); use(); m.set(a, user); } catch { use(m.get(a)); }",
    "if (m.has(a)) { try { use(); } finally { m.clear(); } use(m.get(a)); }",
    "const found = m.has(a); m.clear(); if (found) use(m.get(a));",
  ]),
  ...all("reassigned", [
    guarded("a = b"),
    guarded("a += b"),
    guarded("[a] = ids"),
    guarded("({ id: a = '' } = o)"),
    guarded("for (a of ids) use()"),
    "if (m.has(a)) while (flag) { use(m.get(a)); a = next(); }",
    "if (m.has(o.id)) { o.id = b; use(m.get(o.id)); }",
    "if (m.has(o.id)) { o = { ...o }; use(m.get(o.id)); }",
    "if (m.has(ids[i])) { i++; use(m.get(ids[i])); }",
    "if (m.has(ids[0])) { ids[i++] = b; use(m.get(ids[0])); }",
    "if (m.has(a)) { ids.forEach(() => { m = n; }); use(m.get(a)); }",
  ]),
  ...all("paused", [
    guarded("await 0"),
    guarded("for await (const id of stream) use(id)"),
    "if (m.has(a)) for await (const id of stream) use(id, m.get(a));",
    "if (m.has(a)) use(await 0, m.get(a));",
    "if (m.has(a)) ids.map(async () => { await 0; use(m.get(a)); });",
  ]),
  ...all("callback", ["if (m.has(a)) later(() => use(m.get(a)));", "if (m.has(a)) return () => m.get(a);"]),
  ...all("otherMap", ["if (m.has(a)) { const alias = m; use(alias.get(a)); }"]),
];
