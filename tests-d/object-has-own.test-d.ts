import { expectType } from "tsd";
import "../dist/object-has-own";

declare const tag: unique symbol;
enum Color {
  Red = "red",
  Green = "green",
}
const labels = { A: "Active", S: "Suspended" };
const ledger = { 4: "Stock", "8": "Asset", [tag]: "Hidden" };
class Job {
  id = 1;
  run() {}
  stop() {}
}

// A key known only at run time: the key is narrowed.
export function lookUp(code: string, id: number, symbol: symbol, key: PropertyKey) {
  if (Object.hasOwn(labels, code)) {
    expectType<"A" | "S">(code);
    expectType<string>(labels[code]);
  } else expectType<string>(code);
  if (Object.hasOwn(ledger, id)) expectType<4 | 8>(id);
  else expectType<number>(id);
  if (Object.hasOwn(ledger, code)) expectType<"4" | "8">(code);
  if (Object.hasOwn(ledger, symbol)) expectType<typeof tag>(symbol);
  else expectType<symbol>(symbol);
  if (Object.hasOwn(ledger, key)) expectType<4 | 8 | "4" | "8" | typeof tag>(key);
  else expectType<PropertyKey>(key);
}

export function otherTables(code: string, byColor: Record<Color, 1>, either: { a: 1 } | { b: 2 }, few: { x?: 1 }) {
  if (Object.hasOwn(byColor, code)) expectType<Color.Red | Color.Green>(code);
  if (Object.hasOwn(either, code)) expectType<"a" | "b">(code);
  if (Object.hasOwn(few, code)) expectType<"x">(code);
  else expectType<string>(code);
}

export function finiteKey(u: "A" | "Z", color: Color) {
  if (Object.hasOwn(labels, u)) expectType<"A">(u);
  else expectType<"Z">(u);
  if (Object.hasOwn({ red: 1 }, color)) expectType<Color.Red>(color);
  else expectType<Color.Green>(color);
}

export function keyThatMayFail(few: { x?: 1 }, job: Job, either: { x: 1 } | { y: 2 }, k: "x" | "run" | "z") {
  if (!Object.hasOwn(few, k)) expectType<"x" | "run" | "z">(k);
  if (!Object.hasOwn(job, k)) expectType<"x" | "run" | "z">(k);
  if (!Object.hasOwn(either, k)) expectType<"x" | "run" | "z">(k);
}

export function noBranchIsNever(all: "A" | "S", none: "X" | "Y", id: number) {
  if (!Object.hasOwn(labels, all)) expectType<"A" | "S">(all);
  if (Object.hasOwn(labels, none)) expectType<"X" | "Y">(none);
  if (Object.hasOwn(labels, id)) expectType<number>(id);
}

export function unknownKeys<T extends object>(code: string, loose: any, open: Record<string, 1>, bare: object, o: T) {
  if (Object.hasOwn(open, code)) expectType<string>(code);
  if (Object.hasOwn(bare, code)) expectType<string>(code);
  if (Object.hasOwn(loose, code)) expectType<string>(code);
  if (Object.hasOwn([1], code)) expectType<string>(code);
  if (Object.hasOwn(o, code)) expectType<string>(code);
  if (Object.hasOwn(labels, loose)) expectType<any>(loose);
}

// A literal key: the object is narrowed.
type Dot = { r: number; dot: true };
type Box = { w: number };

export function pickMember(s: Dot | Box, n: { 1: string } | { [tag]: string }) {
  if (Object.hasOwn(s, "r")) expectType<Dot>(s);
  else expectType<Box>(s);
  if (Object.hasOwn(n, "1")) expectType<{ 1: string }>(n);
  else expectType<{ [tag]: string }>(n);
  if (Object.hasOwn(n, tag)) expectType<{ [tag]: string }>(n);
}

export function looseValue(r: { data: any } | Box, s: { data: unknown } | Box) {
  if (!Object.hasOwn(r, "data")) expectType<Box>(r);
  if (!Object.hasOwn(s, "data")) expectType<Box>(s);
}

export function probe(o: object, s: Dot | Box) {
  if (Object.hasOwn(o, "a") && Object.hasOwn(o, "b")) {
    expectType<unknown>(o.a);
    expectType<unknown>(o.b);
    // @ts-expect-error this one was not checked
    o.c;
    if (!Object.hasOwn(o, "a")) expectType<unknown>(o.b);
  } else expectType<object>(o);
  if (Object.hasOwn(s, "extra")) expectType<unknown>(s.extra);
  else expectType<Dot | Box>(s);
}

export function memberThatMayFail(o: { a?: string; n: 1 } | Box, open: Record<string, 1> | { w: 2 }) {
  if (Object.hasOwn(o, "a")) expectType<1>(o.n);
  else expectType<{ a?: string; n: 1 } | Box>(o);
  if (Object.hasOwn(open, "x")) expectType<1>(open["x"]);
  else expectType<Record<string, 1> | { w: 2 }>(open);
}

export function method(o: Job | Box) {
  if (Object.hasOwn(o, "run")) expectType<number>(o.id);
  else expectType<Job | Box>(o);
  if (Object.hasOwn(o, "run") && !Object.hasOwn(o, "stop")) expectType<number>(o.id);
  expectType<Job | Box>(o);
}

export function methodOfLiteral(flag: boolean) {
  const [first, second] = [{ run() {}, id: 1 }, { w: 1 }] as const;
  const o: typeof first | typeof second = flag ? first : second;
  if (!Object.hasOwn(o, "run")) expectType<typeof first | typeof second>(o);
}

export function keepsValueTypes(n: Record<string, number>, a: Record<string, any>, list: string[], loose: any) {
  if (Object.hasOwn(n, "x")) expectType<number>(n["x"]);
  else expectType<Record<string, number>>(n);
  if (Object.hasOwn(n, 1)) expectType<number>(n[1]);
  if (Object.hasOwn(a, "x")) expectType<any>(a["x"]);
  else expectType<Record<string, any>>(a);
  if (Object.hasOwn(list, 0)) expectType<string>(list[0]);
  if (Object.hasOwn(loose, "x")) expectType<any>(loose);
  else expectType<any>(loose);
}

class Account {
  private secret = 1;
  name = "";
}

export function failedCheck(o: { a?: string; b: number }, job: Job, both: Dot | { r: string }, f: () => void) {
  if (!Object.hasOwn(o, "a")) expectType<{ a?: string; b: number }>(o);
  if (!Object.hasOwn(o, "b")) expectType<{ a?: string; b: number }>(o);
  if (!Object.hasOwn(o, "toString")) expectType<{ a?: string; b: number }>(o);
  if (!Object.hasOwn(job, "run")) expectType<Job>(job);
  if (!Object.hasOwn(both, "r")) expectType<Dot | { r: string }>(both);
  if (!Object.hasOwn(f, "name")) expectType<() => void>(f);
}

export function privateMember(account: Account, either: Account | { secret: string }) {
  if (Object.hasOwn(account, "secret")) expectType<Account>(account);
  else expectType<Account>(account);
  if (Object.hasOwn(either, "secret")) expectType<Account | { secret: string }>(either);
  else expectType<Account | { secret: string }>(either);
}

export function eitherKey(o: object, k: "a" | "b") {
  if (Object.hasOwn(o, k)) expectType<object>(o);
}

export function generic<T extends object, V>(o: T, result: { value: V } | Box) {
  if (Object.hasOwn(o, "a")) expectType<T>(o);
  if (Object.hasOwn(result, "value")) expectType<{ value: V } | Box>(result);
}

export function notAnObject(maybe: Dot | undefined, text: string) {
  // @ts-expect-error undefined throws at run time
  Object.hasOwn(maybe, "r");
  // @ts-expect-error the standard library refuses a primitive, and a refused call narrows nothing
  if (Object.hasOwn(text, "r")) expectType<string>(text);
}

interface Other {
  other: 1;
}
declare class HttpError extends Error {
  status: number;
}
declare class Circle {
  name: string;
  size: number;
  toJSON(): object;
}

export function inheritedByBuiltIns(
  failure: Error | Other,
  map: ReadonlyMap<1, 1> | Set<1> | Other,
  pattern: RegExp | Other,
  bytes: Uint8Array | Other,
  view: ArrayBufferView | ArrayBuffer | Other,
  callable: Function | Other,
) {
  if (Object.hasOwn(failure, "name")) expectType<string>(failure.name);
  else expectType<Error | Other>(failure);
  if (!Object.hasOwn(failure, "message")) expectType<Error | Other>(failure);
  if (Object.hasOwn(map, "size")) expectType<number>(map.size);
  else expectType<ReadonlyMap<1, 1> | Set<1> | Other>(map);
  if (!Object.hasOwn(pattern, "source")) expectType<RegExp | Other>(pattern);
  if (!Object.hasOwn(bytes, "length")) expectType<Uint8Array | Other>(bytes);
  if (!Object.hasOwn(view, "byteLength")) expectType<ArrayBufferView | ArrayBuffer | Other>(view);
  if (!Object.hasOwn(callable, "prototype")) expectType<Function | Other>(callable);
}

export function ownedByBuiltIns<T>(
  items: readonly string[] | Other,
  pattern: RegExp | Other,
  callable: Function | Other,
  failure: HttpError | Other,
  circle: Circle | Other,
  form: { name: string; message: string; value: T } | Other,
) {
  if (Object.hasOwn(items, "length")) expectType<readonly string[]>(items);
  else expectType<Other>(items);
  if (!Object.hasOwn(pattern, "lastIndex")) expectType<Other>(pattern);
  if (!Object.hasOwn(callable, "name")) expectType<Other>(callable);
  if (!Object.hasOwn(failure, "status")) expectType<Other>(failure);
  if (!Object.hasOwn(circle, "size")) expectType<Other>(circle);
  if (!Object.hasOwn(circle, "name")) expectType<Other>(circle);
  if (!Object.hasOwn(form, "name")) expectType<Other>(form);
}

type ErrorData = { name: string; message: string; stack: string; cause?: unknown };

export function dataOfAnError(
  data: ErrorData | Other,
  frozen: Readonly<Error> | Other,
  traced: (Error & { stack: string }) | Other,
) {
  if (Object.hasOwn(data, "name")) expectType<ErrorData>(data);
  else expectType<Other>(data);
  if (!Object.hasOwn(frozen, "name")) expectType<Readonly<Error> | Other>(frozen);
  if (!Object.hasOwn(traced, "name")) expectType<(Error & { stack: string }) | Other>(traced);
}

// A global of the project may take its type from a check of a built-in.
declare const thrown: Error | Other;
export const status = { isError: Object.hasOwn(thrown, "name") };
declare global {
  var Status: typeof status;
}
expectType<boolean>(Status.isError);

// A string owns its length and its indexes, so it stays among the values of `{}`.
export function anyValue(value: {}, bare: object) {
  if (Object.hasOwn(value, "length")) {
    if (typeof value === "string") expectType<string & { length: unknown }>(value);
    else expectType<object & { length: unknown }>(value);
  } else expectType<{}>(value);
  if (Object.hasOwn(value, 0) && typeof value === "string") expectType<number>(value.length);
  if (Object.hasOwn(value, "id")) expectType<object & { id: unknown }>(value);
  if (Object.hasOwn(bare, "length")) expectType<object & { length: unknown }>(bare);
}

// A union whose members share no key is no `{}`.
export function noSharedKey(shape: Dot | Box) {
  if (Object.hasOwn(shape, "length")) expectType<(Dot | Box) & { length: unknown }>(shape);
}

// @ts-ignore `skipLibCheck` allows this in the declarations of a dependency.
import type { Bytes } from "not-installed";
interface Chunk {
  data: Bytes;
  size: number;
}
export function unresolvedField(chunk: Chunk, name: string) {
  if (Object.hasOwn(chunk, name)) expectType<string>(name.trim());
  else expectType<string>(name);
}

export function declaredAsUnknown(o: { id: 1; [Color.Red]?: unknown } | { other: 1 }) {
  if (Object.hasOwn(o, "red")) expectType<1>(o.id);
  else expectType<{ id: 1; [Color.Red]?: unknown } | { other: 1 }>(o);
}

export function numberAsText(o: string[] | { other: 1 }) {
  if (Object.hasOwn(o, "0")) expectType<string>(o[0]);
  else expectType<string[] | { other: 1 }>(o);
}

// A member of an enum names the property that its value spells.
export function enumKey(color: Color, name: "red" | "blue") {
  if (Object.hasOwn({ [Color.Red]: 1 } as Record<Color.Red, 1>, name)) expectType<"red">(name);
  else expectType<"blue">(name);
  if (Object.hasOwn({ red: 1 }, color)) expectType<Color.Red>(color);
  else expectType<Color.Green>(color);
}
