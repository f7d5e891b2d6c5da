import { HeaderMap } from "@apollo/server";
import { LRUCache } from "lru-cache";
import { observable } from "mobx";
import { Types } from "mongoose";

export const maps: ReadonlyMap<string, unknown>[] = [observable.map<string, number>(), new Types.Map<number>()];
export const headers: Map<string, string> = new HeaderMap();
export const set: Set<string> = observable.set<string>();

const cache = new LRUCache<string, number>({ max: 10 });
export const check: Pick<Map<string, number>, "has"> = cache;
export const found: string[] = ["a"].filter((key) => cache.has(key, { updateAgeOnHas: true }));
export const key: Parameters<typeof cache.has>[0] = "a";
// @ts-expect-error a key of another type
observable.map<string, number>().has(1);
