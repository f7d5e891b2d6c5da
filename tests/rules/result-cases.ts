// Where the result of a `get` with the wrong key may go, for proven-get.
import { wrongKey, type Invalid } from "./case";

const checked = (bodies: string[]) => bodies.map((body) => `if (!m.has(a)) throw a; ${body}`);
const box = "const box: { held?: typeof user } = {};";

export const valid = checked([
  // A function whose type allows `undefined` anyway.
  "function read(m: Users) { if (!m.has(a)) return undefined; return m.get(b); }",
  "const read = (m: Users) => { if (!m.has(a)) return; return m.get(b); };",
  "const read = async (m: Users) => { if (m.has(a)) return m.get(b); };",
  "const reader = { read(m: Users) { if (!m.has(a)) return undefined; return m.get(b)?.name; } };",
  // A function that takes anything.
  "expect(m.get(b)).toBeUndefined(); expect(m.get(b)?.name).not.toBeUndefined();",
  "expect({ held: m.get(b) }).toBeUndefined(); JSON.stringify({ all: [m.get(b)] });",
  "log(m.get(b)); log(m.get(b)?.name);",
  "html`<b>${m.get(b)?.name}</b>`;",
  // A list that is sifted, or whose items are tested.
  "ids.map((id) => m.get(id)).filter((each) => each !== undefined).map((each) => each.name);",
  "use(ids.map((id) => m.get(id)).filter(Boolean), [m.get(b), user].filter((each) => !!each));",
  "use(ids.map((id) => m.get(id)?.name).filter(isDefined));",
  "use(ids.map((id) => m.get(id)).filter((each): each is typeof user => !!each));",
  "const all = ids.map((id) => m.get(id)); use(all.length); for (const each of all) if (each) use(each);",
  "ids.map((id) => m.get(id)).forEach((each) => each?.greet());",
  "const all = []; for (const id of ids) all.push(m.get(id)); use(all.filter((each) => each != null));",
  "const all: (typeof user | undefined)[] = ids.map((id) => m.get(id)); all.push(m.get(b));",
  // A default or a part that is tested.
  `${box} const { held = m.get(b) } = box; if (held) use(held);`,
  `${box} box.held = m.get(b); const { held } = box; if (held) use(held);`,
  `${box} box.held = m.get(b); const { held = user } = box; use(held);`,
  "const box: { held?: typeof user } = { held: m.get(b) }; use(box);",
  "class Holder { held: typeof user | undefined = m.has(a) ? m.get(b) : user; }",
]);

export const invalid: Invalid[] = wrongKey(
  checked([
    // Arrays that take their type from what is put into them.
    "const all = []; for (const b of ids) all.push(m.get(KEY)); all.map((each) => each.name);",
    "const all = []; all.unshift(m.get(KEY)); use(all);",
    "const all = []; all[0] = m.get(KEY); all.map((each) => each.name);",
    "let all; all = []; all.push(m.get(KEY)); for (const each of all) use(each);",
    "const all = []; all.push({ held: m.get(KEY) }); use(all[0].held);",
    "let all; all = [m.get(KEY)]; use(all[0]);",
    // Lists that are not sifted.
    "ids.map((b) => m.get(KEY)).filter((each) => each !== null).map((each) => each.name);",
    "ids.map((b) => m.get(KEY)).filter((each) => each.name);",
    "ids.map((b) => m.get(KEY)).filter((each) => flag || each !== undefined).forEach(use);",
    "const all = ids.map((b) => m.get(KEY)); use(all.filter(Boolean)); use(all[0]);",
    "const all = [m.get(KEY)]; use(...all);",
    // Defaults.
    `${box} const { held = m.get(KEY) } = box; use(held.name);`,
    "const [first = m.get(KEY)] = [] as (typeof user)[]; use(first);",
    `${box} let held: typeof user | undefined; ({ held = m.get(KEY) } = box); use(held);`,
    "((held: typeof user | undefined = m.get(KEY)) => use(held))();",
    `${box} for (const { held = m.get(KEY) } of [box]) use(held);`,
    // A property that is read in another way.
    `${box} box.held = m.get(KEY); const { held } = box; use(held.name);`,
    `${box} box.held = m.get(KEY); const { held: { name } } = box;`,
    `${box} const key = 'held'; box[key] = m.get(KEY); use(box.held);`,
    `${box} box.held = m.get(KEY); (() => use(box.held))();`,
    "const box: { held: typeof user } | { held: undefined } = { held: m.get(KEY) }; use(box.held);",
    "class Holder { held; constructor(m: Users) { if (!m.has(a)) throw a; this.held = m.get(KEY); } }",
    "class Holder { held = m.has(a) ? m.get(KEY) : user; }",
    // A generic function that gives it back.
    "use(same(m.get(KEY)));",
    "same(m.get(KEY)).name.trim();",
    "pipe(m.get(KEY), (each) => each.name);",
    "use(await Promise.resolve(m.get(KEY)));",
    // A function whose type denies it.
    "function read(m: Users) { if (!m.has(a)) return null; return m.get(KEY); }",
    "function read(m: Users) { if (!m.has(a)) fail(); return m.get(KEY); }",
    "function read(m: Users) { if (!m.has(a)) return undefined; return [m.get(KEY)]; }",
    "yield m.get(KEY);",
    "throw m.get(KEY);",
  ]),
);
