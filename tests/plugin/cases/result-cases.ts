// Where the result of a `get` with the wrong key may go, for proven-get.
import { checked, wrongKey, type Invalid } from "./case";

const pair = (type: string, value: string) => `const made = (): ${type} => (m.has(a) ? ${value} : fail());`;
const box = "const box: { held?: typeof user } = {};";

export const valid = checked({
  // A function whose type allows `undefined` anyway.
  "a function that also returns undefined":
    "function read(m: Users) { if (!m.has(a)) return undefined; return m.get(b); }",
  "a function that also has a bare return": "const read = (m: Users) => { if (!m.has(a)) return; return m.get(b); };",
  "an async function that may run out": "const read = async (m: Users) => { if (m.has(a)) return m.get(b); };",
  "a method that also returns undefined":
    "const reader = { read(m: Users) { if (!m.has(a)) return undefined; return m.get(b)?.name; } };",
  // A function that takes anything.
  expect: "expect(m.get(b)).toBeUndefined(); expect(m.get(b)?.name).not.toBeUndefined();",
  "a literal given to expect and to JSON":
    "expect({ held: m.get(b) }).toBeUndefined(); JSON.stringify({ all: [m.get(b)] });",
  "a generic function that gives nothing back": "log(m.get(b)); log(m.get(b)?.name);",
  "a tagged template": "html`<b>${m.get(b)?.name}</b>`;",
  // A list that is sifted, or whose items are tested.
  "a list filtered by a comparison":
    "ids.map((id) => m.get(id)).filter((each) => each !== undefined).map((each) => each.name);",
  "a list filtered by Boolean":
    "use(ids.map((id) => m.get(id)).filter(Boolean), [m.get(b), user].filter((each) => !!each));",
  "a list filtered by a generic guard": "use(ids.map((id) => m.get(id)?.name).filter(isDefined));",
  "a list filtered by a declared guard":
    "use(ids.map((id) => m.get(id)).filter((each): each is typeof user => !!each));",
  "a list whose items are tested in a loop":
    "const all = ids.map((id) => m.get(id)); use(all.length); for (const each of all) if (each) use(each);",
  "a list whose items are chained": "ids.map((id) => m.get(id)).forEach((each) => each?.greet());",
  "a growing list that is filtered":
    "const all = []; for (const id of ids) all.push(m.get(id)); use(all.filter((each) => each != null));",
  "a list whose type allows undefined":
    "const all: (typeof user | undefined)[] = ids.map((id) => m.get(id)); all.push(m.get(b));",
  "a list copied, reversed and searched":
    "const all = ids.map((id) => m.get(id)); use(all.toReversed().concat().at(0) ?? 0, all.includes(user));",
  "a list spread into another": "use([user, ...ids.map((id) => m.get(id))].length);",
  // A union whose member, the one that the rest of the value fits, allows it.
  "a tuple in such a union": pair("[typeof user | undefined, null] | [undefined, Error]", "[m.get(b), null]"),
  "an object in such a union": pair(
    "{ ok: true; held?: object } | { ok: false; held: object }",
    "{ ok: true, held: m.get(b) }",
  ),
  "a union with a member for each value": pair("[typeof user, null] | [undefined, Error | null]", "[m.get(b), null]"),
  "a union of an object and a text": pair("{ held?: object } | string", "{ held: m.get(b) }"),
  "a type argument that allows undefined":
    "save<object | undefined>(a, m.get(b)); save<{ held?: object }>(a, { held: m.get(b) });",
  // A default or a part that is tested.
  "a default that is tested": `${box} const { held = m.get(b) } = box; if (held) use(held);`,
  "a destructured property that is tested": `${box} box.held = m.get(b); const { held } = box; if (held) use(held);`,
  "a destructured property with a default": `${box} box.held = m.get(b); const { held = user } = box; use(held);`,
  "a literal whose type allows undefined": "const box: { held?: typeof user } = { held: m.get(b) }; use(box);",
  "a field whose type allows undefined": "class Holder { held: typeof user | undefined = m.has(a) ? m.get(b) : user; }",
});

export const invalid: Invalid[] = wrongKey(
  checked({
    // Arrays that take their type from what is put into them.
    "push to a list without a type":
      "const all = []; for (const b of ids) all.push(m.get(KEY)); all.map((each) => each.name);",
    "unshift to a list without a type": "const all = []; all.unshift(m.get(KEY)); use(all);",
    "an index of a list without a type": "const all = []; all[0] = m.get(KEY); all.map((each) => each.name);",
    "a list assigned to a variable without a type":
      "let all; all = []; all.push(m.get(KEY)); for (const each of all) use(each);",
    "an object pushed to such a list": "const all = []; all.push({ held: m.get(KEY) }); use(all[0].held);",
    "a literal assigned to a variable without a type": "let all; all = [m.get(KEY)]; use(all[0]);",
    // Lists that are not sifted.
    "a list filtered only for null":
      "ids.map((b) => m.get(KEY)).filter((each) => each !== null).map((each) => each.name);",
    "a filter that reads the item": "ids.map((b) => m.get(KEY)).filter((each) => each.name);",
    "a filter that another condition can pass":
      "ids.map((b) => m.get(KEY)).filter((each) => flag || each !== undefined).forEach(use);",
    "a list used beside its filtered copy":
      "const all = ids.map((b) => m.get(KEY)); use(all.filter(Boolean)); use(all[0]);",
    "a list spread into arguments": "const all = [m.get(KEY)]; use(...all);",
    // Defaults.
    "the default of an object pattern": `${box} const { held = m.get(KEY) } = box; use(held.name);`,
    "the default of an array pattern": "const [first = m.get(KEY)] = [] as (typeof user)[]; use(first);",
    "the default of an assignment": `${box} let held: typeof user | undefined; ({ held = m.get(KEY) } = box); use(held);`,
    "the default of a parameter": "((held: typeof user | undefined = m.get(KEY)) => use(held))();",
    "a default in the head of a loop": `${box} for (const { held = m.get(KEY) } of [box]) use(held);`,
    // A property that is read in another way.
    "a destructured property": `${box} box.held = m.get(KEY); const { held } = box; use(held.name);`,
    "a nested pattern": `${box} box.held = m.get(KEY); const { held: { name } } = box;`,
    "a property stored under a constant name": `${box} const key = 'held'; box[key] = m.get(KEY); use(box.held);`,
    "a property read in an immediate call": `${box} box.held = m.get(KEY); (() => use(box.held))();`,
    "a union that the assignment narrows":
      "const box: { held: typeof user } | { held: undefined } = { held: m.get(KEY) }; use(box.held);",
    "a field typed by its constructor":
      "class Holder { held; constructor(m: Users) { if (!m.has(a)) throw a; this.held = m.get(KEY); } }",
    "a field typed by its value": "class Holder { held = m.has(a) ? m.get(KEY) : user; }",
    // A generic function that gives it back.
    "a generic function that gives it back": "use(same(m.get(KEY)));",
    "a property of what it gives back": "same(m.get(KEY)).name.trim();",
    "a generic function with a callback": "pipe(m.get(KEY), (each) => each.name);",
    "Promise.resolve": "use(await Promise.resolve(m.get(KEY)));",
    "a type argument that denies undefined": "save<typeof user>(a, m.get(KEY));",
    "the same around a literal": "save<{ held: object }>(a, { held: m.get(KEY) });",
    "the same for expect": "expect<object>(m.get(KEY));",
    // A union of which only another member allows it.
    "a tuple in such a union": pair("[typeof user, null] | [undefined, Error]", "[m.get(KEY), null]"),
    "an object in such a union": pair(
      "{ held: object; error: null } | { held: undefined; error: Error }",
      "{ held: m.get(KEY), error: null }",
    ),
    "a union inside a literal": pair("{ pair: [object, null] | [undefined, Error] }", "{ pair: [m.get(KEY), null] }"),
    "a literal inside a union": pair("[{ held: object }, 1] | [{ held?: object }, 2]", "[{ held: m.get(KEY) }, 1]"),
    "a promised union":
      "const made = async (): Promise<[object, null] | [undefined, Error]> => (m.has(a) ? [m.get(KEY), null] : fail());",
    "a union as a parameter":
      "const take = (pair: [object, null] | [undefined, Error]) => pair; take([m.get(KEY), null]);",
    // A function whose type denies it.
    "a function that also returns null": "function read(m: Users) { if (!m.has(a)) return null; return m.get(KEY); }",
    "a function whose other path fails": "function read(m: Users) { if (!m.has(a)) fail(); return m.get(KEY); }",
    "a list in a function that also returns undefined":
      "function read(m: Users) { if (!m.has(a)) return undefined; return [m.get(KEY)]; }",
    "a yield": "yield m.get(KEY);",
    "a throw": "throw m.get(KEY);",
  }),
);
