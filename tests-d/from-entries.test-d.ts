import { expectType } from "tsd";
import "../dist/from-entries";

enum Color {
  Red = "red",
  Blue = "blue",
}
declare const tag: unique symbol;
declare function some<T>(): T;

// A tuple of single keys fills every key.
expectType<{ a: number; b: string }>(
  Object.fromEntries([
    ["a", 1],
    ["b", "x"],
  ]),
);
expectType<{ a: 1; b: "x" }>(
  Object.fromEntries([
    ["a", 1],
    ["b", "x"],
  ] as const),
);
expectType<{ 1: string; [tag]: Date; red: boolean }>(
  Object.fromEntries(some<[[1, string], [typeof tag, Date], [Color.Red, boolean]]>()),
);
expectType<{ a: 1 | "x" }>(
  Object.fromEntries([
    ["a", 1],
    ["a", "x"],
  ] as const),
);
expectType<{ a: 1 } | { b: 2 }>(Object.fromEntries(some<[["a", 1]] | [["b", 2]]>()));

// Anything else may lack some.
expectType<{ a?: 1; b?: "x" }>(Object.fromEntries(some<(["a", 1] | ["b", "x"])[]>()));
expectType<{ a?: number; b?: number }>(Object.fromEntries(new Map<"a" | "b", number>()));
expectType<{ a?: number }>(Object.fromEntries(some<Generator<readonly ["a", number]>>()));
expectType<{ a?: number }>(Object.fromEntries(some<Set<["a", number]>>()));
expectType<{ a?: 1; b?: 1 }>(Object.fromEntries(some<[["a" | "b", 1]]>()));
expectType<{ a?: 1; b?: 2 }>(Object.fromEntries(some<[["a", 1] | ["b", 2]]>()));
expectType<{ a?: 1; b?: 2 }>(Object.fromEntries(some<[["a", 1], ...["b", 2][]]>()));
expectType<{ a?: number; b?: number }>(Object.fromEntries(some<("a" | "b")[]>().map((key) => [key, key.length])));

// Open keys keep the standard type.
expectType<{ [k: string]: number }>(Object.fromEntries(new Map<string, number>()));
expectType<{ [k: string]: number }>(Object.fromEntries(some<[number, number][]>()));
expectType<{ [k: string]: number }>(Object.fromEntries(some<[`id-${string}`, number][]>()));
expectType<{ [k: string]: number }>(Object.fromEntries(some<[["a", number], [string, number]]>()));
expectType<{ [k: string]: number }>(Object.fromEntries(some<string[]>().map((key) => [key, key.length])));
expectType<{ [k: string]: any }>(Object.fromEntries(some<any>()));
expectType<any>(Object.fromEntries(some<string[][]>()));

export function generic<K extends string>(entries: [K, number][]) {
  expectType<{ [k: string]: number }>(Object.fromEntries(entries));
}

// @ts-expect-error not a list of pairs
Object.fromEntries({ a: 1 });

// Without an entry, or with a key of any type, the standard type stays.
expectType<{ [k: string]: any }>(Object.fromEntries(some<never[]>()));
expectType<any>(Object.fromEntries(some<[any, number][]>()));

// A value may be missing, whatever type the call names for the others.
expectType<null>(Object.fromEntries<"a", [["a", null]], 1>([["a", null]]).a);
expectType<undefined>(Object.fromEntries<"a", [["a", undefined]], 1>([["a", undefined]]).a);
