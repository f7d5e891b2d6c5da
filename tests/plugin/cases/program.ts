/** What every case may use. It is a file of its own, so that it is read once. */
export const prelude = `
type Users = Map<string, { name: string; greet(): void }>;
declare function use(...values: ({} | null)[]): boolean;
declare function next(): string;
declare function fail(): never;
declare function assert(condition: unknown): asserts condition;
declare function assertDefined<T>(value: T): asserts value is NonNullable<T>;
declare function later(callback: () => unknown): void;
declare function maybe(value?: { name: string }): void;
declare class Expiring extends Map<string, number> { get(key: string): number | undefined }
declare class Capped extends Map<string, number> { set(key: string, value: number): this }
declare class Counting extends Map<string, number> { count: number; set(key: string, value: number): this }
declare function save<Value>(name: string, value: Value): void;
declare function fill(list: string[]): void;
declare function read(list: readonly string[]): void;
declare function log<T>(value: T): void;
declare function same<T>(value: T): T;
declare function pipe<T>(value: T, step: (value: T) => unknown): void;
declare function isDefined<T>(value: T | undefined): value is T;
declare function useCallback<T>(callback: T, inputs: unknown[]): T;
declare function html(parts: TemplateStringsArray, ...values: unknown[]): string;
declare function ref<T>(value: T): { value: T };
declare function toRef<T, Key extends keyof T>(object: T, key: Key): { value: T[Key] };
interface ComputedRef<T> { readonly value: T }
declare function computed<T>(getter: () => T): ComputedRef<T>;
declare function computed<T>(accessors: { get(): T; set(value: T): void }): { value: T };
declare function store(): { set(value: string): void; update(change: () => string): void };
declare const events: { on(name: string, listener: () => void): void; emit(name: string): void };
declare const $chosen: string;
declare const $derived: { <T>(value: T): T; by<T>(getter: () => T): T };
interface Expectation<T> { not: Expectation<T>; toBe(value: T): void; toBeUndefined(): void }
declare function expect<T>(actual: T): Expectation<T>;`;

/** Each case is the body of this method, on line 9. */
export function program(body: string) {
  return `
declare const ids: string[], flag: boolean, user: { name: string; greet(): void }, stream: AsyncIterable<string>;
declare const maps: Users[], counts: Map<string, number>, flags: Map<string, { on: boolean }>, rows: { id: string }[];
export class Test {
  readonly #users: Users = new Map();
  users: Users = new Map();
  id = "";
  async *run(m: Users, n: Users, a: string, b: string, o: { m: Users; id: string; next: string }, i: number) {
    ${body}
  }
}`;
}
