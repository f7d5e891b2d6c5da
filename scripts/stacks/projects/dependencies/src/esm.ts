import { ReactiveMap, ReactiveWeakMap } from "@solid-primitives/map";
import { ReactiveSet } from "@solid-primitives/set";
import QuickLRU from "quick-lru";
import { SignalMap } from "signal-utils/map";
import { SignalSet } from "signal-utils/set";
import { SignalWeakMap } from "signal-utils/weak-map";
import { TrackedMap, TrackedSet, TrackedWeakMap } from "tracked-built-ins";

type Checks<Collection extends { has: unknown }> = Pick<Collection, "has">[];

export const whole: Map<string, number>[] = [new ReactiveMap(), new QuickLRU({ maxSize: 10 })];
export const maps: Checks<Map<string, number>> = [new SignalMap(), new TrackedMap()];
export const weak: Checks<WeakMap<object, 1>> = [new ReactiveWeakMap(), new SignalWeakMap(), new TrackedWeakMap()];
export const sets: Checks<Set<string>> = [new ReactiveSet(), new SignalSet(), new TrackedSet()];
