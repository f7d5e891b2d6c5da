export {};

declare module "@apollo/server" {
  interface HeaderMap {
    has(key: never): this is never;
    has(key: never): key is never;
    has(key: string): boolean;
  }
}
