export {};

declare module "lru-cache" {
  interface LRUCache<K, V, FC> {
    has(key: never): this is never;
    has(key: never): key is never;
    // @ts-ignore Up to version 7 the class is the whole module, and this interface merges into nothing.
    has(k: K, hasOptions?: LRUCache.HasOptions<K, V, FC>): boolean;
  }
}
