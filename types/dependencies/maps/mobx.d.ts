export {};

declare module "mobx" {
  interface ObservableMap<K, V> {
    has(key: never): this is never;
    has(key: never): key is never;
    has(key: K): boolean;
  }
}
