import { mayNotCompile } from "./observe";

/** A built-in in a union, checked for a key that it declares. Some it owns, and most it inherits. */
export const builtInPrograms = (
  [
    ["Error", "new Error()", "name message"],
    ["TypeError", 'new TypeError("")', "name message"],
    ["AggregateError", "new AggregateError([])", "name errors"],
    ["RegExp", "/a/", "source flags global lastIndex"],
    ["Map<1, 1>", "new Map()", "size"],
    ["ReadonlySet<1>", "new Set()", "size"],
    ["Uint8Array", "new Uint8Array(1)", "length buffer byteLength BYTES_PER_ELEMENT"],
    ["ArrayBuffer", "new ArrayBuffer(1)", "byteLength"],
    ["ArrayBufferView", "new DataView(new ArrayBuffer(1))", "buffer byteOffset"],
    ["Function", "fn", "name length prototype"],
    ["number[]", "[1]", "length"],
    ["String", 'new String("a")', "length"],
  ] as const
).flatMap(([type, value, keys]) =>
  keys
    .split(" ")
    .flatMap((key) =>
      [`Object.hasOwn(o, "${key}")`, `o.hasOwnProperty("${key}")`].map(
        (check) =>
          `const o = typed<${type} | { other: 1 }>(${value});\nif (${check}) {\nreach(o);\n} else {\n${mayNotCompile} see(o.other);\n}`,
      ),
    ),
);

/** A write that compiles claims that it does not throw. */
export const frozenPrograms = (
  [
    ["Readonly<Record<string, number>>", "{ a: 1 }", '"a"'],
    ["{ readonly [at: number]: number }", "{ 4: 1 }", "4"],
    ["Readonly<Keyed.Dictionary<number>>", "{ a: 1 }", '"a"'],
    ["Readonly<{ a?: number }>", "{ a: 1 }", '"a"'],
    ["Readonly<Record<string, number>> | { readonly b: 1 }", "{ a: 1 }", '"a"'],
    ["readonly number[]", "[1]", "0"],
    ["readonly [1, ...number[]]", "[1, 2]", "1"],
    ["Record<string, number>", "{ a: 1 }", '"a"'],
  ] as const
).flatMap(([type, value, key]) =>
  [`Object.hasOwn(o, ${key})`, `o.hasOwnProperty(${key})`].map(
    (check) => `const o = typed<${type}>(${/readonly/i.test(type) ? `Object.freeze(${value})` : value});
if (${check}) {\n${mayNotCompile} see(succeeds(() => (o[${key}] = 2)));\n}`,
  ),
);
