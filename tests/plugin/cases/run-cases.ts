// Functions of this file that run although no call names them where they are declared, for proven-get.
import { all, guarded, type Invalid } from "./case";

const lazy = "const dropped = n.keys().filter((id) => m.delete(id));";
const afterLazy = (drain: string) => `${lazy} ${guarded(drain)}`;

const inClass = (members: string, between: string) =>
  `class Own { users: Users = new Map(); other: Users = new Map(); drop(id: string) { this.users.delete(id); } ${members}
   run() { if (this.users.has(a)) { ${between}; use(this.users.get(a)); } } }`;
const flush = (value: string) => `flush: (id: string) => void; constructor() { this.flush = ${value}; }`;

const writable = (setter: string, between: string) =>
  `const current = ref(a), other = ref(b), chosen = computed({ get: () => current.value, set(id) { ${setter}; } });
   if (m.has(current.value)) { ${between}; use(m.get(current.value)); }`;
const withStore = (between: string) =>
  `const chosen = store(), other = store(); if (m.has($chosen)) { ${between}; use(m.get($chosen)); }`;

export const valid = {
  "an iterator that is made and not drained": guarded(lazy),
  "an iterator that removes from another map": guarded("m.keys().filter((id) => n.delete(id)).toArray()"),
  "an array that was filtered before the check": `const drop = (id: string) => m.delete(id), gone = ids.filter(drop); ${guarded("use([...gone])")}`,
  "a callback of Promise.try that removes after an await": guarded(
    "void Promise.try(async () => { await 0; m.clear(); })",
  ),
  "a read in the callback of Promise.try": "if (m.has(a)) void Promise.try(() => m.get(a).name);",
  "a function that is assigned later and removes elsewhere": inClass(
    flush("() => this.other.clear()"),
    "this.flush(a)",
  ),
  "a function that another class assigns under that name": `class Other { users: Users = new Map(); ${flush("() => this.users.clear()")} } ${inClass(flush("use"), "this.flush(a)")}`,
  "a bound method that is only handed on": inClass("", "later(this.drop.bind(this, a))"),
  "a method that is bound to another instance": inClass("", "ids.forEach(this.drop.bind(new Own()))"),
  "a function that is bound to another map": guarded(
    "const drop = (from: Users, id: string) => from.delete(id); ids.forEach(drop.bind(null, n))",
  ),
  "the bound clear of another map": `const wipe = n.clear.bind(n); ${guarded("wipe()")}`,
  "a bound clear that is only handed on": `const wipe = m.clear.bind(m); ${guarded("later(wipe)")}`,
  "a bound delete of another literal": 'const drop = m.delete.bind(m); if (m.has("a")) { drop("b"); use(m.get("a")); }',
  "a delete that is bound to another literal":
    'const drop = m.delete.bind(m, "b"); if (m.has("a")) { drop(); use(m.get("a")); }',
  "a writable computed that assigns another ref": writable("other.value = id", "chosen.value = b"),
  "a writable computed that is only read": writable("current.value = id", "use(chosen.value)"),
  "the set of another store": withStore("other.set(b)"),
  "an update of the object that holds the key":
    "const row = { id: a, update: use }; if (m.has(row.id)) { row.update(b); use(m.get(row.id)); }",
};

export const invalid: Invalid[] = [
  ...all("removed", {
    "an iterator helper that is drained at once": guarded("n.keys().filter((id) => m.delete(id)).toArray()"),
    "an iterator helper further up its chain": guarded("use(Array.from(n.keys().map((id) => m.delete(id)).take(2)))"),
    "an iterator helper with a named callback": guarded(
      "const drop = (id: string) => [m.delete(id)]; n.keys().flatMap(drop).next()",
    ),
    "an iterator that is drained by a method": afterLazy("dropped.next()"),
    "an iterator that is drained by a spread": afterLazy("[...dropped]"),
    "an iterator that is drained by a pattern": afterLazy("const [first] = dropped"),
    "an iterator that is drained by a constructor": afterLazy("new Set(dropped)"),
    "an iterator that is drained by a loop": `${lazy} if (m.has(a)) for (const id of dropped) use(m.get(a));`,
    "a generator that is drained": `function* sweep() { m.clear(); } const steps = sweep(); ${guarded("steps.next()")}`,
    "Promise.try": guarded("void Promise.try(() => m.clear())"),
    "Promise.try with a named function": guarded("const wipe = () => m.clear(); void Promise.try(wipe)"),
    "the reviver of JSON.parse": guarded("JSON.parse(b, (id) => m.delete(id))"),
    "the replacer of JSON.stringify": guarded("JSON.stringify(o, (id) => m.delete(id))"),
    "the callback of a typed array's from": guarded("Uint8Array.from(ids, (id) => Number(m.delete(id)))"),
    "a field that the constructor assigns": inClass(flush("() => this.users.clear()"), "this.flush(a)"),
    "a field that holds a bound method": inClass(flush("this.drop.bind(this)"), "this.flush(a)"),
    "a method that is bound to itself": inClass("constructor() { this.drop = this.drop.bind(this); }", "this.drop(a)"),
    "a bound method as a callback": inClass("", "ids.forEach(this.drop.bind(this))"),
    "a variable that is assigned later": guarded("let wipe: () => void; wipe = () => m.clear(); wipe()"),
    "one of the functions that a variable is given": guarded(
      "let step = () => m.clear(); if (flag) step = () => {}; step()",
    ),
    "a function that a conditional chooses": guarded("const wipe = () => m.clear(), step = flag ? wipe : next; step()"),
    "a property that is assigned later": guarded(
      "const own: { wipe?(): void } = {}; own.wipe ??= () => m.clear(); own.wipe()",
    ),
    "a function that is bound to the map": guarded(
      "const drop = (from: Users, id: string) => from.delete(id); drop.bind(null, m)(a)",
    ),
    "the map's own clear, bound": `const wipe = m.clear.bind(m); ${guarded("wipe()")}`,
    "the map's own delete, bound": `const drop = m.delete.bind(m); ${guarded("drop(b)")}`,
    "a bound delete under a second name": `const drop = m.delete.bind(m), forget = drop; ${guarded("forget(b)")}`,
    "a bound delete as a callback": `const drop = m.delete.bind(m); ${guarded("ids.forEach(drop)")}`,
    "a bound clear in a function": `const wipe = m.clear.bind(m), reset = () => wipe(); ${guarded("reset()")}`,
    "the setter of a computed that removes": writable("m.delete(id)", "chosen.value = b"),
  }),
  ...all("reassigned", {
    "a writable computed that assigns the key": writable("current.value = id", "chosen.value = b"),
    "the same in a function": writable("current.value = id", "const pick = () => (chosen.value = b); pick()"),
    "the set of a store": withStore("chosen.set(b)"),
    "the update of a store, in a function": withStore("const pick = () => chosen.update(next); pick()"),
    "the next of a subject":
      "const chosen = { value: a, next: use }; if (m.has(chosen.value)) { chosen.next(b); use(m.get(chosen.value)); }",
  }),
  {
    name: "that it is the key which is changed",
    body: "if (m.has(o.id)) { o.id = b; use(m.get(o.id)); }",
    message: "`m.has(o.id)` no longer holds: line 9 changes the key.",
  },
  {
    name: "that it is the map which is changed",
    body: "const renew = () => (o.m = n); if (o.m.has(a)) { renew(); use(o.m.get(a)); }",
    message: "`o.m.has(a)` no longer holds: line 9 changes the map.",
  },
  {
    name: "the await that ends the proof of a key from a list",
    body: "if (m.has(a)) for (const id of [...m.keys()]) await use(m.get(id));",
    message: "`m` may not hold `id`: other code may change the map during the `await` on line 9.",
  },
];
