// Working code that the default file rejects or types less well than it might, as docs/limits.md describes.
// The limits that let a type be wrong are pinned against the runtime, in tests/types/runtime/limits.test.ts.
import { expectType } from "tsd";
import "../../dist/global";

declare const ids: string[];
const size = { width: 4, height: 3 };

export class Overriding extends Map<string, number> {
  // @ts-expect-error TS2416: a plain boolean is no predicate
  override has(key: string): boolean {
    return super.has(key.toLowerCase());
  }
}

// @ts-expect-error nor in a mock
export const mock: Pick<Map<string, number>, "has"> = { has: () => true };
// @ts-expect-error nor in a polyfill
Object.hasOwn = (o: object, key: PropertyKey) => Object.prototype.hasOwnProperty.call(o, key);

export function inferredFromAProof(m: Map<string, number>, parent: Map<string, number>) {
  if (!m.has("a")) return;
  let current = m;
  // @ts-expect-error the variable took its type from the checked map
  current = parent;
  return current;
}

// A map whose own `get` takes fewer keys is not narrowed. If it were, the assignment here would stop compiling.
declare class Orders extends Map<string, number> {
  get(id: `order-${string}`): number | undefined;
}
export function fewerKeys(orders: Orders) {
  if (!orders.has("order-1")) return expectType<Orders>(orders);
  let total = orders.get("order-1");
  expectType<number | undefined>(total);
  total = orders.get("order-2");
  return total;
}

export function inferredFromKeys() {
  let keys = Object.keys(size);
  // @ts-expect-error the variable holds the declared keys
  keys = ids;
  // @ts-expect-error no declared key is spelled so
  return keys.filter((key) => key !== "depth");
}

// @ts-expect-error the guard's type is wider than an entry
Object.entries({ a: 1, b: null }).filter((entry): entry is [string, number] => entry[1] !== null);

export function listOrArray(flag: boolean, labels: Record<string, string>) {
  // @ts-expect-error TS2349: the two share no `filter`
  return (flag ? Object.entries(size) : Object.entries(labels)).filter(Boolean);
}

// One method with a parameter marks a type whose members may be inherited.
expectType<string[]>(Object.keys({} as Counter));
interface Counter {
  count: number;
  add(step: number): void;
}

export function outOfReach(counts: Record<string, number | undefined>, key: string) {
  if (key in size) expectType<string>(key);
  if (Object.hasOwn(counts, key)) expectType<number | undefined>(counts[key]);
}
