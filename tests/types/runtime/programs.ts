import fc from "fast-check";
import { mayNotCompile } from "./observe";
import { builtInPrograms, frozenPrograms } from "./own-programs";
import { askedKeys, inherited, subjects, values, type Subject, type Term } from "./subjects";

const unionOf = (terms: Term[]) => terms.map(({ type }) => `(${type})`).join(" | ");
const listOf = (terms: Term[]) => `[${terms.map(({ code }) => code).join(", ")}]`;
const someOf = (terms: Term[], minLength = 1) => fc.shuffledSubarray(terms, { minLength, maxLength: 3 });

/** A loop that gives `k` each of some keys in turn, under a type that may be much wider. */
function variableKey(among: Term[]) {
  const ofType = (type: string, pattern: RegExp) => ({ type, terms: among.filter(({ code }) => pattern.test(code)) });
  return fc
    .oneof(
      fc.constantFrom(
        ofType("string", /^"|Color/),
        ofType("number", /^\d|Level/),
        ofType("symbol", /^s\d/),
        ofType("PropertyKey", /./),
      ),
      someOf(among, 2).map((terms) => ({ type: unionOf(terms), terms })),
    )
    .map(({ type, terms }) => `for (const k of typed<(${type})[]>(${listOf(terms)}))`);
}

const iteration = `
for (const key of Object.keys(o)) {
see(key);
}
for (const value of Object.values(o)) {
see(value);
}
for (const entry of Object.entries(o)) {
see(entry);
}`;

function ownChecks({ code, keys, open }: Subject) {
  const key = fc.constantFrom(...askedKeys, ...keys, ...keys, ...keys, ...keys).map((term) => term.code);
  const check = fc.constantFrom(
    (asked: string) => `Object.hasOwn(o, ${asked})`,
    (asked: string) => `o.hasOwnProperty(${asked})`,
  );
  const about = code.includes('"tag"') ? "reach(o);\nsee(o.tag);" : "reach(o);";
  // The limit "a key named like a member of Object.prototype". The variable `k` may hold one.
  const typedAsInherited = (asked: string) => open && [...inherited, "k"].includes(asked);
  const found = (asked: string) => (typedAsInherited(asked) ? about : `${about}\n${mayNotCompile} see(o[${asked}]);`);
  return fc.tuple(check, key, key, variableKey(askedKeys)).map(
    ([has, first, second, loop]) => `
if (${has(first)}) {
${found(first)}
if (${has(second)}) {
${found(second)}
} else {
${about}
}
} else if (${has(second)}) {
${found(second)}
} else {
${about}
}
${loop} if (${has("k")}) {
see(k);
${found("k")}
} else {
see(k);
}`,
  );
}

function objectProgram(exactOptional: boolean) {
  return subjects(exactOptional).chain((subject) =>
    ownChecks(subject).map((checks) => subject.code + iteration + checks),
  );
}

const storedKeys = askedKeys.filter(({ code }) =>
  ['"a"', '"b"', "4", '"4"', "Color.Red", "Level.Low", "s1", "s2"].includes(code),
);

const mapProgram = fc
  .record({
    declared: someOf(storedKeys, 2),
    kind: fc.constantFrom("Map", "ReadonlyMap", "WeakMap", "Sub"),
    open: fc.boolean(),
    held: someOf(values),
    filled: fc.array(fc.boolean(), { minLength: 3, maxLength: 3 }),
    operator: fc.constantFrom("&&", "||", "&& !", "|| !"),
    loop: variableKey(storedKeys),
  })
  .map(({ declared, kind, open, held, filled, operator, loop }) => {
    const weak = kind === "WeakMap";
    const keys = weak ? storedKeys.filter(({ code }) => code.startsWith("s")) : declared;
    const stored = keys.filter((_, index) => filled[index]);
    const pairs = stored.map((key, index) => `[${key.code}, ${held[index % held.length]?.code}]`);
    const keyType = open ? (weak ? "symbol" : "PropertyKey") : unionOf(keys);
    const [first, second] = keys.map(({ code }) => `m.has(${code})`);
    const reads = ["reach(m);", ...keys.map(({ code }) => `see(m.get(${code}));`)].join("\n");
    return `class Sub<K, V> extends Map<K, V> { label = ""; }
const m = typed<${kind}<${keyType}, ${unionOf(held)}>>(new ${weak ? "WeakMap" : "Map"}(typed<[any, any][]>([${pairs.join(", ")}])));
if (${first} ${operator}${second}) {
${reads}
} else if (${second}) {
${reads}
} else {
${reads}
}
${loop} if (${mayNotCompile} m.has(k)) {
see(k);
reach(m);
} else {
see(k);
reach(m);
}`;
  });

/** Looks for a variable in a collection that holds some of its declared values. */
const searchProgram = (name: string, kind: string, method: string, make: (items: string) => string) =>
  fc.tuple(someOf(storedKeys), fc.nat(3), fc.constantFrom(kind, `Readonly${kind}`), variableKey(storedKeys)).map(
    ([
      declared,
      size,
      type,
      loop,
    ]) => `const ${name} = typed<${type}<${unionOf(declared)}>>(${make(listOf(declared.slice(0, size)))});
${loop} if (${mayNotCompile} ${name}.${method}(k)) {
see(k);
} else {
see(k);
}`,
  );

const setProgram = searchProgram("set", "Set", "has", (items) => `new Set(${items})`);
const includesProgram = searchProgram("list", "Array", "includes", (items) => items);

const groupByProgram = fc
  .tuple(someOf(values), fc.constantFrom("String(item)", "at % 2", "`${at}px` as const", 'at ? "rest" : "first"'))
  .map(
    ([items, key]) => `const o = Object.groupBy(typed<(${unionOf(items)})[]>(${listOf(items)}), (item, at) => ${key});
for (const group of Object.values(o)) {
see(group);
}
for (const entry of Object.entries(o)) {
see(entry);
}
${mayNotCompile} see(o["absent"]);`,
  );

/** What a generic function lists, under the types that its caller sees. The keys are strings, as the entry trusts. */
const genericProgram = fc
  .tuple(
    fc.uniqueArray(fc.tuple(fc.constantFrom('"a"', '"b"', '"a-b"', '"8"', "Color.Red"), fc.constantFrom(...values)), {
      selector: ([key]) => key,
      minLength: 1,
    }),
    fc.constantFrom(
      "<T extends object>(source: T)",
      "<K extends string>(source: Record<K, V>)",
      "<T>(source: Readonly<T> & object)",
    ),
    fc.constantFrom("object", "object", "numbers", "array"),
  )
  .map(([members, anyHead, kind]) => {
    const held = members.map(([, value]) => value);
    const [head, given] = {
      object: [
        anyHead.replace("Record<K, V>", `Record<K, ${unionOf(held)}>`),
        `typed<{ ${members.map(([key, { type }]) => `[${key}]: ${type};`).join(" ")} }>({ ${members.map(([key, { code }]) => `[${key}]: ${code}`).join(", ")} })`,
      ],
      numbers: ["<K extends number>(source: Record<K, 1>)", "{ 4: 1, 8: 1 }"],
      array: [`<T extends (${unionOf(held)})[]>(source: T)`, listOf(held)],
    }[kind] as [string, string];
    const listed = ["keys", "values", "entries"].map(
      (method) => `for (const each of (${head} => Object.${method}(source))(${given})) {\nsee(each);\n}`,
    );
    const owned = `(${head} => typed<string[]>(["a", "red", "absent"]).flatMap((k) => (Object.hasOwn(source, k) ? [k] : [])))(${given})`;
    return `${listed.join("\n")}\nfor (const each of ${owned}) {\nsee(each);\n}`;
  });

const fromEntriesProgram = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom(...storedKeys), fc.constantFrom(...values)), { minLength: 1, maxLength: 4 }),
    fc.nat(4),
    fc.nat(),
  )
  .map(([pairs, size, pick]) => {
    const items = pairs.map(([key, value]) => `[${key.code}, ${value.code}]`);
    const types = pairs.map(([key, value]) => `[${key.type}, ${value.type}]`);
    const [allKeys, allValues] = [unionOf(pairs.map(([key]) => key)), unionOf(pairs.map(([, value]) => value))];
    const some = `[${items.slice(0, size).join(", ")}]`;
    const sources = [
      `[${items.join(", ")}]`,
      `[${items.join(", ")}] as const`,
      `typed<(${types.join(" | ")})[]>(${some})`,
      `typed<[${types.map((type) => `${type}?`).join(", ")}] & [any, any][]>(${some})`,
      `typed<[[${allKeys}, ${allValues}]]>([${items[0]}])`,
      `typed<Map<${allKeys}, ${allValues}>>(new Map<unknown, unknown>(${some}))`,
    ];
    const reads = pairs.map(([key]) => `${mayNotCompile} see(o[${key.code}]);`);
    return `const o = Object.fromEntries(${sources[pick % sources.length]});\n${reads.join("\n")}`;
  });

/** Function bodies that use every entry but `dynamic-keys`. */
export function programs(seed: number, exactOptional: boolean) {
  const sample = (program: fc.Arbitrary<string>, numRuns: number) => fc.sample(program, { seed, numRuns });
  return [
    ...sample(objectProgram(exactOptional), 200),
    ...builtInPrograms,
    ...frozenPrograms,
    ...sample(mapProgram, 60),
    ...sample(setProgram, 30),
    ...sample(fromEntriesProgram, 60),
    ...sample(includesProgram, 30),
    ...sample(groupByProgram, 20),
    ...sample(genericProgram, 30),
  ];
}
