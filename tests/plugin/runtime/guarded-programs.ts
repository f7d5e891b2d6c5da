import fc from "fast-check";
import { prelude, uses } from "./uses";

const map = fc.oneof({ arbitrary: fc.constant("m"), weight: 9 }, fc.constantFrom("o.m", "o.m", "expiring", "capped"));
const key = fc.oneof(
  { arbitrary: fc.constant("a"), weight: 2 },
  fc.constantFrom("b", "b", "o.id", '"x"', '"y"', "queue[0]", "`${a}`", "uri.toString()"),
);
const call = (method: string) => fc.tuple(map, key).map(([on, asked]) => `${on}.${method}(${asked})`);

/** Fills the holes of a template with generated text. */
const code = (parts: TemplateStringsArray, ...holes: fc.Arbitrary<string>[]) =>
  fc.tuple(...holes).map((filled) => String.raw(parts, ...filled));

const { condition } = fc.letrec<{ condition: string }>((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: call("has"), weight: 8 },
    fc.constant("coin()"),
    code`knows(${map}, ${key})`,
    call("delete"),
    code`!(${tie("condition")})`,
    code`(${tie("condition")} && ${tie("condition")})`,
    code`(${tie("condition")} || ${tie("condition")})`,
    code`(${tie("condition")} ? ${tie("condition")} : ${tie("condition")})`,
  ),
}));

/** `o.m` and `m` are never the same map: a change through an alias is a limit. */
const change = fc.oneof(
  call("delete"),
  code`${map}.set(${key}, spare)`,
  code`${map}.set(${key}, spare)`,
  fc.constantFrom(
    "m.clear()",
    "a = pick()",
    "[a, b] = [b, a]",
    "o.id = pick()",
    "m = fresh()",
    "o = { m: fresh(), id: a }",
  ),
  fc.constantFrom("queue.shift()", "queue.reverse()", "Object.assign(o, { id: pick() })"),
  fc.constantFrom(
    "m.forEach((_, each) => m.delete(each))",
    "(coin() ? m : new Set([1])).forEach(() => m.clear())",
    "(() => { a = pick(); })()",
  ),
  code`drop(${map}, ${key})`,
  fc.constantFrom("uri.move()", "uri.path = pick()"),
  fc.constantFrom("await pause()", "risk()"),
);

const keyList = fc.constantFrom(
  "[...m.keys()]",
  "[...o.m.keys()].sort()",
  "queue.filter((each) => m.has(each))",
  "queue.filter((each) => coin() || m.has(each))",
);

/** What may happen to the list `keys` after it is made. */
const listChange = fc.constantFrom(
  "coin();",
  "fill(keys);",
  "fill(keys.sort());",
  "keep(keys); flush();",
  "{ const same = keys; same.push(pick()); }",
  "{ const holder = { keys }; fill(holder.keys); }",
  "((to: string[]) => to.push(pick()))(keys);",
  "keys.push(a);",
  "keys.push(...queue);",
  "keys[0] = pick();",
  "for (const each of queue) if (m.has(each)) keys.push(each);",
  "for (const each of keys) if (!m.has(each)) return;",
  "for (const each of keys) { if (m.has(each)) continue; m.set(each, spare); }",
  "for (const each of keys) { if (coin()) break; m.set(each, spare); }",
);

// The variables are annotated where a loop would make their type depend on itself, the limit TS7022.
const blocksOf = (read: fc.Arbitrary<string>) =>
  fc.letrec<{ block: string; statement: string }>((tie) => ({
    block: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map((statements) => statements.join(" ")),
    statement: fc.oneof(
      { maxDepth: 3, depthIdentifier: "statement" },
      { arbitrary: code`${read}`, weight: 6 },
      { arbitrary: code`${change};`, weight: 3 },
      { arbitrary: code`if (${condition}) { ${tie("block")} }`, weight: 2 },
      code`if (${condition}) { ${tie("block")} } else { ${tie("block")} }`,
      code`if (!(${condition})) ${fc.constantFrom("return", "throw thrown")};`,
      code`${condition} ${fc.constantFrom("&&", "||")} (() => { ${read} })();`,
      code`${condition} ${fc.constantFrom("&&", "||")} ${call("get").map((get) => `\nneed(${get})\n`)};`,
      code`while (${condition} && coin()) { ${tie("block")} }`,
      code`do { ${tie("block")} } while (coin());`,
      code`for (const _ of [1, 2]) { if (!(${condition})) ${fc.constantFrom("continue", "break")}; ${tie("block")} }`,
      code`{ let a = pick(); ${tie("block")} }`,
      code`{ const found = ${condition}; ${change}; if (found) { ${tie("block")} } }`,
      code`try { ${tie("block")} } catch { ${tie("block")} } finally { ${read} }`,
      code`switch (pick()) { case "x": ${tie("block")} case "y": ${tie("block")} break; default: ${tie("block")} }`,
      code`[1, 2].forEach(() => { ${read} ${call("delete")}; });`,
      code`later(() => { ${read} });`,
      code`m.forEach((_, b) => { ${read} ${call("delete")}; });`,
      code`for (const each of ${keyList}) { let a: string = each; ${tie("block")} }`,
      code`${keyList}.forEach((a) => { ${read} ${call("delete")}; });`,
      code`{ const keys: string[] = ${keyList}; ${change}; for (const each of keys) { let a: string = each; ${tie("block")} } }`,
      {
        arbitrary: code`{ const keys: string[] = ${fc.oneof(fc.constant("[]"), keyList)}; ${listChange} ${listChange} for (const each of keys) { let a: string = each; ${read} } }`,
        weight: 4,
      },
      code`{ let found = ${condition}; if (coin()) found = ${condition}; ${change}; if (found) { ${read} } }`,
      code`{ let { id: a } = o; ${change}; if (${condition}) { ${read} } }`,
      code`for (const a of o.m.keys()) { ${read} ${change.filter((text) => !/\ba(,| =)/.test(text))}; }`,
      code`for (const each of o.m.keys()) m.set(each, spare); ${read}`,
      code`for (const each of queue) m.set(each, spare); ${change}; for (const each of queue) { let a: string = each; ${read} }`,
      code`{ const m = [fresh(), fresh()].find((each) => each.has(${key})); ${fc.constantFrom("", "a = pick();", "await pause();")} if (m) { ${read} } }`,
      code`for (const _ of [1, 2]) try { if (coin()) break; ${tie("block")} } finally { ${change}; }`,
      code`try { ${change}; if (!(${condition})) return; } finally { coin(); }`,
    ),
  })).block;

export const header =
  "define(async (m: Items, o: { m: Items; id: string }, a: string, b: string, queue: string[]) => { " +
  "const expiring = new Expiring(fresh()), capped = new Capped(fresh()), uri = new Uri(a);";

/** For each rule, what the programs do with a `get`. */
const usesFor = {
  "proven-get": fc.oneof(fc.constant("need(GET);"), fc.constantFrom(...uses.filter((use) => use.includes("need(")))),
  "proven-assertion": fc.constantFrom("need(GET!);", "need(GET as Item);"),
};

export type Rule = keyof typeof usesFor;

/** One file of functions that check, change and read maps. Each read has a line of its own. */
export function guardedPrograms(seed: number, rule: Rule) {
  const block = blocksOf(fc.tuple(usesFor[rule], call("get")).map(([use, get]) => `\n${use.replace("GET", get)}\n`));
  const start = fc.oneof(fc.constant("m.has(a)"), call("has"));
  const body = fc.oneof(code`if (!${start}) return; ${block}`, code`if (${condition}) { ${block} } ${block}`);
  return [prelude, ...fc.sample(body, { seed, numRuns: 400 }).map((text) => `${header} ${text} });`)].join("\n");
}
