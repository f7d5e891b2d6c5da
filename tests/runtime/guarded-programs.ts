import fc from "fast-check";

const map = fc.constantFrom("m", "m", "m", "o.m");
const key = fc.constantFrom("a", "a", "a", "b", "o.id", '"x"');
const call = (method: string) => fc.tuple(map, key).map(([on, asked]) => `${on}.${method}(${asked})`);
const read = call("get").map((get) => `\nneed(${get})\n`);

/** Fills the holes of a template with generated text. */
const code = (parts: TemplateStringsArray, ...holes: fc.Arbitrary<string>[]) =>
  fc.tuple(...holes).map((filled) => String.raw(parts, ...filled));

const { condition } = fc.letrec<{ condition: string }>((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: call("has"), weight: 8 },
    fc.constant("coin()"),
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
  code`${map}.set(${key}, 1)`,
  fc.constantFrom(
    "m.clear()",
    "a = pick()",
    "[a, b] = [b, a]",
    "o.id = pick()",
    "m = fresh()",
    "o = { m: fresh(), id: a }",
  ),
  fc.constantFrom("await pause()", "risk()"),
);

const { block } = fc.letrec<{ block: string; statement: string }>((tie) => ({
  block: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map((statements) => statements.join(" ")),
  statement: fc.oneof(
    { maxDepth: 3, depthIdentifier: "statement" },
    { arbitrary: code`${read};`, weight: 6 },
    { arbitrary: code`${change};`, weight: 3 },
    { arbitrary: code`if (${condition}) { ${tie("block")} }`, weight: 2 },
    code`if (${condition}) { ${tie("block")} } else { ${tie("block")} }`,
    code`if (!(${condition})) ${fc.constantFrom("return", "throw thrown")};`,
    code`${condition} ${fc.constantFrom("&&", "||")} ${read};`,
    code`while (${condition} && coin()) { ${tie("block")} }`,
    code`do { ${tie("block")} } while (coin());`,
    code`for (const _ of [1, 2]) { if (!(${condition})) ${fc.constantFrom("continue", "break")}; ${tie("block")} }`,
    code`{ let a = pick(); ${tie("block")} }`,
    code`{ const found = ${condition}; ${change}; if (found) { ${tie("block")} } }`,
    code`try { ${tie("block")} } catch { ${tie("block")} } finally { ${read}; }`,
    code`switch (pick()) { case "x": ${tie("block")} case "y": ${tie("block")} break; default: ${tie("block")} }`,
    code`[1, 2].forEach(() => { ${read}; ${call("delete")}; });`,
    code`later(() => { ${read}; });`,
  ),
}));

const body = fc.oneof(code`if (!m.has(a)) return; ${block}`, code`if (${condition}) { ${block} } ${block}`);

const prelude = `type Counts = Map<string, number>;
declare const need: (count: number) => void, coin: () => boolean, pick: () => string, fresh: () => Counts;
declare const risk: () => void, pause: () => Promise<void>, later: (callback: () => void) => void;
declare const define: (program: unknown) => void, thrown: Error;`;

export const header = "define(async (m: Counts, o: { m: Counts; id: string }, a: string, b: string) => {";

/** One file of functions that check, change and read maps. Each read is a `need(...)` on a line of its own. */
export function guardedPrograms(seed: number) {
  return [prelude, ...fc.sample(body, { seed, numRuns: 300 }).map((text) => `${header} ${text} });`)].join("\n");
}
