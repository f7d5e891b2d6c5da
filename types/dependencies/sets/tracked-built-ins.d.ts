export {};

declare module "tracked-built-ins" {
  interface TrackedSet<T> {
    has(value: never): value is never;
    has(value: T): boolean;
  }
}
