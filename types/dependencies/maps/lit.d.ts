export {};

// The last line is Lit's own, so that a misspelt property stays an error.
declare module "lit" {
  interface PropertyValueMap<T> {
    has(key: never): this is never;
    has(key: never): key is never;
    has<K extends keyof T>(k: K): boolean;
  }
}

declare module "@lit/reactive-element" {
  interface PropertyValueMap<T> {
    has(key: never): this is never;
    has(key: never): key is never;
    has<K extends keyof T>(k: K): boolean;
  }
}
