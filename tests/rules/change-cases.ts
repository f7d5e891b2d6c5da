// What changes a map, a key or a list after a check, for proven-get.
import { all, guarded, wrongKey, type Invalid } from "./case";

const drop = "const drop = (from: Users, key: string) => from.delete(key);";
const converted = (key: string, between = "") =>
  `const day = new Date(), uri = { path: a, query: [a], toString: () => a }; if (m.has(${key})) { ${between}; use(m.get(${key})); }`;
const listed = (steps: string) => `if (!m.has(a)) return; ${steps}; keys.map((b) => use(m.get(KEY)));`;

export const valid = [
  // Helpers.
  guarded(`${drop} drop(n, a)`),
  guarded("const size = (of: Users) => of.size; size(m)"),
  guarded("const renew = (key: string) => { key = next(); }; renew(a)"),
  guarded(
    "function walk(node: { next?: any; seen?: true }) { node.seen = true; if (node.next) walk(node.next); } walk({})",
  ),
  "const knows = (users: Users, id: string) => users.has(id); if (m.has(b) && knows(m, a)) use(m.get(a));",
  // Conversions.
  converted("uri.toString()"),
  converted("day.toISOString()", "use(day.getTime(), uri, day.toDateString()); day.toJSON()"),
  converted("uri.toString()", "use(uri.path); uri.path.trim()"),
  converted("String(day.getFullYear())"),
  converted("a.replace(/\\/$/, '')", "use(a)"),
  converted("a.split('/')[0]"),
  // A constant that was read from the key.
  "const { id } = o; if (m.has(id)) use(m.get(o.id));",
  "const id = o.id, same = id; if (m.has(same)) use(m.get(o.id));",
  "const key = a.trim(); if (m.has(key)) use(m.get(a.trim()));",
  "const { id } = o; if (m.has(o.id)) use(m.get(id));",
  // Lists.
  "if (!m.has(a)) return; for (const id of ids) if (!m.has(id)) throw id; ids.map((id) => use(m.get(id)));",
  "if (!m.has(a)) return; for (const { id } of rows) { if (m.has(id)) continue; return; } rows.map((row) => use(m.get(row.id)));",
  "if (!m.has(a)) return; ids.forEach((id) => assert(m.has(id))); ids.map((id) => use(m.get(id)));",
  ...[
    "const keys = [...m.keys()]; read(keys); JSON.stringify(keys); use(keys.length, [...keys], new Set(keys))",
    "const keys: string[] = []; for (const id of ids) if (m.has(id)) keys.push(id)",
    "const keys = [a]; keys.push(...m.keys()); keys.splice(0, 1)",
    "let keys = [...m.keys()]; while (flag) keys = keys.filter((key) => key !== b)",
    "const keys = [...m.keys()], count = (list: string[]) => list.length; count(keys)",
  ].map((steps) => listed(steps).replace("KEY", "b")),
  "if (!m.has(a)) return; const keys = [...m.keys()]; keys.map((key) => use(m.get(key))); fill(keys);",
];

export const invalid: Invalid[] = [
  // A message cuts a long key short. Two that differ only after the cut are still two keys.
  {
    body: `if (m.has("${"x".repeat(90)}" + a)) use(m.get("${"x".repeat(90)}" + b));`,
    messageId: "otherKey",
    fixes: { useCheckedKey: `if (m.has("${"x".repeat(90)}" + a)) use(m.get("${"x".repeat(90)}" + a));` },
  },
  ...all("removed", [
    guarded(`${drop} drop(m, a)`),
    guarded(`${drop} drop.call(null, m, a)`),
    guarded(`${drop} const both = (x: Users, y: Users) => { drop(x, a); drop(y, a); }; both(n, m)`),
    guarded("function wipe({ users }: { users: Users }) { users.clear(); } wipe({ users: m })"),
    guarded("const wipe = (...all: Users[]) => all.forEach((each) => each.clear()); wipe(n, m)"),
    guarded("const wipe = (each: Users) => each.clear(); [n, m].forEach(wipe)"),
    guarded("const tools = { wipe(each: Users) { each.clear(); } }; tools.wipe(m)"),
    guarded("function even(x: Users) { if (flag) odd(x); } function odd(x: Users) { even(x); x.clear(); } even(m)"),
    guarded("const wipe = (each = m) => each.clear(); wipe()"),
    guarded("const run = (work: () => void) => work(); run(() => m.clear())"),
    guarded(`${drop} drop.apply(null, [m, a])`),
    guarded("class Tools { static wipe(each: Users) { each.clear(); } } Tools.wipe(m)"),
    guarded("for (const each of [n, m]) each.clear()"),
    guarded("let alias = m; const holder = { alias }; holder.alias.clear()"),
    guarded(
      `const m0 = m; ${Array.from({ length: 20 }, (_, at) => `const m${at + 1} = m${at};`).join(" ")} m20.clear()`,
    ),
    "const wipe = (of: typeof o) => of.m.clear(); if (o.m.has(a)) { wipe(o); use(o.m.get(a)); }",
    "const take = (users: Users, id: string) => users.has(id) && users.delete(id); if (m.has(a) && take(m, a)) use(m.get(a));",
  ]),
  ...all("reassigned", [
    "const move = (of: typeof o) => { of.id = b; }; if (m.has(o.id)) { move(o); use(m.get(o.id)); }",
    converted("day.toISOString()", "day.setDate(2)"),
    converted("day.toISOString()", "const same = day; same.setDate(2)"),
    converted("day.toISOString()", "use({ day })"),
    converted("uri.toString()", "uri.path = b"),
    converted("uri.toString()", "uri.query.push(b)"),
    converted("uri.toString()", "fill(uri.query)"),
    converted("JSON.stringify(uri)", "use(uri)"),
  ]),
  {
    body: "const { id } = o; o.id = b; if (m.has(id)) use(m.get(o.id));",
    messageId: "otherKey",
    fixes: { useCheckedKey: "const { id } = o; o.id = b; if (m.has(id)) use(m.get(id));" },
  },
  {
    body: "const { id } = o; o.id = b; if (m.has(o.id)) use(m.get(id));",
    messageId: "otherKey",
    fixes: { useCheckedKey: "const { id } = o; o.id = b; if (m.has(o.id)) use(m.get(o.id));" },
  },
  ...wrongKey(
    [
      "const keys: string[] = []; fill(keys)",
      "const keys = [...m.keys()]; fill(keys.sort())",
      "const keys: string[] = []; use({ keys })",
      "const keys: string[] = [], holder = { keys }; use(holder)",
      "const keys: string[] = [], same = keys; same.push(next())",
      "const first: string[] = [], keys = first; first.push(next())",
      "const first: string[] = []; let keys = [a]; keys = first; first.push(next())",
      "const keys: string[] = []; let other = ids; other = keys; other[0] = next()",
      "const keys: string[] = []; later(() => keys.push(next()))",
      "later(() => keys.push(next())); const keys: string[] = []; use()",
      "const keys: string[] = [], add = (to: string[]) => to.push(next()); add(keys)",
      "const keys: string[] = [], get = () => keys; get().push(next())",
      "const keys: string[] = []; keys.push.apply(keys, ids)",
      "const keys: string[] = []; keys.push(...ids)",
      "const keys: string[] = []; ids.reduce((all, id) => (all.push(id), all), keys)",
      "const keys: string[] = [], store = {} as { get(into: string[], count: 1): void }; store.get(keys, 1)",
      "const keys: string[] = []; function add(_: string[]) { arguments[0].push(next()); } add(keys)",
      "const keys: string[] = []; keys.splice(0, 0, next())",
      "const keys = [a]; keys.forEach((_, at, list) => { list[at] = next(); })",
      "const keys = ids; for (const id of keys) { if (flag) break; if (!m.has(id)) return; }",
      "const keys = ids; for (const id of keys) if (!m.has(id)) continue",
      "const keys = ids; keys.forEach((id) => { if (!m.has(id)) return; })",
      "const keys = ids; if (!keys.every((id) => m.has(id))) return; fill(keys)",
    ].map(listed),
  ),
  ...wrongKey([
    "if (!m.has(a)) return; const box = { keys: ids }; box.keys = []; use(); box.keys.map((b) => use(m.get(KEY)));",
    "if (!m.has(a)) return; const keys = [a]; keys.forEach((b) => { use(m.get(KEY)); fill(keys); });",
  ]),
  {
    body: "if (m.has(\n  a\n)) { m\n  .delete(\n    b\n  ); use(m.get(a)); }",
    message: "`m.has(a)` no longer holds: `m.delete( b )` on line 11 may have removed the key.",
  },
];
