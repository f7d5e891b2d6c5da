// Under `noUncheckedIndexedAccess` and `exactOptionalPropertyTypes`.
import { expectType } from "tsd";
import "../../dist/dictionary";
import "../../dist/global";

export function optional(o: { readonly a?: string; b?: string; 1?: string; c?: string | undefined }) {
  if (Object.hasOwn(o, "a")) {
    expectType<string>(o.a);
    expectType<string | undefined>(o.b);
    // @ts-expect-error it stays read-only
    o.a = "";
  } else expectType<string | undefined>(o.a);
  if (Object.hasOwn(o, "1")) expectType<string>(o[1]);
  if (Object.hasOwn(o, "c")) expectType<string | undefined>(o.c);
  expectType<(string | undefined)[]>(Object.values(o));
}

export function indexed(counts: Record<string, number>) {
  if (Object.hasOwn(counts, "a")) {
    expectType<number>(counts["a"]);
    expectType<number | undefined>(counts["b"]);
    counts["a"] += 1;
  } else expectType<number | undefined>(counts["a"]);
}

// Limit: the checked key is now required, so it cannot be deleted in that branch.
export function remove(o: { a?: string }, counts: Record<string, number>) {
  // @ts-expect-error TS2790
  if (Object.hasOwn(o, "a")) delete o.a;
  // @ts-expect-error TS2790
  if (Object.hasOwn(counts, "a")) delete counts["a"];
}

export function readOnly(
  limits: Readonly<Record<string, number>>,
  list: readonly string[],
  pattern: { readonly [name: `data-${string}`]: number },
  stock: Readonly<Keyed.Dictionary<number>>,
  open: string[],
) {
  if (Object.hasOwn(limits, "max")) {
    expectType<number>(limits.max);
    // @ts-expect-error a check does not make a property writable
    limits.max = 2;
  } else expectType<number | undefined>(limits.max);
  if (Object.hasOwn(list, 0)) {
    expectType<string>(list[0]);
    // @ts-expect-error nor an item
    list[0] = "";
  } else expectType<string | undefined>(list[0]);
  // @ts-expect-error nor under a pattern
  if (Object.hasOwn(pattern, "data-id")) pattern["data-id"]++;
  // @ts-expect-error nor in a dictionary
  if (Object.hasOwn(stock, "pears")) stock.pears++;
  if (Object.hasOwn(open, 0)) open[0] += "";
}

export function required(o: { a: string } | { b: string }) {
  if (Object.hasOwn(o, "a")) expectType<{ a: string }>(o);
  else expectType<{ b: string }>(o);
}

export function partlyReadOnly(limits: { readonly [name: string]: number; count: number }) {
  // @ts-expect-error the index signature is read-only, although `count` is not
  if (Object.hasOwn(limits, "max")) limits.max = 2;
}

export function requiredButInherited(o: Error | { code: 1 }) {
  if (Object.hasOwn(o, "name")) expectType<Error & Keyed.Own<"name">>(o);
  else expectType<Error | { code: 1 }>(o);
}
