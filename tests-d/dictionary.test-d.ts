import { expectType } from "tsd";
import "../dist/dictionary";

declare const stock: Keyed.Dictionary<number>, text: string, record: Record<string, number | undefined>;

expectType<number | undefined>(stock[text]);
expectType<number | undefined>(stock["pears"]);
expectType<string[]>(Object.keys(stock));
expectType<number[]>(Object.values(stock));
expectType<[string, number][]>(Object.entries(stock));
expectType<number[]>(Object.values(stock as Readonly<typeof stock>));
expectType<number[]>(Object.values({ ...stock }));

if (Object.hasOwn(stock, "pears")) {
  expectType<number>(stock["pears"]);
  expectType<number | undefined>(stock["apples"]);
  expectType<number[]>(Object.values(stock));
  if (Object.hasOwn(stock, "figs")) expectType<number>(stock.pears + stock.figs);
} else expectType<Keyed.Dictionary<number>>(stock);
if (Object.hasOwn(stock, text)) expectType<number | undefined>(stock[text]);

export const sources: Keyed.Dictionary<number>[] = [{}, { a: 1, 2: 2 }, {} as Record<string, number>];
export const wider: [Keyed.Dictionary<number | string>, Record<string, number | undefined>] = [stock, stock];
// @ts-expect-error a value of another type
export const wrong: Keyed.Dictionary<number> = { a: "1" };
// @ts-expect-error `undefined` means absent
export type WithUndefined = Keyed.Dictionary<number | undefined>;
// @ts-expect-error `unknown` includes `undefined`
export type WithUnknown = Keyed.Dictionary<unknown>;

export function otherValues<T extends {}>(generic: Keyed.Dictionary<T>, nullable: Keyed.Dictionary<Date | null>) {
  expectType<T[]>(Object.values(generic));
  expectType<[string, T][]>(Object.entries(generic));
  if (Object.hasOwn(generic, "a")) expectType<T>(generic.a);
  else expectType<Keyed.Dictionary<T>>(generic);
  expectType<(Date | null)[]>(Object.values(nullable));
}

// An ordinary record keeps its `undefined`.
expectType<(number | undefined)[]>(Object.values(record));
expectType<[string, number | undefined][]>(Object.entries(record));
if (Object.hasOwn(record, "a")) expectType<number | undefined>(record["a"]);

stock[text] = 1;
delete stock[text];

// The mark is no key, and does not change what a key of type `any` reads.
expectType<Keyed.Keys<"extra">>(Object.keys({ ...stock, extra: 1 }));
expectType<number | undefined>(stock[text as any]);

export function unions(both: Keyed.Dictionary<1> | Keyed.Dictionary<boolean>, mixed: typeof stock | typeof record) {
  expectType<(1 | boolean)[]>(Object.values(both));
  expectType<(number | undefined)[]>(Object.values(mixed));
}
