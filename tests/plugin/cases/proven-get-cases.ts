import { all, guarded, wrongKey, type Invalid } from "./case";

export const valid = {
  // Guards.
  if: "if (m.has(a)) use(m.get(a));",
  "else branch of a negated check": "if (!m.has(a)) use(); else use(m.get(a));",
  "early return": "if (!m.has(a)) return; use(m.get(a));",
  "early throw": "if (!m.has(a)) throw new Error(); use(m.get(a));",
  "a call that never returns": "if (!m.has(a)) fail(); use(m.get(a));",
  "an assertion": "assert(m.has(a)); use(m.get(a));",
  continue: "for (const id of ids) { if (!m.has(id)) continue; use(m.get(id)); m.delete(id); }",
  "break out of an endless loop": "for (;;) { if (m.has(a)) break; } use(m.get(a));",
  "break to a label": "found: { if (m.has(a)) break found; return; } use(m.get(a));",
  "&& as a guard": "m.has(a) && use(m.get(a));",
  "an or as a guard": "!m.has(a) || use(m.get(a));",
  "both branches of a conditional": "use(m.has(a) ? m.get(a) : 0, !m.has(b) ? 0 : m.get(b));",
  "a check among other conditions": "if (flag && m.has(a) && i > 0) use(m.get(a));",
  "two early checks in one condition": "if (!m.has(a) || !m.has(b)) return; use(m.get(a), m.get(b));",
  "a negated conjunction":
    "for (const id of ids) { if (!(flag && m.has(id))) continue; use(m.get(id)); m.delete(id); }",
  "a check on each side of an or": "if ((flag && m.has(a)) || (i > 0 && m.has(a))) use(m.get(a));",
  "a check compared with false": "if (m.has(a) === false) return; use(m.get(a));",
  "a doubly negated check compared with true": "if (true === !!m.has(a)) use(m.get(a));",
  "optional calls": "if (m?.has(a)) use(m?.get(a));",
  "an optional check with a false fallback": "if (m.has(b) && (m?.has(a) ?? false)) use(m.get(a));",
  "a check in a conditional with a false branch": "if (m.has(b) && (flag ? m.has(a) : false)) use(m.get(a));",
  "a while condition, with a new key each turn": "while (m.has(a)) a = m.get(a).name;",
  "a for condition": "for (let id = a; m.has(id); id = m.get(id).name) use(m.get(id));",
  "waiting until the key is there": "while (!m.has(a)) await 0; use(m.get(a));",
  "a do-while condition": "do { a = next(); } while (!m.has(a)); use(m.get(a));",
  "an assignment inside the check": "while (m.has((a = next()))) use(m.get(a));",
  "a case of switch (true)": "switch (true) { case m.has(a): use(m.get(a)); }",
  "the default of switch (true)": "switch (true) { case !m.has(a): return; default: use(m.get(a)); }",
  "nested checks": "if (m.has(a)) { if (m.has(b)) use(m.get(a), m.get(b)); }",
  "a flag": "const found = m.has(a); use(); if (found) use(m.get(a));",
  "a flag made from a flag": "const missing = !m.has(a), skip = missing || flag; if (skip) return; use(m.get(a));",
  "a set where the key is missing": "if (!m.has(a)) return; if (!m.has(b)) m.set(b, user); use(m.get(b));",
  "try, catch and finally": "if (m.has(a)) try { use(m.get(a)); } catch { use(m.get(a)); } finally { use(m.get(a)); }",
  "a delete after the read in a finally that a return goes through":
    "if (m.has(a)) try { if (flag) return; } finally { use(m.get(a)); m.delete(a); }",
  "continue to a label":
    "outer: for (const id of ids) { for (;;) { if (!m.has(id)) continue outer; break; } use(m.get(id)); }",
  "a set in every case of a switch":
    "if (m.has(a)) { switch (i) { case 1: m.set(b, user); break; default: m.set(b, user); } use(m.get(b)); }",
  "a var that is declared in a block": "if (flag) { var key = next(); } if (m.has(key)) use(m.get(key));",
  "a check after a comma": "if (m.has(a) && (use(), m.has(b))) use(m.get(b));",
  "an assertion that a get is defined": "if (m.has(a)) { assertDefined(m.get(b) as {} | undefined); use(m.get(b)); }",
  "a parameter property as the key":
    "class Own { constructor(private key: string) { if (m.has(key)) use(m.get(key)); } }",
  "a stored value that passes a guard": "if (m.has(a)) { const found = m.get(b); if (isDefined(found)) use(found); }",
  // A key that is chosen.
  "a conditional with both branches proved": "if (!m.has(b)) return; const key = m.has(a) ? a : b; use(m.get(key));",
  "the same in the read": "if (m.has(b)) use(m.get(m.has(a) ? a : b));",
  "the same assigned, nested and with a literal":
    "if (!m.has(a) || !m.has('x')) return; b = m.has(b) ? b : m.has(o.id) ? o.id : 'x'; use(m.get(b));",
  "a found key with a proved fallback":
    "if (m.has(a)) { const key = ids.find((id) => m.has(id)) ?? a; use(m.get(key)); }",
  "a proved key or nothing": "if (m.has(a)) { const key = m.has(b) ? b : undefined; if (key) use(m.get(key)); }",
  // The same map and key.
  "a property and its quoted form": "if (o.m.has(o.id)) use(o['m'].get(o.id));",
  "a private field": "if (this.#users.has(this.id)) use(this.#users.get(this.id));",
  "an index, and a quoted method": "if (m.has(ids[i])) use(m['get'](ids[i]));",
  "casts and assertions around the key": "if (m.has(a as string)) use(m.get(a!)!);",
  "a literal, a constant and a template literal": "const key = 'x'; if (m.has('x')) use(m.get(key), m.get(`x`));",
  "a negative number and null as keys":
    "const numbers = new Map<unknown, 1>(); if (numbers.has(-1) && numbers.has(null)) use(numbers.get(-1), numbers.get(null));",
  "a write into an object that is itself the key":
    "const weak = new WeakMap<object, 1>(); if (weak.has(o)) { o.id = ''; use(weak.get(o)); }",
  // What does not end a proof.
  "changes to other things": guarded("use(m); n.delete(a); m.set(b, user); b = next(); o.id = ''"),
  "a removal in a callback that runs later": guarded("later(() => m.clear())"),
  "an await in a callback": guarded("ids.forEach(async () => { await 0; })"),
  "a removal on a path that returns": guarded("if (flag) { m.clear(); return; }"),
  "a removal after the read": "if (m.has(a)) { await use(m.get(a)); m.delete(a); }",
  "a read inside the argument of delete": "if (m.has(a)) m.delete(m.get(a).name);",
  "a new check after a removal": "if (m.has(a)) { m.clear(); if (m.has(a)) use(m.get(a)); }",
  "a write to another property": "if (m.has(o.id)) { o.next = ''; use(m.get(o.id)); }",
  // Callbacks that run at once, and callbacks that check for themselves.
  "nested array callbacks": "if (m.has(a)) ids.map(() => ids.some(() => use(m.get(a))));",
  "another map's forEach": "if (m.has(a)) n.forEach(() => use(m.get(a)));",
  "an immediate call": "if (this.users.has(a)) (() => use(this.users.get(a)))();",
  "a later callback with its own check": "if (m.has(a)) later(() => m.has(a) && use(m.get(a)));",
  // Handled on the spot.
  "fallbacks, negation and typeof":
    "if (m.has(a)) use(m.get(b)?.name ?? '', m.get(b) ?? 0, m.get(b) || 0, !m.get(b), typeof m.get(b));",
  "comparisons with undefined and null":
    "if (m.has(a)) use(m.get(b) === undefined, undefined !== m.get(b), m.get(b) == null, m.get(b) !== void 0);",
  conditions: "if (m.has(a) && m.get(b)) use(m.get(b) ? 1 : 0);",
  "other comparisons":
    "if (m.has(a)) use(m.get(a) === m.get(b), m.get(b) === null, m.get(b)?.name === 'x', m.get(b) instanceof Date);",
  "an optional call, and a switch with a default":
    "if (m.has(a)) { m.get(b)?.greet(); switch (m.get(b)?.name) { default: } }",
  // Given back to the compiler.
  "a cast that allows undefined":
    "if (m.has(a)) use((m.get(b) as typeof user | undefined)?.name ?? '', (<{} | undefined>m.get(b))!);",
  "an optional parameter": "if (m.has(a)) { maybe(m.get(b)); maybe(flag ? m.get(b) : user); String(m.get(b)?.name); }",
  "a return type that allows undefined": "const read = (): typeof user | undefined => (m.has(a) ? m.get(b) : user);",
  "an optional property of a return type":
    "function read(): { held?: object } { return m.has(a) ? { held: m.get(b) } : {}; }",
  "a conditional with an undefined branch": "if (m.has(a)) maybe(flag ? m.get(b) : undefined);",
  "an optional property that is tested":
    "if (m.has(a)) { const box: { held?: typeof user } = {}; box.held = m.get(b); if (box.held) box.held.greet(); }",
  // Stored, then tested.
  "a constant compared with undefined":
    "if (m.has(a)) { const found = m.get(b); if (found !== undefined) use(found); }",
  "a tested constant, after a pause":
    "if (m.has(a)) { const found = m.get(b); if (!found) return; await 0; later(() => found.greet()); }",
  "a constant in a chain and a conjunction":
    "if (m.has(a)) { const found = m.get(b); use(found?.name ?? '', found && found.name ? 1 : 0); }",
  "a constant tested by its property and by typeof":
    "if (m.has(a)) { const found = m.get(b); if (found?.name) use(found); if (typeof found === 'object') use(found); }",
  "a constant tested through a flag":
    "if (m.has(a)) { const found = m.get(b), isThere = found != null; if (isThere) use(found); }",
  "an asserted constant": "if (m.has(a)) { const found = m.get(b); assert(found); use(found); }",
  "a constant with null for a fallback":
    "if (m.has(a)) { const found = m.get(b) ?? null; if (found !== null) use(found.name); }",
  "a variable replaced where missing": "if (m.has(a)) { let found = m.get(b); if (!found) found = user; use(found); }",
  "a variable replaced by ??=": "if (m.has(a)) { let found = m.get(b); found ??= user; use(found); }",
  "a get as its own check": "if (m.has(a) && m.get(b)) use(m.get(b));",
  "an assignment in a loop condition":
    "if (m.has(a)) { let found; while ((found = m.get(b)) !== undefined) use(found); }",
  "a fallback in a template literal": "if (counts.has(a)) use(`${counts.get(b) ?? 'none'}`);",
  // Keys that are computed, or come from the map.
  "join and at as keys":
    "if (m.has(ids.join('/')) && m.has(ids.at(-1)!)) use(m.get(ids.join('/')), m.get(ids.at(-1)!));",
  "JSON.stringify as a key": "if (m.has(JSON.stringify(rows))) use(m.get(JSON.stringify(rows)));",
  "a template literal and a sum as keys":
    "if (m.has(`${a},${i}`) && m.has(a + b)) use(m.get(`${a},${i}`), m.get(a + b));",
  "string methods as keys":
    "if (m.has(a.toLowerCase()) && m.has(String(i))) use(m.get(a.toLowerCase()), m.get(String(i)));",
  "a constant for the checked property": "if (m.has(o.id)) { const key = o.id; use(m.get(key)); }",
  "a constant for the map": "if (m.has(a)) { const alias = m; use(alias.get(a)); }",
  "a delete of another literal": "if (m.has('x')) { m.delete('y'); use(m.get('x')); }",
  "the map's own forEach": "if (m.has(a)) m.forEach((_, key) => use(m.get(a), m.get(key)));",
  "a loop over the map's keys": "if (m.has(a)) for (const key of m.keys()) { use(m.get(key)); m.delete(b); }",
  "a loop over the map": "if (m.has(a)) for (const [key] of m) use(m.get(key));",
  "a filter on has": "if (m.has(a)) ids.filter((id) => m.has(id)).map((id) => use(m.get(id)));",
  "a map found by its key": "const found = maps.find((each) => each.has(a)); use(found ? found.get(a) : 0);",
  "a found map, read at once": "use(maps.find((each) => each.has(a))?.get(a).name ?? '');",
  "maps filtered by their key": "for (const each of maps.filter((map) => map.has(a))) use(each.get(a));",
  "every map has the key": "if (maps.every((each) => each.has(a))) maps.map((each) => use(each.get(a)));",
  "a check in a try with a finally": "try { await 0; if (!m.has(a)) return; } finally { use(); } use(m.get(a));",
  "a check in two of them":
    "try { try { await 0; if (!m.has(a)) return; } finally { use(); } } finally { use(); } use(m.get(a));",
  // Text that is not ASCII.
  "text that is not ASCII": "use('é😀'); if (m.has(a)) use('😀', m.get(a));",
  // The pack removed no `undefined` here.
  "no check at all": "use(m.get(a), m.get(b)!);",
  "another kind of key, and another map": "if (m.has(a)) use(m.get('root'), n.get(a));",
  "values that allow undefined": "const maybe = new Map<string, 1 | undefined>(); if (maybe.has(a)) use(maybe.get(b));",
  "values of any type": "const loose = new Map<string, any>(); if (loose.has(a)) use(loose.get(b));",
  "another interface named Proof": "interface Proof { get(key: string): 1 } use((o as unknown as Proof).get(a));",
};

export const invalid: Invalid[] = [
  {
    name: "the message and the suggestions for a wrong key",
    body: "if (m.has(a)) m.get(b).greet();",
    message: "`m.has(a)` does not prove `b`, which is another key. `get` may give undefined.",
    fixes: { useCheckedKey: "if (m.has(a)) m.get(a).greet();", skipIfMissing: "if (m.has(a)) m.get(b)?.greet();" },
  },
  {
    name: "the message of a removal",
    body: guarded("m.delete(b)"),
    message: "`m.has(a)` no longer holds: `m.delete(b)` on line 9 may have removed the key.",
  },
  {
    name: "the message of a pause",
    body: guarded("yield 1"),
    message: "`m.has(a)` no longer holds: other code may change the map during the `yield` on line 9.",
  },
  ...wrongKey({
    "a write to the result's property": "if (m.has(a)) m.get(KEY).name = '';",
    "a wrong key after text that is not ASCII": "use('é😀'); if (m.has(a)) use('😀', m.get(KEY));",
    "a ! on the result": "if (m.has(a)) use(m.get(KEY)!);",
    "the left of &&": "if (m.has(a)) use(m.get(KEY) && 1);",
    "the right of an or": "if (m.has(a)) use(flag || m.get(KEY));",
    "a key that was checked to be absent": "if (m.has(a) && !m.has(b)) use(m.get(KEY));",
    "a key checked on another map": "if (m.has(a) && n.has(b)) use(m.get(KEY));",
    "a check whose outcome is dropped": "if (m.has(a)) { m.has(b); use(m.get(KEY)); }",
    "a check after the first turn": "if (m.has(a)) do { use(m.get(KEY)); } while (m.has(b));",
    "a check that has ended its loop": "if (m.has(a)) { while (m.has(b)) use(); use(m.get(KEY)); }",
    "a check that may have thrown": "if (m.has(a)) try { if (!m.has(b)) return; } catch { use(m.get(KEY)); }",
    "a check that finally goes round": "if (m.has(a)) try { if (!m.has(b)) return; } finally { use(m.get(KEY)); }",
    "a case that another falls into":
      "if (m.has(a)) switch (true) { case flag: use(); case m.has(b): use(m.get(KEY)); }",
    "a flag that is overwritten": "if (m.has(a)) { let found = m.has(b); found = true; if (found) use(m.get(KEY)); }",
    // An `undefined` comes out under a type that denies it.
    "an optional chain": "if (m.has(a)) use(m.get(KEY)?.name);",
    "a stored optional chain": "if (m.has(a)) { const name = m.get(KEY)?.name; name.trim(); }",
    "another get as the fallback": "if (m.has(a)) use(m.get(KEY) ?? n.get(b));",
    "undefined as the fallback": "if (m.has(a)) use(m.get(KEY) || undefined);",
    "null as the fallback": "if (m.has(a)) use((m.get(KEY) ?? null).name);",

    "an awaited result": "if (m.has(a)) use(await m.get(KEY));",
    "a comma expression": "if (m.has(a)) use((0, m.get(KEY)));",
    "a cast that denies undefined": "if (m.has(a)) use(m.get(KEY) as typeof user);",
    "a spread": "if (m.has(a)) use({ ...m.get(KEY) }.name);",
    "a return": "if (m.has(a)) return m.get(KEY);",
    "an annotated constant": "if (m.has(a)) { const found: typeof user | undefined = m.get(KEY); use(found.name); }",
    "a variable without a type": "if (m.has(a)) { let found; found = m.get(KEY); use(found.name); }",
    "a constant compared only with null":
      "if (m.has(a)) { const found = m.get(KEY); if (found !== null) use(found.name); }",
    "a constant under a second name":
      "if (m.has(a)) { const found = m.get(KEY), same = found; if (flag) use(same.name); }",
    "a test that another condition can replace":
      "if (m.has(a)) { const found = m.get(KEY); if (found || flag) use(found.name); }",
    "an untested constant in a callback": "if (m.has(a)) { const found = m.get(KEY); later(() => found.greet()); }",
    "a store for the next turn":
      "if (m.has(a)) { let found = user; while (flag) { use(found.name); found = m.get(KEY); } }",
    "a fallback that may be null":
      "if (m.has(a)) { const found = m.get(KEY) ?? (flag ? null : undefined); if (found !== undefined) use(found.name); }",
    "an object pattern": "if (m.has(a)) { const { name } = m.get(KEY); }",
    "an array pattern": "if (m.has(a)) { const [first] = [m.get(KEY)]; }",
    "an optional property that is not tested":
      "if (m.has(a)) { const box: { held?: typeof user } = {}; box.held = m.get(KEY); use(box.held.name); }",
    "a required property": "if (m.has(a)) o.id = m.get(KEY)?.name;",
    satisfies: "if (m.has(a)) use(({ held: m.get(KEY) } satisfies { held?: object }).held);",

    "a switch without a default": "if (m.has(a)) switch (m.get(KEY)?.name) { case 'x': return; }",
    "a template literal": "if (m.has(a)) use(`${m.get(KEY)?.name}`);",
    "a comparison with false": "if (flags.has(a)) use(flags.get(KEY)?.on !== false);",
    "a comparison of a comparison": "if (flags.has(a) && flags.get(b)?.on != null === flag) use(flags.get(KEY));",
    "a comment between the dot and get": "if (m.has(a)) use(m. // note\n get(KEY));",
    "a comment between get and its arguments": "if (m.has(a)) use(m./* one */get/* two */(KEY));",
    "a conditional with one branch proved": "if (m.has(a)) { const b = m.has(o.id) ? o.id : o.next; use(m.get(KEY)); }",
    "a conditional with its branches swapped": "if (m.has(a)) { const b = m.has(o.id) ? a : o.id; use(m.get(KEY)); }",
    "a set that ??= may skip": "if (m.has(a)) { n ??= m.set(b, user); use(m.get(KEY)); }",
    "a set in a switch without a default": "if (m.has(a)) { switch (i) { case 1: m.set(b, user); } use(m.get(KEY)); }",
    // The key does not come from the map.
    "another map's keys": "if (m.has(a)) for (const b of n.keys()) use(m.get(KEY));",
    "the map's keys and one more": "if (m.has(a)) for (const b of [...m.keys(), next()]) use(m.get(KEY));",
    "a filter on another map": "if (m.has(a)) for (const b of ids.filter((id) => n.has(id))) use(m.get(KEY));",
    "a negated filter": "if (m.has(a)) for (const b of ids.filter((id) => !m.has(id))) use(m.get(KEY));",
    "a list that has grown":
      "if (m.has(a)) { const keys = [...m.keys()]; keys.push(next()); for (const b of keys) use(m.get(KEY)); }",
  }),
  {
    name: "another property as the key",
    body: "if (m.has(o.id)) use(m.get(o.next));",
    messageId: "otherKey",
    fixes: { useCheckedKey: "if (m.has(o.id)) use(m.get(o.id));" },
  },
  ...all("otherKey", {
    "a wrong key beside a shadowed one": "if (m.has(a)) { const a = next(); use(m.get(b)); }",
    "a wrong key after a clear": "if (m.has(a)) { m.clear(); use(m.get(b)); }",
  }),
  ...all("pausedWithoutCheck", {
    "the map's keys, and a pause": "if (m.has(a)) for (const key of m.keys()) { await 0; use(m.get(key)); }",
  }),
  ...all("removedWithoutCheck", {
    "a found map after a delete from some item":
      "const found = maps.find((each) => each.has(a)); maps[0].delete(a); if (found) use(found.get(a));",
    "a copy of the keys, and a delete of another":
      "if (m.has(a)) for (const key of [...m.keys()]) { use(m.get(key)); m.delete(b); }",
    "a copy of the keys, and a clear":
      "if (m.has(a)) { const keys = [...m.keys()]; m.clear(); keys.forEach((key) => use(m.get(key))); }",
  }),
  ...all("shadowed", {
    "a constant that shadows the key": "if (m.has(a)) { const a = next(); use(m.get(a)); }",
    "a parameter that shadows the key": "if (m.has(a)) ids.map((a) => m.get(a));",
  }),
  ...all("unstableKey", {
    "a call as the key": "if (m.has(next())) use(m.get(next()));",
    "a random key": "if (m.has(`${Math.random()}`)) use(m.get(`${Math.random()}`));",
    "a key with a side effect": "if (m.has(ids[i++])) use(m.get(ids[i++]));",
  }),
  ...all("unchecked", {
    "either of two checks": "if (m.has(a) || m.has(b)) use(m.get(a));",
    "another key in each branch": "if (flag) { if (!m.has(a)) return; } else if (!m.has(b)) return; use(m.get(a));",
  }),
  ...all("removed", {
    clear: guarded("m.clear()"),
    "a delete in a branch": guarded("if (flag) m.delete(a)"),
    "a delete in a forEach": guarded("ids.forEach((id) => m.delete(id))"),
    "a clear in an immediate call": guarded("(() => m.clear())()"),
    "a delete for the next turn of a loop": "if (m.has(a)) for (const id of ids) { use(m.get(a)); m.delete(id); }",
    "a delete for the next turn of a callback": "if (m.has(a)) ids.forEach((id) => { use(m.get(a)); m.delete(id); });",
    "a delete later in the condition": "if (m.has(a) && m.delete(a)) use(m.get(a));",
    "a delete in a negated condition": "if (!(m.has(a) && m.delete(a))) return; use(m.get(a));",
    "a delete of the same literal": "if (m.has('x')) { m.delete('x'); use(m.get('x')); }",
    "a clear before something that may throw":
      "if (m.has(a)) try { use(); m.clear(); use(); m.set(a, user); } catch { use(m.get(a)); }",
    "a clear in finally": "if (m.has(a)) { try { use(); } finally { m.clear(); } use(m.get(a)); }",
    "a clear between a flag and its test": "const found = m.has(a); m.clear(); if (found) use(m.get(a));",
    "a delete in the map's own forEach": guarded("m.forEach((_, key) => m.delete(key))"),
    "a delete through the third parameter": guarded("m.forEach((_, key, map) => map.delete(key))"),
    "a clear in the forEach of a union": guarded("(flag ? m : new Set(ids)).forEach(() => m.clear())"),
    "a delete for each key of an object": guarded("Object.keys(o).forEach((key) => m.delete(key))"),
    "a delete in Array.from": guarded("Array.from(ids, (id) => m.delete(id))"),
    "delete handed on": guarded("ids.forEach(m.delete, m)"),
    "a clear in a local function": guarded("const drop = () => m.clear(); drop()"),
    "a local function as a callback": guarded("function drop(id: string) { m.delete(id); } ids.forEach(drop)"),
    "a clear under another name": guarded("const alias = m; alias.clear()"),
    "a clear of one of two maps": guarded("(flag ? m : n).clear()"),
    "a delete chained to a set": guarded("m.set(b, user).delete(a)"),
    "a finally that a break goes through": guarded("for (;;) try { break; } finally { m.clear(); }"),
    "a clear of a destructured map": "if (o.m.has(a)) { const { m: inner } = o; inner.clear(); use(o.m.get(a)); }",
    "a delete of a variable after a literal check": "if (m.has('x')) { m.delete(a); use(m.get('x')); }",
    "a set of a subclass": "const capped = new Capped(); if (capped.has(a)) { capped.set(b, 1); use(capped.get(a)); }",
  }),
  ...all("reassigned", {
    "an assignment": guarded("a = b"),
    "a compound assignment": guarded("a += b"),
    "an array pattern that assigns": guarded("[a] = ids"),
    "an object pattern that assigns": guarded("({ id: a = '' } = o)"),
    "a loop that assigns": guarded("for (a of ids) use()"),
    "an assignment for the next turn": "if (m.has(a)) while (flag) { use(m.get(a)); a = next(); }",
    "a write to the key's property": "if (m.has(o.id)) { o.id = b; use(m.get(o.id)); }",
    "a new holder of the key": "if (m.has(o.id)) { o = { ...o }; use(m.get(o.id)); }",
    "a new index": "if (m.has(ids[i])) { i++; use(m.get(ids[i])); }",
    "a write at some index": "if (m.has(ids[0])) { ids[i++] = b; use(m.get(ids[0])); }",
    "a new map in a callback": "if (m.has(a)) { ids.forEach(() => { m = n; }); use(m.get(a)); }",
    "an assignment in a local function": guarded("const step = () => { a = next(); }; step()"),
    shift: "if (m.has(ids[0])) { ids.shift(); use(m.get(ids[0])); }",
    "a new length": "if (m.has(ids[0])) { ids.length = 0; use(m.get(ids[0])); }",
    "push under a computed index": "if (m.has(ids[ids.length - 1])) { ids.push(a); use(m.get(ids[ids.length - 1])); }",
    "Object.assign": "if (m.has(o.id)) { Object.assign(o, { id: b }); use(m.get(o.id)); }",
    "a write under another name": "if (m.has(o.id)) { const same = o; same.id = b; use(m.get(o.id)); }",
    "a new part of a template literal": "if (m.has(`${a},${i}`)) { i++; use(m.get(`${a},${i}`)); }",
    "a push into a converted array": "if (m.has(`${ids}`)) { ids.push(a); use(m.get(`${ids}`)); }",
    "pop under at": "if (m.has(ids.at(-1)!)) { ids.pop(); use(m.get(ids.at(-1)!)); }",
    "a write deep inside a stringified key":
      "if (m.has(JSON.stringify(rows))) { rows[0].id = a; use(m.get(JSON.stringify(rows))); }",
    "a new receiver of a string method": "if (m.has(a.trim())) { a = b; use(m.get(a.trim())); }",
  }),
  ...all("paused", {
    await: guarded("await 0"),
    "await using": guarded("{ await using held = null; }"),
    "an await in a try": "try { if (!m.has(a)) return; await 0; } finally { use(); } use(m.get(a));",
    "a for await before the read": guarded("for await (const id of stream) use(id)"),
    "a for await around the read": "if (m.has(a)) for await (const id of stream) use(id, m.get(a));",
    "an await in an earlier argument": "if (m.has(a)) use(await 0, m.get(a));",
    "an await in the same callback": "if (m.has(a)) ids.map(async () => { await 0; use(m.get(a)); });",
  }),
  ...all("callback", {
    "a callback that runs later": "if (m.has(a)) later(() => use(m.get(a)));",
    "a returned function": "if (m.has(a)) return () => m.get(a);",
  }),
  ...all("otherMap", {
    "a found map with another key, read at once": "use(maps.find((each) => each.has(a))?.get(b).name ?? '');",
    "a found map with another key": "const found = maps.find((each) => each.has(a)); if (found) use(found.get(b));",
    "a found map after a new key":
      "const found = maps.find((each) => each.has(a)); a = b; if (found) use(found.get(a));",
    "filtered maps with another key": "for (const each of maps.filter((map) => map.has(a))) use(each.get(b));",
    "another name of a narrowed map": "if (m.has(a)) { const alias = m; m.clear(); use(alias.get(b)); }",
  }),
  ...all("ownGet", {
    "a subclass with its own get": "const cache = new Expiring(); if (cache.has(a)) use(cache.get(a));",
  }),
];
