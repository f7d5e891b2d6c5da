export {};

declare module "mobx" {
  interface ObservableSet<T> {
    has(value: never): value is never;
    has(value: T): boolean;
  }
}
