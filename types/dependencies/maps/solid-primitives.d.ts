export {};

declare module "@solid-primitives/map" {
  interface ReactiveMap<K, V> {
    has(key: never): this is never;
    has(key: never): key is never;
    has(key: K): boolean;
  }
  interface ReactiveWeakMap<K, V> {
    has(key: never): this is never;
    has(key: never): key is never;
    has(key: K): boolean;
  }
}
