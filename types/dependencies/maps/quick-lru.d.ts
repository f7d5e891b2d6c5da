export {};

declare module "quick-lru" {
  export default interface QuickLRU<KeyType, ValueType> {
    has(key: never): this is never;
    has(key: never): key is never;
    has(key: KeyType): boolean;
  }
}
