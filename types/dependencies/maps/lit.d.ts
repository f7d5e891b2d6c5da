export {};

// Not "@lit/reactive-element", which declares the type: pnpm and Yarn may hide that package, and a merge into it
// fails after a project's own merge into "lit". The last line is Lit's own, so that a misspelt property stays an error.
declare module "lit" {
  // @ts-ignore A project's own merge into the other package may follow.
  interface PropertyValueMap<T> {
    has(key: never): this is never;
    has(key: never): key is never;
    has<K extends keyof T>(k: K): boolean;
  }
}
