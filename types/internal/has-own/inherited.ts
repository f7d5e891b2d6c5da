import type { BuiltInSymbol, LiteralType } from "../keys/known-keys";
import type { Fits, Some } from "../logic";

// These read only keys, so that they resolve for an object with generic values.

/** True when `T` has `Key` from a built-in that keeps it on its prototype, as with an error's `name` or a map's `size`. */
export type IsInherited<T, Key> = T extends Function
  ? Fits<Key, "prototype" | "arguments" | "caller">
  : MayBeBuiltIn<T> extends true
    ? IsInheritedUnlessCopy<T, Key>
    : false;

/** A type literal with a required `stack` holds the data of an error, and is none: that of `Error` is optional. */
type IsInheritedUnlessCopy<T, Key> = T extends LiteralType & { stack: unknown }
  ? false
  : IsInheritedAmong<keyof T, Key>;

/**
 * A quick first test, so that most types need no search of the built-ins: each built-in has a `Telltale` key, and few other types do.
 * An index signature hides the keys. The only built-in with one is `HTMLFormElement`.
 */
type MayBeBuiltIn<T> = string extends keyof T
  ? Fits<T, { requestSubmit: unknown }>
  : keyof T & Telltale extends never
    ? false
    : true;

type Telltale =
  | BuiltInSymbol
  | ("abort" | "addEventListener" | "arrayBuffer" | "byteLength" | "item" | "preventDefault" | "stack" | "toJSON");

type IsInheritedAmong<Keys, Key> =
  IsOwned<Keys, Key> extends true
    ? false
    : Some<IsOnInterface<Keys, Key> | IsOnPrototype<Keys, Key, GlobalKinds<Keys>>>;

/** What a built-in owns although its prototype is declared with it. */
type IsOwned<Keys, Key> = Some<
  (Key extends "lastIndex" | "isTrusted" ? true : false) | IsKeyOfKind<Keys, Key, "concat", "length">
>;

/** Read-only maps and sets, and views of a buffer, have no constructor to be found by. */
type IsOnInterface<Keys, Key> =
  | IsKeyOfKind<Keys, Key, "has" | "forEach" | "entries", "size">
  | IsKeyOfKind<Keys, Key, keyof ArrayBufferView, keyof ArrayBufferView>;

/** True when a type has all the keys in `Kind`, and `Key` is one of those in `Among`. */
type IsKeyOfKind<Keys, Key, Kind, Among> = [Kind, Key] extends [Keys, Among] ? true : false;

/**
 * True when a type is one of some built-ins, and `Key` is a key of that built-in. Each of `Kinds` holds the keys of one
 * prototype, such as `[keyof Error]`. A type counts as that built-in if its own `Keys` include them all.
 */
type IsOnPrototype<Keys, Key, Kinds extends [unknown]> = Fits<Key, Extract<Kinds, [Keys]>[0]>;

/** The keys of each built-in that the `lib` has. They are worked out once, and only when a check needs them. */
type GlobalKinds<Keys> = KindsIn<GlobalsOnceKnown<Keys>, NameFor<Keys>>;

/**
 * The globals, but only once `Keys` is known. While it is generic, as in the declaration of `hasOwn` itself, the compiler
 * would otherwise test each of the DOM's thousand globals against it.
 */
type GlobalsOnceKnown<Keys> = Keys extends unknown ? typeof globalThis : never;

type KindsIn<Globals, Names> = KindNamed<Globals, Extract<keyof Globals, Names>>;

/** Events and elements are too many to list. Their globals are read only for a type that is one. */
type NameFor<Keys> =
  | BuiltInName
  | ("preventDefault" extends Keys ? Capitalize<string> & `${string}Event` : never)
  | ("tagName" extends Keys ? Capitalize<string> & `${string}Element` : never);

type KindNamed<Globals, Name extends keyof Globals> = Name extends unknown
  ? Globals[Name] extends { prototype: infer Prototype }
    ? [keyof Prototype]
    : never
  : never;

/**
 * The other built-ins that keep data on a prototype. They are named, since the type of a project's own global may depend on
 * a check. One typed array stands for all, and `FileList` for `NodeList`. `URLSearchParams` is found as a map. The manual lists them.
 */
type BuiltInName =
  | ("Error" | "DOMException" | "RegExp" | "ArrayBuffer" | "SharedArrayBuffer" | "Int8Array")
  | ("URL" | "Request" | "Response" | "Blob" | "File" | "FileList" | "AbortController" | "AbortSignal")
  | ("Node" | "CharacterData" | "Text" | "Document" | "WebSocket" | "XMLHttpRequest");
