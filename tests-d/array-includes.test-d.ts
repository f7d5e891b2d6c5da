import { expectType } from "tsd";
import "../dist/array-includes";
import "../dist/object-iteration";

enum Plan {
  Free = "free",
  Team = "team",
}
const sizes = ["s", "m"] as const;

export function wider(text: string, thing: unknown, maybe: string | undefined) {
  if (Object.values(Plan).includes(text)) expectType<"free" | "team">(`${text satisfies Plan}` as const);
  else expectType<string>(text);
  if (sizes.includes(text)) expectType<"s" | "m">(text);
  else expectType<string>(text);
  if (sizes.includes(thing, 1)) expectType<"s" | "m">(thing);
  else expectType<unknown>(thing);
  if (sizes.includes(maybe)) expectType<"s" | "m">(maybe);
  else expectType<string | undefined>(maybe);
}

export function lists(text: string, own: "a" | "b", partly: "a" | "z") {
  const keys = Object.keys({ a: 1, b: 2 });
  if (keys.includes(text)) expectType<"a" | "b">(text);
  else expectType<string>(text);
  if ([...keys].includes(text)) expectType<"a" | "b">(text);
  if (!keys.includes(own)) expectType<"a" | "b">(own);
  if (!keys.includes(partly)) expectType<"a" | "z">(partly);
}

export function mayBeAbsent(own: "s" | "m", partly: "s" | "xl", names: string[], maybe: string | null) {
  if (sizes.includes(own)) expectType<"s" | "m">(own);
  else expectType<"s" | "m">(own);
  if (sizes.includes(partly)) expectType<"s" | "xl">(partly);
  else expectType<"s" | "xl">(partly);
  if (!names.includes(maybe)) expectType<string | null>(maybe);
}

export function unchanged<T>(list: T[], value: T, loose: any, either: ("a" | "b")[] | ("b" | "c")[]) {
  if (!list.includes(value)) expectType<T>(value);
  if (sizes.includes(loose)) expectType<any>(loose);
  expectType<boolean>(either.includes("b"));
}

// @ts-expect-error a misspelt literal
sizes.includes("xxl");
// @ts-expect-error a number cannot be in this array
sizes.includes(1);
// @ts-expect-error nor can a string be among numbers
[1].includes(String());

export function unknownValue(
  value: unknown,
  withNull: (string | null)[],
  withUndefined: readonly (string | undefined)[],
) {
  if (withNull.includes(value)) expectType<unknown>(value);
  else expectType<unknown>(value);
  if (!withUndefined.includes(value)) expectType<unknown>(value);
}

// Inference reads the plain signature of a list.
declare const searching: Parameters<Keyed.Keys<"width">["includes"]>;
expectType<[item: string, fromIndex?: number | undefined]>(searching);
