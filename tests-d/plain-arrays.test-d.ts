import { expectType } from "tsd";
import "../dist/plain-arrays";

const size = { width: 4, height: 3 };
type Side = keyof typeof size;
interface User {
  name: string;
  age: number;
}
declare const text: string, texts: string[], user: User, maybe: User | undefined;
declare function some<T>(items: readonly T[], test: (item: T) => boolean): boolean;

// The three calls return plain arrays of the exact items.
const sides = Object.keys(size);
expectType<Side[]>(sides);
expectType<number[]>(Object.values(size));
expectType<(string | number)[]>(Object.values(user));
expectType<(["name", string] | ["age", number])[]>(Object.entries(user));
expectType<Side[]>(sides.filter(Boolean).slice(1));

// So generic code sees those items.
some(sides, (side) => {
  expectType<Side>(side);
  return size[side] > 0;
});
expectType<Side[]>(Array.from(sides));
expectType<Set<Side>>(new Set(sides));
expectType<Map<Side, number>>(new Map(Object.entries(size)));
expectType<Promise<Side[]>>(Promise.all(sides));

// They take no other item.
// @ts-expect-error It is no key.
new Set(sides).add("depth");
// @ts-expect-error It may be no key.
sides.push(text);
// @ts-expect-error They may be no keys.
sides.concat(texts);
// @ts-expect-error It is no value.
Object.values(user).push(null);

// A search still takes any string, and narrows it where it is found.
export function searches(side: Side) {
  if (sides.includes(text)) expectType<Side>(text);
  else expectType<string>(text);
  if (new Set(sides).has(text)) expectType<Side>(text);
  else expectType<string>(text);
  if (!sides.includes(side)) expectType<Side>(side);
}

// A union with another array has every method.
const state = maybe ? { keys: Object.keys(maybe), maybe } : { keys: [], maybe: null };
expectType<string>(state.keys.reduce((all, key) => all + key, ""));

// Where the keys are not known, the standard types stay.
declare const counts: Record<string, number>, bare: object;
expectType<string[]>(Object.keys(counts));
expectType<[string, number][]>(Object.entries(counts));
expectType<any[]>(Object.values(bare));
