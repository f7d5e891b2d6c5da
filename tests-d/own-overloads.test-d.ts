// Where the pack steps aside, a project's own overloads are reached.
/// <reference path="./fixtures/own-overloads.d.ts" />
import { expectType } from "tsd";
import "../dist/from-entries";
import "../dist/global";
import "../dist/has-own-property";
import "../dist/set-has";

export function generic<Source extends object, Id extends string>(source: Source, name: string, pairs: [Id, 1][]) {
  expectType<(keyof Source)[]>(Object.keys(source));
  expectType<Source[keyof Source][]>(Object.values(source));
  expectType<[keyof Source, Source[keyof Source]][]>(Object.entries(source));
  expectType<Record<Id, 1>>(Object.fromEntries(pairs));
  if (Object.hasOwn(source, name)) expectType<Source[string & keyof Source]>(source[name]);
  if (source.hasOwnProperty(name)) expectType<Source[string & keyof Source]>(source[name]);
}

export function variableKey(m: Map<string, number>, set: Set<string>, id: string) {
  if (set.has(id)) expectType<string>(set.found);
  if (m.has(id)) expectType<number>(m.get(id));
}

// Where the pack knows better, its own come first.
expectType<Keyed.Keys<"4">>(Object.keys({ 4: 0 }));
