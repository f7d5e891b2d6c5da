interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** What a store holds under a key. If it holds nothing yet, the value is made and stored first. */
export function getOrInsert<Key, Value>(store: Store<Key, Value>, key: Key, make: () => Value): Value {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as Value;
  const made = make();
  store.set(key, made);
  return made;
}

/** A function that works its answer out once for each object, and forgets it with the object. */
export function memoized<Owner extends object, Value>(compute: (owner: Owner) => Value): (owner: Owner) => Value {
  const answers = new WeakMap<Owner, Value>();
  return (owner) => getOrInsert(answers, owner, () => compute(owner));
}

/** The same for a function of two arguments, such as a file and a node. */
export function memoizedByPair<Owner extends object, Key, Value>(
  compute: (owner: Owner, key: Key) => Value,
): (owner: Owner, key: Key) => Value {
  const answersOf = memoized(() => new Map<Key, Value>());
  return (owner, key) => getOrInsert(answersOf(owner), key, () => compute(owner, key));
}

/** Stores a value as the latest, and deletes all but the latest few. Gives the keys that it deleted. */
export function keepLatest<Value>(store: Map<string, Value>, key: string, value: Value, count: number): string[] {
  store.delete(key);
  store.set(key, value);
  return [...store.keys()].slice(0, -count).filter((each) => store.delete(each));
}

export function groupedBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) getOrInsert(groups, keyOf(item), () => []).push(item);
  return groups;
}

let lastId = 0;

/** A number that stands for an object in a text. */
export const idOf: (thing: object) => number = memoized(() => ++lastId);
