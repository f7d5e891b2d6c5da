import type { PropertyValues } from "lit";
import { observable } from "mobx";
import QuickLRU from "quick-lru";

export const maps: ReadonlyMap<string, number>[] = [observable.map(), new QuickLRU({ maxSize: 10 })];
export const changes = (changed: PropertyValues<{ open: boolean }>): Map<PropertyKey, unknown> => changed;
