export {};

declare module "tracked-built-ins" {
  interface TrackedMap<K, V> {
    has(key: never): this is never;
    has(key: never): key is never;
    has(key: K): boolean;
  }
  interface TrackedWeakMap<K, V> {
    has(key: never): this is never;
    has(key: never): key is never;
    has(key: K): boolean;
  }
}
