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

const table: [names: string, method: Method][] = [
  ["entries flat get has includes indexOf join keys lastIndexOf toSpliced values with", {}],
  ["at", { gives: "item" }],
  ["concat", { gives: "longer copy" }],
  ["drop slice take toArray toReversed", { gives: "copy" }],
  ["every findIndex findLastIndex forEach some", { callback: eachItem }],
  ["flatMap map", { callback: eachItem, isLazy: true }],
  ["filter", { gives: "copy", callback: eachItem, isLazy: true }],
  ["find findLast", { gives: "item", callback: eachItem }],
  ["reduce reduceRight", { callback: { items: [1], whole: 3 } }],
  ["toSorted", { gives: "copy", callback: twoItems }],
  ["sort", { gives: "itself", changes: "drops", callback: twoItems }],
  ["reverse", { gives: "itself", changes: "drops" }],
  ["pop shift", { gives: "item", changes: "drops" }],
  ["clear delete", { changes: "drops" }],
  ["push splice unshift", { changes: "adds" }],
  ["add", { gives: "itself", changes: "adds" }],
  ["set", { gives: "itself", changes: "stores" }],
  ["getOrInsert", { changes: "stores" }],
  ["getOrInsertComputed", { changes: "stores", callback: { items: [] } }],
  ["copyWithin fill", { gives: "itself", changes: "overwrites" }],
];

export const builtInMethods: ReadonlyMap<string | undefined, Method> = new Map(
  table.flatMap(([names, method]) => names.split(" ").map((name) => [name, method])),
);

/** What a call does if it is one of these methods. Only its name is looked at. */
export function builtIn(call: Node | undefined): Method | undefined {
  return builtInMethods.get(methodCall(call)?.method);
}

/** The methods by which an object gives itself as text or as a number. */
export const conversions = /^(to\w*String|toJSON|valueOf|getTime)$/;

/** Methods that only strings and numbers have, and that give one. */
export const textMethods =
  /^(to(Locale)?(Lower|Upper)Case|trim(Start|End)?|normalize|replace(All)?|substring|pad(Start|End)|charAt|toFixed)$/;
