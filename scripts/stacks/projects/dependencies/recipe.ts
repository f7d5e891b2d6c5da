// What a project wrote before the pack shipped these merges.
import type { PropertyValues } from "lit";
import "mobx";
import "quick-lru";

declare module "mobx" {
  interface ObservableMap<K, V> {
    has(key: never): this is never;
    has(key: never): key is never;
    has(key: K): boolean;
  }
}

declare module "quick-lru" {
  export default interface QuickLRU<KeyType, ValueType> {
    has(key: never): this is never;
    has(key: never): key is never;
    has(key: KeyType): boolean;
  }
}

declare module "lit" {
  interface PropertyValueMap<T> {
    has(key: never): this is never;
    has(key: never): key is never;
    has(key: keyof T | PropertyKey): boolean;
  }
}

export const changes = (changed: PropertyValues<{ open: boolean }>): Map<PropertyKey, unknown> => changed;
