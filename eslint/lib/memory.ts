interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** What a store holds under a key. The first call makes it. */
export function kept<Key, Value>(store: Store<Key, Value>, key: Key, make: () => Value): Value {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as Value;
  const made = make();
  store.set(key, made);
  return made;
}

/** A function that works out each answer once for an owner, such as a file, and forgets them with the owner. */
export function remembered<Owner extends object, Key, Value>(
  compute: (owner: Owner, key: Key) => Value,
): (owner: Owner, key: Key) => Value {
  const answers = new WeakMap<Owner, Map<Key, Value>>();
  const fresh = (): Map<Key, Value> => new Map();
  return (owner, key) => kept(kept(answers, owner, fresh), key, () => compute(owner, key));
}

/** The same for a function of the owner alone. */
export function once<Owner extends object, Value>(compute: (owner: Owner) => Value): (owner: Owner) => Value {
  const answers = new WeakMap<Owner, Value>();
  return (owner) => kept(answers, owner, () => compute(owner));
}

const ids = new WeakMap<object, number>();
let lastId = 0;

/** A number that stands for an object in a key. */
export function idOf(thing: object): number {
  return kept(ids, thing, () => ++lastId);
}
