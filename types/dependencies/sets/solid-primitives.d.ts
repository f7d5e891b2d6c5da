export {};

declare module "@solid-primitives/set" {
  interface ReactiveSet<T> {
    has(value: never): value is never;
    has(value: T): boolean;
  }
}
