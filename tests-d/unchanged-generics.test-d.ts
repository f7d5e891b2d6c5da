// Compiles with the standard library alone, and so with any entries but generic-keys.
import { expectType } from "tsd";

export function generic<T extends object, R extends Record<string, number>>(o: T, r: R, key: string) {
  expectType<string[]>(Object.keys(o));
  expectType<[string, any][]>(Object.entries(o));
  expectType<[string, number][]>(Object.entries(r));
  if (!Object.hasOwn(o, key)) expectType<string>(key);
  if (o.hasOwnProperty(key)) expectType<string>(key);
  return Object.keys(o) as (keyof T)[];
}
