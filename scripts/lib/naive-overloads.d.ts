// The overloads that first come to mind. They lie and break working code; the proofs run them to show that they can fail.

interface Map<K, V> {
  has<Key extends K>(key: Key): this is { get(key: Key): V } & this;
}

interface ReadonlyMap<K, V> {
  has<Key extends K>(key: Key): this is { get(key: Key): V } & this;
}

interface ObjectConstructor {
  keys<T extends object>(o: T): (keyof T)[];
  values<T extends object>(o: T): T[keyof T][];
  entries<T extends object>(o: T): { [Key in keyof T]: [Key, T[Key]] }[keyof T][];
  hasOwn<T extends object>(o: T, key: PropertyKey): key is keyof T;
}
