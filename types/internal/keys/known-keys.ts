import type { WellKnownSymbol } from "../lib";
import type { All, Fits, IsAny, IsFunction, IsNever, Not, Some } from "../logic";

/**
 * True when the declared keys of every member of a union can stand for its own keys at run time.
 * The first test settles `any` and every record of strings, for which most calls step aside.
 */
export type HasKnownKeys<T> = string extends keyof T ? false : T extends object ? IsPlainObject<T> : false;

/** The cheap tests come first, so that arrays and dictionaries cost next to nothing. */
type IsPlainObject<T> =
  Some<IsNever<keyof T> | IsOpen<keyof T> | IsBuiltIn<T>> extends true
    ? false
    : IsLiteralType<T> extends true
      ? Not<IsNumericEnum<T>>
      : Not<HasPrivateMembers<T> | HasMethods<T>>;

/** An index signature allows any key. Numbers are compared as text, because `number` fits every numeric enum. */
type IsOpen<Keys> = Fits<string, Keys> | Fits<`${number}`, `${Keys & number}`>;

/** A numeric enum also has reverse keys. `keyof` hides their index signature; a mapped type shows it. */
type IsNumericEnum<T> = IsOpen<keyof { [Key in keyof T as Key]: 0 }>;

/** True for an object literal, a type alias or an enum; false for an interface or a class. */
export type IsLiteralType<T> = Fits<T, Record<string, unknown>>;

/** Functions, errors, collections, promises, dates and the like inherit what they declare. */
type IsBuiltIn<T> = Fits<T, Function> | IsError<T> | Not<IsNever<keyof T & BuiltInSymbol>>;

/** A form with a name and a message fits `Error` too, but it has no stack. */
type IsError<T> = All<[Fits<T, Error>, Fits<"stack", keyof T>]>;

type BuiltInSymbol =
  | WellKnownSymbol<"iterator">
  | WellKnownSymbol<"asyncIterator">
  | WellKnownSymbol<"match">
  | WellKnownSymbol<"toPrimitive">
  | WellKnownSymbol<"toStringTag">;

/** A private member is an own key that `keyof` does not show. A copy of the public members lacks it. */
type HasPrivateMembers<T> = Not<Fits<{ [Key in keyof T]: never }, T>>;

/**
 * Methods live on a prototype, as do the accessors of DOM nodes, URLs and responses. A method without
 * parameters looks just like a property that holds a function, so only a few well-known names count.
 */
type HasMethods<T> = T[keyof T] extends Primitive
  ? false
  : IsMethodWithParameters<T[keyof T]> | IsFunction<T[keyof T & ("clone" | "toJSON" | "toString" | "valueOf")]>;

/** A large table holds nothing else, and one test of all its values is cheaper than one of each. */
type Primitive = string | number | boolean | null | undefined;

/** Only method syntax lets a function with narrower parameters take its place. */
type IsMethodWithParameters<Value> = Value extends (...parameters: infer Parameters) => unknown
  ? All<[Not<Fits<Parameters, []> | IsAny<Value>>, Fits<(...parameters: never[]) => never, Value>]>
  : false;
