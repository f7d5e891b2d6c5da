import { expectType } from "tsd";
import "../dist/group-by";

interface Parcel {
  city: string;
  weight: number;
  size: "s" | "m";
  owner: string & { brand: "Owner" };
}
declare const parcels: Parcel[], text: string, tag: symbol;

// A group that is listed is there; one that is looked up may not be.
const byCity = Object.groupBy(parcels, (parcel) => parcel.city);
expectType<Keyed.Dictionary<Parcel[]>>(byCity);
expectType<[string, Parcel[]][]>(Object.entries(byCity));
expectType<Parcel[][]>(Object.values(byCity));
expectType<Parcel[] | undefined>(byCity[text]);

const byWeight = Object.groupBy(new Set(parcels), ({ weight }) => weight);
expectType<Parcel[][]>(Object.values(byWeight));
expectType<Parcel[] | undefined>(byWeight[1]);
expectType<Parcel[][]>(Object.values(Object.groupBy(parcels, ({ city, weight }) => city || weight)));
expectType<Parcel[][]>(Object.values(Object.groupBy(parcels, ({ owner }) => owner)));
expectType<Parcel[][]>(Object.values(Object.groupBy(parcels, ({ weight }) => `${weight}kg` as const)));
expectType<string[][]>(Object.values(Object.groupBy([text], String)));

// The result goes where the standard one went.
export const standard: [Partial<Record<string, Parcel[]>>, Partial<Record<number, Parcel[]>>] = [byCity, byWeight];
export const cast = byCity as Record<string, Parcel[]>;

// Other keys keep the standard type.
expectType<Partial<Record<"s" | "m", Parcel[]>>>(Object.groupBy(parcels, (parcel) => parcel.size));
expectType<Partial<Record<"light" | "heavy", Parcel[]>>>(
  Object.groupBy(parcels, ({ weight }) => (weight < 1 ? "light" : "heavy")),
);
expectType<Partial<Record<symbol, Parcel[]>>>(Object.groupBy(parcels, () => tag));

export function generic<T, Key extends string>(items: T[], keyOf: (item: T) => Key) {
  expectType<Partial<Record<Key, T[]>>>(Object.groupBy(items, keyOf));
  expectType<T[][]>(Object.values(Object.groupBy(items, String)));
}

// Inference reads the standard signature.
declare const grouping: Parameters<typeof Object.groupBy>, grouped: ReturnType<typeof Object.groupBy>;
expectType<[items: Iterable<unknown>, keySelector: (item: unknown, index: number) => PropertyKey]>(grouping);
expectType<Partial<Record<PropertyKey, unknown[]>>>(grouped);
