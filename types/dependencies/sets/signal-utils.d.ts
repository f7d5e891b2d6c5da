export {};

declare module "signal-utils/set" {
  interface SignalSet<T> {
    has(value: never): value is never;
    has(value: T): boolean;
  }
}
