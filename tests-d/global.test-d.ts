import { expectType } from "tsd";
import "../dist/global";

declare const m: Map<string, number>, id: string, shape: { run(): void } | { w: number };

// The three base entries are in.
if (m.has("a")) expectType<number>(m.get("a"));
expectType<Keyed.Keys<"a">>(Object.keys({ a: 1 }));
if (Object.hasOwn({ a: 1 }, id)) expectType<"a">(id);

// The marker that `hasOwn` leaves is not a key.
if (Object.hasOwn(shape, "run")) expectType<Keyed.Keys<"run">>(Object.keys(shape));

declare const mapOrSet: Map<"a" | "b", 1> | Set<"a" | "c">;
expectType<boolean>(mapOrSet.has("a"));

// No add-on is.
if (m.has(id)) expectType<number | undefined>(m.get(id));
if (shape.hasOwnProperty("w")) expectType<{ run(): void } | { w: number }>(shape);
expectType<{ [k: string]: number }>(Object.fromEntries([["a", 1]]));
// @ts-expect-error needs set-has
new Set(["a"] as const).has(id);
// @ts-expect-error needs dictionary
export type Missing = Keyed.Dictionary<number>;
// @ts-expect-error helpers are private
export type Private = When<true>;

// What `hasOwn` finds on an object without declared keys is not all that it has.
export function otherKeys(data: object, anything: {}, name: string) {
  if (Object.hasOwn(data, "id")) {
    expectType<string[]>(Object.keys(data));
    expectType<unknown[]>(Object.values(data));
    if (Object.hasOwn(data, name)) expectType<string>(name);
  } else expectType<object>(data);
  if (Object.hasOwn(anything, "id")) expectType<string[]>(Object.keys(anything));
}

// Every event and element inherits its data. What a class of the project adds is its own.
declare class Dropped extends Event {
  files: string[];
}
export function inherited(
  event: DragEvent | ClipboardEvent,
  media: HTMLVideoElement | SVGCircleElement,
  form: HTMLFormElement | Date,
  own: Dropped | Date,
) {
  if (Object.hasOwn(event, "dataTransfer")) expectType<DragEvent & Keyed.Own<"dataTransfer">>(event);
  else expectType<DragEvent | ClipboardEvent>(event);
  if (!Object.hasOwn(media, "poster") && !Object.hasOwn(media, "cx"))
    expectType<HTMLVideoElement | SVGCircleElement>(media);
  if (!Object.hasOwn(form, "action")) expectType<HTMLFormElement | Date>(form);
  if (!Object.hasOwn(own, "files")) expectType<Date>(own);
}

// A global of the project may be named like an event, and take its type from such a check.
export const seen = { isDrag: Object.hasOwn(new DragEvent("drop") as DragEvent | Date, "dataTransfer") };
export const failed = { isError: Object.hasOwn(new Error() as Error | Date, "name") };
declare global {
  var lastEvent: typeof seen;
  var FailureEvent: typeof failed;
}
expectType<boolean>(lastEvent.isDrag && FailureEvent.isError);
