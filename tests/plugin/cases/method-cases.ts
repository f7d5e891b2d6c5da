// Calls of the methods of one class, for proven-get.
import { all, wrongKey, type Invalid } from "./case";

const read = (between: string, key = "id") =>
  `run(id: string) { if (!this.users.has(${key})) return; ${between}; use(this.users.get(${key})); }`;
const fields = 'users: Users = new Map(); other: Users = new Map(); current = ""; state = { id: "" };';
const inClass = (members: string, between: string, key?: string) =>
  `class Own { ${fields} ${members} ${read(between, key)} }`;
const prune = "prune() { this.users.clear(); }";

export const valid = {
  "a method that only reads": inClass("note(id: string) { use(id, this.users.size); }", "this.note(id)"),
  "a method that clears another map": inClass("prune() { this.other.clear(); }", "this.prune()"),
  "a method that writes another field": inClass("select(id: string) { this.current = id; }", "this.select(id)"),
  "a method that only adds": inClass("add(id: string) { this.users.set(id, user); }", "this.add(next())"),
  "a method that awaits": inClass("async wait() { await 0; }", "this.wait()"),
  "a method that removes later": inClass("soon() { later(() => this.users.clear()); }", "this.soon()"),
  "a method that is only handed on": inClass("prune = () => this.users.clear();", "later(this.prune)"),
  "a method that deletes another literal": inClass("drop() { this.users.delete('y'); }", "this.drop()", "'x'"),
  "the same method of another instance": inClass(
    `${prune} copy() { const made = new Own(); made.prune(); }`,
    "this.copy()",
  ),
  "a method of that name in another class": `class Other { users: Users = new Map(); ${prune} } ${inClass("prune() {}", "this.prune()")}`,
  "an override that removes nothing": `class Base { ${fields} ${prune} } class Own extends Base { prune() {} ${read("this.prune()")} }`,
  "methods that call each other on parts of their argument": inClass(
    "left(t: any) { t.seen = 1; t.users.clear(); this.right(t.left); } right(t: any) { this.left(t.right); }",
    "this.left(o)",
  ),
  "a recursion with a map of its own":
    "function walk(id: string) { const own: Users = new Map(m); if (own.has(id)) { walk(next()); use(own.get(id)); } own.clear(); }",
  "a method that returns the check": inClass(
    "knows(id: string) { return this.users.has(id); }",
    "if (this.knows(a)) use(this.users.get(a))",
  ),
};

export const invalid: Invalid[] = [
  ...all("removed", {
    "a method that clears": inClass(prune, "this.prune()"),
    "a method that is named like one of a map": inClass("clear() { this.users.clear(); }", "this.clear()"),
    "a private method": inClass("#drop(id: string) { this.users.delete(id); }", "this.#drop(id)"),
    "a field that holds an arrow function": inClass("prune = () => this.users.clear();", "this.prune()"),
    "a method with overloads": inClass("drop(): void; drop(id?: string): void { this.users.clear(); }", "this.drop()"),
    "a method that calls one that clears": inClass(`${prune} reset() { if (flag) this.prune(); }`, "this.reset()"),
    "a method that clears in a callback": inClass(
      "sweep() { ids.forEach((id) => this.users.delete(id)); }",
      "this.sweep()",
    ),
    "a method called in a callback": inClass(prune, "ids.forEach(() => this.prune())"),
    "a method as a callback": inClass("drop = (id: string) => this.users.delete(id);", "ids.forEach(this.drop)"),
    "a method that is given the map": inClass("wipe(each: Users) { each.clear(); }", "this.wipe(this.users)"),
    "a function that is given this": `function wipe(own: Own) { own.users.clear(); } ${inClass("", "wipe(this)")}`,
    "a method that clears under another name": inClass(
      "prune() { const { users } = this; users.clear(); }",
      "this.prune()",
    ),
    "a method called under another name for this": inClass(prune, "const self = this; self.prune()"),
    "a method of a base in this file": `class Base { ${fields} ${prune} } class Own extends Base { ${read("this.prune()")} }`,
    "a method called through super": `class Base { ${fields} ${prune} } class Own extends Base { prune() {} ${read("super.prune()")} }`,
    "a static method of this class": `class Own { static users: Users = new Map(); static ${prune} static ${read("this.prune()")} }`,
    "a method of an object literal": `const own = { users: m, ${prune}, ${read("this.prune()")} };`,
    "a method of an instance made here": `class Own { ${fields} ${prune} } const own = new Own(); if (own.users.has(a)) { own.prune(); use(own.users.get(a)); }`,
    "a method that sets in a subclass of Map":
      "class Own { cache = new Capped(); add() { this.cache.set(b, 1); } run() { if (this.cache.has(a)) { this.add(); use(this.cache.get(a)); } } }",
    "a set after the map was narrowed to a subclass":
      "if (counts.has(a)) { counts.set(b, 1); use(counts.get(a)); if (counts instanceof Counting) use(counts.get(a)); }",
  }),
  ...wrongKey({
    "a test of a method that returns a constant, which a subclass may override":
      "class Own { isOn() { return false; } run() { if (m.has(a) && this.isOn()) use(m.get(KEY)); } }",
  }),
  ...all("reassigned", {
    "a method that writes the key": inClass(
      "select(id: string) { this.current = id; }",
      "this.select(id)",
      "this.current",
    ),
    "a method that writes deep in the key": inClass("move() { this.state.id = b; }", "this.move()", "this.state.id"),
    "a method that replaces the key's holder": inClass(
      "reset() { this.state = { id: b }; }",
      "this.reset()",
      "this.state.id",
    ),
    "a method that replaces the map": inClass("reset() { this.users = new Map(); }", "this.reset()"),
  }),
];
