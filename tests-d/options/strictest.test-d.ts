// Under `noUncheckedIndexedAccess` and `exactOptionalPropertyTypes`.
import { expectType } from "tsd";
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
