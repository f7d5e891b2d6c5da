// The order in which the parts of the language run, and which of its names are uses, for proven-get.
import { all, checked, guarded, wrongKey, type Invalid } from "./case";

const tell = "const tell = flag ? use : undefined;";
/** Makes `key`, and narrows the map for the type of `read` by checking some other key. */
const orNone = (key: string, read = "key") =>
  `const all = new Map<string | null | undefined, typeof user>(), keys = [...all.keys()]; ${key} const some = same(${read}); if (all.has(some)) use(all.get(${read}));`;
const numbered = "const all = new Map<number, string>(); if (!all.has(rows.length)) return;";
const fresh = "const own: Users = new Map(), id = next();";
const twice = (between: string) =>
  `class Own { users: Users = new Map(); ${between} run() { if (this.users.has(a)) { this.reset(); use(this.users.get(a)); } } }`;

export const valid = {
  // What follows `?.`.
  "a set on a map that may be missing":
    "const some = flag ? m : undefined; if (some?.has(a)) { some?.set(b, user); use(some?.get(b)); }",
  "a set before a chain": guarded(`${tell} m.set(b, user); tell?.(); use(m.get(b))`),
  // A key that may be missing.
  "a found key that is tested": orNone("const key = ids.find((id) => all.has(id)); if (key === undefined) return;"),
  "a last key that is asserted": orNone("const key = keys.pop()!;"),
  "a last key with a proved fallback": orNone("const key = keys.pop(); all.set(a, user);", "key ?? a"),
  "a property of a found item": orNone("const row = rows.find((row) => all.has(row.id)); if (!row) return;", "row.id"),
  // Patterns.
  "a default after a set in the initialiser": guarded("const { size = m.get(b).name.length } = m.set(b, user)"),
  "a default that reads the checked key": "if (m.has(o.id)) { const { id, next = m.get(id).name } = o; }",
  // `finally`.
  "a read in a try that always leaves":
    "if (!m.has(a)) return; for (const id of ids) if (id === a) try { return m.get(a).name; } finally { m.delete(a); }",
  "a read after a try that always leaves": guarded("if (flag) try { throw a; } finally { await 0; }"),
  "a read after code that is never reached": guarded("if (flag) { return; m.clear(); }"),
  // Storing.
  "a set whose value is awaited": "const id = next(); if (m.has(a)) { m.set(id, await user); use(m.get(id)); }",
  "a set whose value changes something else": `${numbered} let other = 0; all.set(i, String(other++)); use(all.get(i));`,
  "getOrInsert on a private map": `${fresh} own.getOrInsert(b, user); if (own.has(id)) { await 0; use(own.get(id)); }`,
  "a read in the callback of getOrInsertComputed": guarded("n.getOrInsertComputed(b, () => m.get(a))"),
  // Two members of one name.
  "a static method that is not the one called": twice("reset() {} static reset() { (this as any).users.clear(); }"),
  ...checked({
    "a name in a method signature": "const found = m.get(b); interface Finder { find(found: string): void }",
    "a name in other types":
      "const found = m.get(b); type Kept = { found: typeof found }; abstract class Base { abstract find(found: 1): void }",
    "a name as a label, a key and a member":
      "const found = m.get(b); found: for (;;) { use({ found: 1 }.found); break found; }",
    "a parameter that is named like its function":
      "function found(found?: {}) { if (m.has(a)) found = m.get(b); } use(found.name);",
    "an enum that hides the result": "const Found = m.get(b); { enum Found { One } use(Found.One); }",
    "a class that hides the result": "const Found = m.get(b); use(class Found { static own = Found.name; });",
    "functions that take anything": "use(String(m.get(b)), Boolean(m.get(b)), JSON.stringify(m.get(b)));",
  }),
};

export const invalid: Invalid[] = [
  ...wrongKey({
    "a set that an optional call skips": `${tell} if (m.has(a)) { tell?.(m.set(b, user)); use(m.get(KEY)); }`,
    "a set that an optional index skips":
      "if (m.has(a)) { maps[0]?.keys()[m.set(b, user).size as never]; use(m.get(KEY)); }",
    "a default before a later set": "if (m.has(a)) { const [x = m.get(KEY).name, y = m.set(b, user)] = ids; }",
    "a result with type arguments":
      "const calls = new Map<string, <T>(value: T) => T>(); if (calls.has(a)) { const pass = calls.get(KEY); use(pass<string>); }",
    "a function that is made before the constant that it reads":
      "if (m.has(a)) { const read = () => found.name, found = m.get(KEY); read(); }",
    "a computed key": "if (m.has(a)) { const found = m.get(KEY)?.name; use({ [found]: 1 }); }",
    "a member of an enum": "if (counts.has(a)) { const found = counts.get(KEY); enum Sizes { One = found } }",
    "an argument of JSON.parse": "if (m.has(a)) JSON.parse(m.get(KEY)?.name);",
    "an argument of String.fromCharCode": "if (counts.has(a)) String.fromCharCode(counts.get(KEY));",
  }),
  ...Object.entries({
    "a proved key or null": "const key = all.has(b) ? b : null;",
    "a proved key or undefined": "const key = all.has(b) ? b : undefined;",
    "a found key": "const key = ids.find((id) => all.has(id));",
    "a last key": "const key = keys.pop();",
    "a key that is only compared with undefined": "const key = all.has(b) ? b : null; if (key === undefined) return;",
  }).map(([name, key]) => ({
    name,
    body: orNone(key),
    messageId: "otherKey",
    fixes: { useCheckedKey: orNone(key).replace("get(key)", "get(some)") },
  })),
  ...all("removed", {
    "a default after a clear in the initialiser": "if (m.has(a)) { const { id = m.get(a).name } = (m.clear(), o); }",
    "a default of an assignment after a clear": "if (m.has(a)) [b = m.get(a).name] = (m.clear(), ids);",
    "a clear that a chain may reach": guarded(`${tell} tell?.(m.delete(b))`),
    "a clear in the callback of getOrInsertComputed": guarded("n.getOrInsertComputed(b, () => (m.clear(), user))"),
    "an instance method with a static one after it": twice("reset() { this.users.clear(); } static reset() {}"),
    "a static method with an instance one after it":
      "class Own { static reset() { m.clear(); } reset() {} } if (m.has(a)) { Own.reset(); use(m.get(a)); }",
    "a function in useCallback": `const reset = useCallback(() => m.clear(), []); ${guarded("reset()")}`,
  }),
  ...all("reassigned", {
    "a default after the pattern has written the key": "if (m.has(a)) [a, b = m.get(a).name] = ids;",
    "a set whose value changes the key": `${numbered} if (all.has(i)) { all.set(i, String(i++)); use(all.get(i)); }`,
    "a callback of getOrInsertComputed that changes the key": `${numbered} if (all.has(i)) { all.getOrInsertComputed(i, () => String(i++)); use(all.get(i)); }`,
  }),
  ...all("paused", {
    "a default after an await in the initialiser": "if (m.has(a)) { const { id = m.get(a).name } = await o; }",
    "a private map that forEach hands on": `${fresh} own.forEach(use); if (own.has(id)) { await 0; use(own.get(id)); }`,
  }),
];
