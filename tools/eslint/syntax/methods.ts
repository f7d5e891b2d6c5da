import { namesLike, type Names } from "../../shared/lib";
import { methodCall, type Node } from "./nodes";

/** What a method of an array, a set, a map or an iterator does. */
export interface Method {
  /** Its result is the list itself, a copy with none but its items, such a copy with more items, or one item. */
  gives?: "itself" | "copy" | "longer copy" | "item";
  /** It changes the list: it only drops or moves items, it adds those that it is given, it stores a key, or it overwrites items. */
  changes?: "drops" | "adds" | "stores" | "overwrites";
  /** Which parameters of its callback get an item, and which gets the list. */
  callback?: { items: number[]; whole?: number };
  /** On an iterator it runs its callback later. */
  isLazy?: true;
}

const eachItem = { items: [0], whole: 2 };
const twoItems = { items: [0, 1] };

const methods: Record<string, Method> = {
  add: { gives: "itself", changes: "adds" },
  at: { gives: "item" },
  clear: { changes: "drops" },
  concat: { gives: "longer copy" },
  copyWithin: { gives: "itself", changes: "overwrites" },
  delete: { changes: "drops" },
  drop: { gives: "copy" },
  entries: {},
  every: { callback: eachItem },
  fill: { gives: "itself", changes: "overwrites" },
  filter: { gives: "copy", callback: eachItem, isLazy: true },
  find: { gives: "item", callback: eachItem },
  findIndex: { callback: eachItem },
  findLast: { gives: "item", callback: eachItem },
  findLastIndex: { callback: eachItem },
  flat: {},
  flatMap: { callback: eachItem, isLazy: true },
  forEach: { callback: eachItem },
  get: {},
  getOrInsert: { changes: "stores" },
  getOrInsertComputed: { changes: "stores", callback: { items: [] } },
  has: {},
  includes: {},
  indexOf: {},
  join: {},
  keys: {},
  lastIndexOf: {},
  map: { callback: eachItem, isLazy: true },
  pop: { gives: "item", changes: "drops" },
  push: { changes: "adds" },
  reduce: { callback: { items: [1], whole: 3 } },
  reduceRight: { callback: { items: [1], whole: 3 } },
  reverse: { gives: "itself", changes: "drops" },
  set: { gives: "itself", changes: "stores" },
  shift: { gives: "item", changes: "drops" },
  slice: { gives: "copy" },
  some: { callback: eachItem },
  sort: { gives: "itself", changes: "drops", callback: twoItems },
  splice: { changes: "adds" },
  take: { gives: "copy" },
  toArray: { gives: "copy" },
  toReversed: { gives: "copy" },
  toSorted: { gives: "copy", callback: twoItems },
  toSpliced: {},
  unshift: { changes: "adds" },
  values: {},
  with: {},
};

export const builtInMethods: ReadonlyMap<string | undefined, Method> = new Map(Object.entries(methods));

/** What a call does if it is one of these methods. Only its name is looked at. */
export function builtIn(call: Node | undefined): Method | undefined {
  return builtInMethods.get(methodCall(call)?.method);
}

/** `toString`, `toISOString` and their like. */
export const toText = /^to\w*String$/;

/** The methods by which an object gives itself as text or as a number. */
export const conversions: Names = namesLike(toText, "toJSON", "valueOf", "getTime");

/** Methods that only strings and numbers have, and that give one. */
export const textMethods: Names = new Set([
  "charAt",
  "normalize",
  "padEnd",
  "padStart",
  "replace",
  "replaceAll",
  "substring",
  "toFixed",
  "toLocaleLowerCase",
  "toLocaleUpperCase",
  "toLowerCase",
  "toUpperCase",
  "trim",
  "trimEnd",
  "trimStart",
]);
