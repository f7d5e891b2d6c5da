import { expectType } from "tsd";
import "../dist/has-own-property";

type Dot = { r: number };
type Box = { w: number };
class Job {
  id = 1;
  run() {}
}
const labels = { A: "Active", S: "Suspended" };

export function variableKey(code: string, u: "A" | "Z", open: Record<string, 1>, few: { A?: 1 }) {
  if (labels.hasOwnProperty(code)) expectType<"A" | "S">(code);
  else expectType<string>(code);
  if (labels.hasOwnProperty(u)) expectType<"A">(u);
  else expectType<"Z">(u);
  if (open.hasOwnProperty(code)) expectType<string>(code);
  if (!few.hasOwnProperty(u)) expectType<"A" | "Z">(u);
}

export function literalKey(s: Dot | Box, o: object, maybe: Dot | Box | undefined, work: Job | Box, dot: Dot) {
  if (s.hasOwnProperty("r")) expectType<Dot>(s);
  else expectType<Box>(s);
  if (o.hasOwnProperty("a")) expectType<unknown>(o.a);
  else expectType<object>(o);
  if (maybe?.hasOwnProperty("r")) expectType<Dot>(maybe);
  else expectType<Dot | Box | undefined>(maybe);
  if (work.hasOwnProperty("run")) expectType<number>(work.id);
  else expectType<Job | Box>(work);
  if (!dot.hasOwnProperty("r")) expectType<Dot>(dot);
}

export function unchanged<T extends object>(o: T, text: string, s: Dot | Box, mixed: Dot | string) {
  if (o.hasOwnProperty("a")) expectType<T>(o);
  if (text.hasOwnProperty("length")) expectType<string>(text);
  if (!mixed.hasOwnProperty("r")) expectType<Dot | string>(mixed);
  if (Object.prototype.hasOwnProperty.call(s, "r")) expectType<Dot | Box>(s);
}

export function builtIns(failure: Error | { reason: string }, items: string[] | { first: string }) {
  if (failure.hasOwnProperty("name")) expectType<string>(failure.name);
  else expectType<Error | { reason: string }>(failure);
  if (!items.hasOwnProperty("length")) expectType<{ first: string }>(items);
}
