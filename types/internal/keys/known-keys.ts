import type { Symbols } from "../lib";
import type { Fits, IsAny, IsFunction, Not } from "../logic";

// These run for each new type that a call meets. Below `HasKnownKeys`, `T` is one member of a union and never `any`,
// so they use a bare `extends`, which costs a fraction of `Fits`, and stop at the first answer.

/**
 * True when the declared keys of every member of a union can stand for its own keys at run time.
 * The first test settles `any` and every record of strings, for which most calls step aside.
 */
export type HasKnownKeys<T> = string extends keyof T ? false : T extends object ? HasFixedKeys<T> : false;

/** The cheap tests come first, so that arrays and dictionaries cost next to nothing. */
type HasFixedKeys<T> = keyof T extends never
  ? false
  : true extends IsOpen<keyof T> | IsBuiltIn<T>
    ? false
    : IsPlainObject<T>;

/** What a literal declares is its own. An interface or a class must hide no member and inherit no method. */
type IsPlainObject<T> = T extends LiteralType ? ShowsEveryKey<T> : Not<HasPrivateMembers<T> | HasMethods<T>>;

/**
 * False for `object & Record<"id", unknown>`, which `in` and `hasOwn` leave of an `object` that has other keys too.
 * Nothing is both an `object` and `void`, while any declared type can be intersected with that: `void` has no members
 * with which a field could clash.
 */
type ShowsEveryKey<T> = T & void extends never ? Not<Fits<unknown, T[keyof T]>> : IsNoNumericEnum<T>;

/** An index signature allows any key. Numbers are compared as text, because `number` fits every numeric enum. */
type IsOpen<Keys> = string extends Keys ? true : `${number}` extends `${Keys & number}` ? true : false;

/**
 * A numeric enum also has reverse keys. `keyof` hides their index signature, and a mapped type shows it.
 * That costs work for each key, so only a type with number keys gets so far.
 */
type IsNoNumericEnum<T> = T extends { [key: number]: never } ? true : Not<IsOpen<keyof { [Key in keyof T as Key]: 0 }>>;

/**
 * An object literal, a type alias or an enum fits this. An interface or a class does not. With `string` keys the
 * test would read the type of each property, and that of a getter may depend on this very call.
 */
export type LiteralType = { [key: symbol]: unknown };

/**
 * Functions, errors, collections, promises, dates and the like inherit what they declare.
 * A form with a name and a message fits `Error` too, but it has no stack.
 */
type IsBuiltIn<T> = T extends Function
  ? true
  : keyof T & BuiltInSymbol extends never
    ? "stack" extends keyof T
      ? Fits<T, Error>
      : false
    : true;

export type BuiltInSymbol = Symbols[keyof Symbols &
  ("iterator" | "asyncIterator" | "match" | "toPrimitive" | "toStringTag")];

/** A private member is an own key that `keyof` does not show. A copy of the public members lacks it. */
type HasPrivateMembers<T> = { [Key in keyof T]: never } extends T ? false : true;

/**
 * Methods live on a prototype, as do the accessors of DOM nodes, URLs and responses. A method without
 * parameters looks just like a property that holds a function, so only a few well-known names count.
 */
type HasMethods<T> =
  T[keyof T] extends Lacking<"call">
    ? false
    : IsMethodWithParameters<T[keyof T]> | IsFunction<T[keyof T & ("clone" | "toJSON" | "toString" | "valueOf")]>;

/** A value without some member. One test of all the values of a large table is cheaper than one of each. */
export type Lacking<Name extends string> =
  string | number | boolean | null | undefined | (object & { [Key in Name]?: undefined });

/** Only method syntax lets a function with narrower parameters take its place. */
type IsMethodWithParameters<Value> = Value extends unknown
  ? ((...parameters: never[]) => never) extends Value
    ? HasParameters<Value>
    : false
  : never;

type HasParameters<Value> = Value extends (...parameters: infer Parameters) => unknown
  ? Not<Fits<Parameters, []> | IsAny<Value>>
  : false;
