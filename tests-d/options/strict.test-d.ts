// Under `strict` alone.
import { expectType } from "tsd";
import "../../dist/global";

export function optionalMayHoldUndefined(o: { a?: string }) {
  if (Object.hasOwn(o, "a")) expectType<string | undefined>(o.a);
}

export function remove(o: { a?: string }, counts: Record<string, number>) {
  if (Object.hasOwn(o, "a")) delete o.a;
  if (Object.hasOwn(counts, "a")) delete counts["a"];
}
