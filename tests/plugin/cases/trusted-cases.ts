// Reads that can meet a missing key and are not reported. The rule's page lists each under "What it trusts".
import { checked, guarded, type Invalid } from "./case";

const drop = "const drop = (from: Users, key: string) => from.delete(key);";
const listed = (steps: string) => `const keys: string[] = []; ${steps}; keys.map((key) => m.get(key).name);`;

export const valid = {
  "a function run by call": guarded(`${drop} drop.call(null, m, a)`),
  "a function run by apply": guarded(`${drop} drop.apply(null, [m, a])`),
  "a map in a rest parameter": guarded(
    "const wipe = (...all: Users[]) => all.forEach((each) => each.clear()); wipe(n, m)",
  ),
  "a map as a parameter's default": guarded("const wipe = (each = m) => each.clear(); wipe()"),
  "a callback that a function of this file runs": guarded(
    "const run = (work: () => void) => work(); run(() => m.clear())",
  ),
  "a write by a computed key into a parameter":
    "const put = (into: any, name: string) => { into[name] = b; }; if (m.has(o.id)) { put(o, 'id'); use(m.get(o.id)); }",
  "the listener of an event emitter": guarded("events.on(b, () => m.clear()); events.emit(b)"),
  "the override of a subclass":
    "class Base { users = m; step() {} run() { if (this.users.has(a)) { this.step(); use(this.users.get(a)); } } } class Own extends Base { step() { this.users.clear(); } }",
  "a constructor": guarded("class Wiper { constructor() { m.clear(); } } new Wiper()"),
  "a setter": guarded("const own = { set id(_: string) { m.clear(); } }; own.id = b"),
  "a ref that stands for a property":
    'const key = toRef(o, "id"); if (m.has(key.value)) { o.id = b; use(m.get(key.value)); }',
  "a tagged call": guarded("const wipe = (_: TemplateStringsArray) => m.clear(); wipe``"),
  // A namespace must stand at the top, so this leaves the method.
  "a function of a namespace": `} } declare const m: Users; namespace Store { export function reset() { m.clear(); } } class Next { run(a: string) { ${guarded("Store.reset()")}`,
  "a static map under two names":
    "class Store { static all: Users; static reset() { Store.all.clear(); } static read() { if (this.all.has(a)) { this.reset(); use(this.all.get(a)); } } }",
  ...checked({
    "a union of arrays": "const take = (all: (typeof user)[] | undefined[]) => all; take(ids.map((id) => m.get(id)));",
    "a rest parameter that is a union of tuples":
      "const settle = (...result: [typeof user, null] | [undefined, Error]) => result; settle(m.get(b), null);",
    "a generic function whose type is named in a constant":
      "function save<T>(value: T): void {} const put = save<typeof user>; put(m.get(b));",
    "a list in arguments": listed("function add(_: string[]) { arguments[0].push(next()); } add(keys)"),
    "a list that a second helper hands on": listed(
      "const inner = (to: string[]) => fill(to), outer = (to: string[]) => inner(to); outer(keys)",
    ),
    "a list under a name that is assigned": listed("let other = ids; other = keys; other.push(b)"),
    "a fallback of another type": "use((m.get(b) ?? 0).name);",
    "a value that equals the result": "const old = n.get(a); if (old === m.get(b)) use(old.name);",
  }),
};

export const invalid: Invalid[] = [];
