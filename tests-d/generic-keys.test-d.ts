import { expectType } from "tsd";
import "../dist/generic-keys";

declare const text: string, loose: any;

export function anyObject<T extends object>(source: T, see: (key: keyof T, value: T[keyof T]) => void) {
  type Key = Extract<keyof T, string>;
  for (const key in source) expectType<Key>(key);
  expectType<Keyed.Keys<Key>>(Object.keys(source));
  expectType<Keyed.Values<T[Key]>>(Object.values(source));
  expectType<Keyed.Entries<[Key, T[Key]]>>(Object.entries(source));
  for (const [key, value] of Object.entries(source)) see(key, value);
  expectType<boolean>(Object.keys(source).includes(text) && Object.values(source).includes(text));
  return [Object.keys(source) as (keyof T)[], Object.entries(source) as [keyof T, T[keyof T]][]];
}

export function mapped<T extends { id: number }>(patch: Partial<T>, both: T & { at: Date }) {
  for (const key of Object.keys(patch)) void patch[key];
  for (const key of Object.keys(both)) void both[key];
}

export function hasOwn<T extends Record<string, number>>(source: T, name: string, any: PropertyKey, own: keyof T) {
  if (Object.hasOwn(source, name)) expectType<Extract<keyof T, string>>(name);
  else expectType<string>(name);
  if (!Object.hasOwn(source, any)) expectType<PropertyKey>(any);
  // An optional key may be absent, so a key of the object's own type is not narrowed.
  if (!Object.hasOwn(source, own)) expectType<keyof T>(own);
  if (Object.hasOwn(source, loose)) expectType<any>(loose);
}

export function everyStringIsAKey<T>(source: T & Record<string, number>, name: string, literal: "id") {
  if (!Object.hasOwn(source, name)) expectType<string>(name);
  if (!Object.hasOwn(source, literal)) expectType<"id">(literal);
}

export function records<Id extends string, N extends number, V>(byId: Record<Id, V>, byNumber: Record<N, V>) {
  expectType<Keyed.Keys<Id>>(Object.keys(byId));
  expectType<V[]>(Object.values(byId));
  expectType<Keyed.Entries<[Id, V]>>(Object.entries(byId));
  // The runtime gives strings, not numbers.
  expectType<string[]>(Object.keys(byNumber));
  expectType<V[]>(Object.values(byNumber));
  expectType<[string, V][]>(Object.entries(byNumber));
}

export function storedUndefined<Id extends string>(byId: Record<Id, Date | undefined>) {
  expectType<(Date | undefined)[]>(Object.values(byId));
}

export function arrays<T extends Date[]>(list: T) {
  expectType<string[]>(Object.keys(list));
  expectType<Date[]>(Object.values(list));
  expectType<[string, Date][]>(Object.entries(list));
}

export function recordOrArray<Id extends string, V>(all: Record<Id, V> | readonly V[]) {
  expectType<V[]>(Object.values(all));
  expectType<[string, V][]>(Object.entries(all));
}

export function frozen<T extends object>(source: Readonly<T>, see: (key: keyof T, value: T[keyof T]) => void) {
  for (const [key, value] of Object.entries(source)) see(key, value);
  return Object.values(source) satisfies T[keyof T][];
}

export function promises<T extends Record<string, Promise<Date>>>(jobs: T): Promise<Date[]> {
  expectType<T[Extract<keyof T, string>][]>(Object.values(jobs));
  return Promise.all(Object.values(jobs));
}

// Concrete keys stay as they are.
export function concrete<V, S extends string>(open: Record<string, V>, word: S, bare: object) {
  expectType<string[]>(Object.keys(open));
  expectType<V[]>(Object.values(open));
  expectType<string[]>(Object.keys(word));
  expectType<string[]>(Object.keys(bare));
  expectType<any[]>(Object.values(bare));
  if (Object.hasOwn(bare, text)) expectType<string>(text);
}
expectType<Keyed.Keys<"a">>(Object.keys({ a: 1 }));
expectType<string[]>(Object.keys([1, 2]));
expectType<string[]>(Object.keys(new Date()));
expectType<string[]>(Object.keys(loose));
expectType<[string, unknown][]>(Object.entries(loose));
expectType<string[]>(Object.keys(loose as Record<number, 1>));

// A generic guard narrows generic values.
export function guarded<T extends object, Kept extends T[keyof T]>(o: T, isKept: (v: T[keyof T]) => v is Kept) {
  expectType<Keyed.List<Kept & T[Extract<keyof T, string>], Kept>>(Object.values(o).filter(isKept));
}
