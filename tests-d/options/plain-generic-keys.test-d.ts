import { expectType } from "tsd";
import "../../dist/generic-keys";
import "../../dist/plain-arrays";

export function ofObject<T extends object>(source: T) {
  expectType<Extract<keyof T, string>[]>(Object.keys(source));
  expectType<T[Extract<keyof T, string>][]>(Object.values(source));
  expectType<[Extract<keyof T, string>, T[Extract<keyof T, string>]][]>(Object.entries(source));
}

export function ofRecord<Id extends string>(byId: Record<Id, Date>) {
  expectType<Id[]>(Object.keys(byId));
  expectType<Map<Id, Date>>(new Map(Object.entries(byId)));
}
