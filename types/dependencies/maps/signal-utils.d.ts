export {};

declare module "signal-utils/map" {
  interface SignalMap<K, V> {
    has(key: never): this is never;
    has(key: never): key is never;
    has(key: K): boolean;
  }
}

declare module "signal-utils/weak-map" {
  interface SignalWeakMap<K, V> {
    has(key: never): this is never;
    has(key: never): key is never;
    has(key: K): boolean;
  }
}
