// What changes a map, a key or a list after a check, for proven-get.
import { all, guarded, mapped, wrongKey, type Invalid } from "./case";

const drop = "const drop = (from: Users, key: string) => from.delete(key);";
const converted = (key: string, between = "") =>
  `const day = new Date(), uri = { path: a, query: [a], toString: () => a }; if (m.has(${key})) { ${between}; use(m.get(${key})); }`;
const listed = (steps: string) => `if (!m.has(a)) return; ${steps}; keys.map((b) => use(m.get(KEY)));`;

export const valid = {
  // Helpers.
  "a helper that deletes from another map": guarded(`${drop} drop(n, a)`),
  "a helper that only reads": guarded("const size = (of: Users) => of.size; size(m)"),
  "a helper that assigns its own parameter": guarded("const renew = (key: string) => { key = next(); }; renew(a)"),
  "a recursive helper that writes elsewhere": guarded(
    "function walk(node: { next?: any; seen?: true }) { node.seen = true; if (node.next) walk(node.next); } walk({})",
  ),
  "a helper that returns the check":
    "const knows = (users: Users, id: string) => users.has(id); if (m.has(b) && knows(m, a)) use(m.get(a));",
  // Conversions.
  "toString as a key": converted("uri.toString()"),
  "a date that is only read": converted(
    "day.toISOString()",
    "use(day.getTime(), uri, day.toDateString()); day.toJSON()",
  ),
  "an object whose parts are only read": converted("uri.toString()", "use(uri.path); uri.path.trim()"),
  "a date's getter as a key": converted("String(day.getFullYear())"),
  "replace with a regular expression": converted("a.replace(/\\/$/, '')", "use(a)"),
  "a part of a split": converted("a.split('/')[0]"),
  // A constant that was read from the key.
  "a destructured key is checked": "const { id } = o; if (m.has(id)) use(m.get(o.id));",
  "a key under two more names is checked": "const id = o.id, same = id; if (m.has(same)) use(m.get(o.id));",
  "a constant for a computed key": "const key = a.trim(); if (m.has(key)) use(m.get(a.trim()));",
  "a destructured key is read": "const { id } = o; if (m.has(o.id)) use(m.get(id));",
  // Lists.
  "a loop that throws for a missing key":
    "if (!m.has(a)) return; for (const id of ids) if (!m.has(id)) throw id; ids.map((id) => use(m.get(id)));",
  "a loop that goes on only for a known key":
    "if (!m.has(a)) return; for (const { id } of rows) { if (m.has(id)) continue; return; } rows.map((row) => use(m.get(row.id)));",
  "a forEach that asserts each key":
    "if (!m.has(a)) return; ids.forEach((id) => assert(m.has(id))); ids.map((id) => use(m.get(id)));",
  ...mapped(
    {
      "a list that is only read":
        "const keys = [...m.keys()]; read(keys); JSON.stringify(keys); use(keys.length, [...keys], new Set(keys))",
      "a list filled with checked keys":
        "const keys: string[] = []; for (const id of ids) if (m.has(id)) keys.push(id)",
      "a list that gains the map's keys": "const keys = [a]; keys.push(...m.keys()); keys.splice(0, 1)",
      "a list filtered in a loop": "let keys = [...m.keys()]; while (flag) keys = keys.filter((key) => key !== b)",
      "a list given to a helper that only reads":
        "const keys = [...m.keys()], count = (list: string[]) => list.length; count(keys)",
    },
    (steps) => listed(steps).replace("KEY", "b"),
  ),
  "a list handed on after its use":
    "if (!m.has(a)) return; const keys = [...m.keys()]; keys.map((key) => use(m.get(key))); fill(keys);",
};

export const invalid: Invalid[] = [
  // A message cuts a long key short. Two that differ only after the cut are still two keys.
  {
    name: "two long keys that differ after the cut",
    body: `if (m.has("${"x".repeat(90)}" + a)) use(m.get("${"x".repeat(90)}" + b));`,
    messageId: "otherKey",
    fixes: { useCheckedKey: `if (m.has("${"x".repeat(90)}" + a)) use(m.get("${"x".repeat(90)}" + a));` },
  },
  ...all("removed", {
    "a helper that deletes from its parameter": guarded(`${drop} drop(m, a)`),

    "a helper that calls such a helper": guarded(
      `${drop} const both = (x: Users, y: Users) => { drop(x, a); drop(y, a); }; both(n, m)`,
    ),
    "a helper with an options object": guarded(
      "function wipe({ users }: { users: Users }) { users.clear(); } wipe({ users: m })",
    ),

    "a helper as the callback of a list of maps": guarded(
      "const wipe = (each: Users) => each.clear(); [n, m].forEach(wipe)",
    ),
    "a method of an object": guarded("const tools = { wipe(each: Users) { each.clear(); } }; tools.wipe(m)"),
    "two helpers that call each other": guarded(
      "function even(x: Users) { if (flag) odd(x); } function odd(x: Users) { even(x); x.clear(); } even(m)",
    ),

    "a static method": guarded("class Tools { static wipe(each: Users) { each.clear(); } } Tools.wipe(m)"),
    "a loop over a list of maps": guarded("for (const each of [n, m]) each.clear()"),
    "a map inside an object": guarded("let alias = m; const holder = { alias }; holder.alias.clear()"),
    "twenty names in a row": guarded(
      `const m0 = m; ${Array.from({ length: 20 }, (_, at) => `const m${at + 1} = m${at};`).join(" ")} m20.clear()`,
    ),
    "a helper that clears a property":
      "const wipe = (of: typeof o) => of.m.clear(); if (o.m.has(a)) { wipe(o); use(o.m.get(a)); }",
    "a helper that checks and deletes":
      "const take = (users: Users, id: string) => users.has(id) && users.delete(id); if (m.has(a) && take(m, a)) use(m.get(a));",
  }),
  ...all("reassigned", {
    "a helper that writes the key's property":
      "const move = (of: typeof o) => { of.id = b; }; if (m.has(o.id)) { move(o); use(m.get(o.id)); }",
    "a helper that assigns to the key's holder":
      "const move = (of: typeof o) => Object.assign(of, { id: b }); if (m.has(o.id)) { move(o); use(m.get(o.id)); }",
    "a helper that shifts the key's list":
      "const skip = (list: string[]) => list.shift(); if (m.has(ids[0])) { skip(ids); use(m.get(ids[0])); }",
    "a helper that calls a setter of a date": converted(
      "day.toISOString()",
      "const bump = (date: Date) => date.setDate(2); bump(day)",
    ),
    "a setter of a date": converted("day.toISOString()", "day.setDate(2)"),
    "a setter under another name": converted("day.toISOString()", "const same = day; same.setDate(2)"),
    "a date handed on inside an object": converted("day.toISOString()", "use({ day })"),
    "a write into a converted object": converted("uri.toString()", "uri.path = b"),
    "a push into a converted object": converted("uri.toString()", "uri.query.push(b)"),
    "a part of a converted object handed on": converted("uri.toString()", "fill(uri.query)"),
    "a stringified object handed on": converted("JSON.stringify(uri)", "use(uri)"),
  }),
  {
    name: "a property that changes after it was copied and checked",
    body: "const { id } = o; o.id = b; if (m.has(id)) use(m.get(o.id));",
    messageId: "otherKey",
    fixes: { useCheckedKey: "const { id } = o; o.id = b; if (m.has(id)) use(m.get(id));" },
  },
  {
    name: "a copy that is read after its property changed",
    body: "const { id } = o; o.id = b; if (m.has(o.id)) use(m.get(id));",
    messageId: "otherKey",
    fixes: { useCheckedKey: "const { id } = o; o.id = b; if (m.has(o.id)) use(m.get(o.id));" },
  },
  ...wrongKey(
    mapped(
      {
        "a list handed on": "const keys: string[] = []; fill(keys)",
        "a sorted list handed on": "const keys = [...m.keys()]; fill(keys.sort())",
        "a list handed on inside a literal": "const keys: string[] = []; use({ keys })",
        "a list handed on inside a constant": "const keys: string[] = [], holder = { keys }; use(holder)",
        "a push under another name": "const keys: string[] = [], same = keys; same.push(next())",
        "a push to the list that it was given": "const first: string[] = [], keys = first; first.push(next())",
        "a push to a list that it was assigned":
          "const first: string[] = []; let keys = [a]; keys = first; first.push(next())",
        "a write through a variable": "const keys: string[] = []; let other = ids; other = keys; other[0] = next()",
        "a push in a callback that runs later": "const keys: string[] = []; later(() => keys.push(next()))",
        "a push in a callback made before the list": "later(() => keys.push(next())); const keys: string[] = []; use()",
        "a push in a helper": "const keys: string[] = [], add = (to: string[]) => to.push(next()); add(keys)",
        "a push through a getter function": "const keys: string[] = [], get = () => keys; get().push(next())",
        "push.apply": "const keys: string[] = []; keys.push.apply(keys, ids)",
        "a spread of unchecked keys": "const keys: string[] = []; keys.push(...ids)",
        "a list as the start of a reduce":
          "const keys: string[] = []; ids.reduce((all, id) => (all.push(id), all), keys)",
        "a method that is only named get":
          "const keys: string[] = [], store = {} as { get(into: string[], count: 1): void }; store.get(keys, 1)",

        "a splice that adds": "const keys: string[] = []; keys.splice(0, 0, next())",
        "a write through a callback's third parameter":
          "const keys = [a]; keys.forEach((_, at, list) => { list[at] = next(); })",
        "a checking loop with a break":
          "const keys = ids; for (const id of keys) { if (flag) break; if (!m.has(id)) return; }",
        "a checking loop that only continues": "const keys = ids; for (const id of keys) if (!m.has(id)) continue",
        "a checking forEach that only returns": "const keys = ids; keys.forEach((id) => { if (!m.has(id)) return; })",
        "a list handed on after every": "const keys = ids; if (!keys.every((id) => m.has(id))) return; fill(keys)",
      },
      listed,
    ),
  ),
  ...wrongKey({
    "a property that other code may fill":
      "if (!m.has(a)) return; const box = { keys: ids }; box.keys = []; use(); box.keys.map((b) => use(m.get(KEY)));",
    "a list handed on in an earlier turn":
      "if (!m.has(a)) return; const keys = [a]; keys.forEach((b) => { use(m.get(KEY)); fill(keys); });",
  }),
  {
    name: "a message puts a call on one line",
    body: "if (m.has(\n  a\n)) { m\n  .delete(\n    b\n  ); use(m.get(a)); }",
    message: "`m.has(a)` no longer holds: `m.delete( b )` on line 11 may have removed the key.",
  },
];
