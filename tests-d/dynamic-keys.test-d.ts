import { expectType } from "tsd";
import "../dist/dynamic-keys";

interface User {
  name: string;
}
type UserId = string & { readonly brand: "UserId" };

export function guardClause(users: Map<string, User>, id: string, loose: any) {
  if (!users.has(id)) {
    expectType<Map<string, User>>(users);
    throw new Error(id);
  }
  expectType<User>(users.get(id));
  expectType<User | undefined>(users.get("root"));
  expectType<User | undefined>(users.get(loose));
}

export function everyKindOfKey(m: ReadonlyMap<unknown, User>, n: number, u: "a" | "b", brand: UserId, date: Date) {
  if (m.has(n)) expectType<User>(m.get(n));
  if (m.has(n)) expectType<User | undefined>(m.get(1));
  if (m.has(u)) expectType<User>(m.get(u));
  if (m.has(u)) expectType<User | undefined>(m.get("a"));
  if (m.has(brand)) expectType<User>(m.get(brand));
  if (m.has(brand)) expectType<User | undefined>(m.get(n));
  if (m.has(date)) expectType<User>(m.get(date));
  else expectType<ReadonlyMap<unknown, User>>(m);
}

export function literalStaysExact(m: Map<string, number>, id: string) {
  if (m.has("a")) expectType<number | undefined>(m.get(id));
  if (m.has(id) && m.has("a")) expectType<number>(m.get("a"));
  if (m.has("a") && m.has(id)) expectType<number>(m.get(id));
  if (m.has(id) && !m.has("a")) expectType<number>(m.get(id));
}

export function count(counts: Map<string, number>, key: string) {
  counts.set(key, counts.has(key) ? counts.get(key) + 1 : 1);
}

export class Cache<K, V> {
  private readonly store = new Map<K, V>();
  read(key: K) {
    if (this.store.has(key)) expectType<V>(this.store.get(key));
    else expectType<V | undefined>(this.store.get(key));
  }
}

export function constrainedKey<K extends string, U extends "a" | "b">(
  m: Map<string, number>,
  key: K,
  u: U,
  id: string,
) {
  if (m.has(key)) expectType<number>(m.get(key));
  if (m.has(key)) expectType<number | undefined>(m.get(id));
  if (m.has(u)) expectType<number>(m.get(u));
}

export function objectKey(seen: WeakMap<object, number>, node: object) {
  if (seen.has(node)) expectType<number>(seen.get(node));
  else expectType<WeakMap<object, number>>(seen);
}

export function widerKeyIsStillNarrowed(m: Map<"a" | "b", number>, text: string) {
  if (m.has(text)) expectType<"a" | "b">(text);
  else expectType<string>(text);
}

// The else branch of a second check is never `never`.
export function secondCheck(m: Map<string, number>, a: string, b: string) {
  if (m.has(a) && !m.has(b)) expectType<number>(m.get(a));
}

export function secondGenericCheck<K, Sub extends K>(m: Map<K, number>, a: K, b: K, sub: Sub) {
  if (m.has(a) && !m.has(b)) expectType<number>(m.size);
  if (m.has(a) && !m.has(sub)) expectType<number>(m.size);
  if (m.has(sub) && !m.has(a)) expectType<number>(m.size);
}

export function secondLooseCheck(m: Map<any, any>, a: any, b: any, text: string, thing: unknown) {
  if (m.has(a) && !m.has(b)) expectType<number>(m.size);
  if (m.has(a) && !m.has(text)) expectType<number>(m.size);
  if (m.has(text) && !m.has(a)) expectType<number>(m.size);
  if (m.has(a) && !m.has(thing)) expectType<number>(m.size);
  if (m.has(thing) && !m.has(a)) expectType<number>(m.size);
}

export function secondCheckOfLookAlike(m: Map<object, number>, a: { id: 1 }, b: { readonly id: 1 }, c: { id: any }) {
  if (m.has(a) && !m.has(b)) expectType<number>(m.size);
  if (m.has(a) && !m.has(c)) expectType<number>(m.size);
}

export function checkInLoop(m: Map<string, number>, ids: string[]) {
  for (const id of ids) {
    if (!m.has(id)) continue;
    expectType<number>(m.get(id));
  }
  expectType<Map<string, number>>(m);
}

// A key of the type `any` is assignable to every other, but neither check stands for the other.
export function anyKeyBeside(m: Map<string, number>, n: Map<string, number>, loose: any) {
  if (m.has(loose) && m.has("a")) expectType<number>(m.get("a"));
  if (n.has("a") && n.has(loose)) expectType<number>(n.get(loose));
}
