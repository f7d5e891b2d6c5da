import type { IsAny } from "./logic";

/**
 * The type of a last, invisible parameter that switches an overload on or off.
 * When the condition is `true` it adds no parameter. Otherwise it asks for an
 * argument that nobody can give, and the call moves on to the next overload.
 * A condition on a generic type never resolves, so generic code moves on too.
 * So does code with a type that the compiler could not find. A condition on such a type gives `any` and neither of its
 * branches, unless it stands in brackets, as it does here.
 */
export type When<Condition> = [false | Copy] extends [Condition | Copy]
  ? [stepAside: never]
  : true extends Condition
    ? []
    : [stepAside: never];

/**
 * `When` without the brackets, for the `has` of a map. On a union of checked maps the compiler compares each pair of
 * signatures, and the brackets make that five times dearer. The condition must itself cope with a type that was not found.
 */
export type CheapWhen<Condition> = false | Copy extends Condition | Copy
  ? [stepAside: never]
  : true extends Condition
    ? []
    : [stepAside: never];

/**
 * Differs in each copy of the pack, because of the `infer`. So the compiler sees at once that two copies' overloads
 * are not the same, and does not compare their conditions. Unlike a unique symbol, it can be written into a `.d.ts`.
 */
type Copy = <T>() => T extends infer _ ? 0 : 1;

/**
 * A conditional type whose branches the compiler leaves alone until it resolves. Around a gate, this saves trying each
 * branch on a generic type. Around a result, it saves matching the wanted type against a list, method by method, for
 * an overload that then steps aside. `NoInfer` would stay around the list, and show in hovers.
 */
export type Sealed<Waiting> = Waiting extends infer Same ? Same : never;

/** A sealed result that a call resolves even if it is generic. `Now` is a type parameter that keeps its default, `"now"`. */
export type AtTheCall<Result, Now> = Sealed<Now extends "now" ? Result : never>;

/**
 * The constraint of a type parameter `For extends Inference = never`, which tells who reads a signature.
 * A call uses the default. Inference, as in `bind`, `Parameters` and callbacks, uses the constraint.
 */
export type Inference = "inference";

/**
 * The last parameter of the standard signature that ends each group, since inference reads the last one.
 * No call takes it, so a call goes on to the project's own overloads and to the standard library's.
 */
export type InferenceOnly<For> = Inference extends For ? [] : [stepAside: never];

/** `T` in a call. Inference sees `never`, which cannot widen what it finds, and a comparison sees `any`. */
export type InCalls<For, T> = [For] extends [never] ? T : IsAny<For> extends true ? any : never;

/**
 * The `this` of an overload that is tried after everyone else's. The compiler first looks for an overload whose
 * arguments are subtypes of its parameters, and a subtype may not lack an optional property. A map, a set or an array
 * lacks this one. The index keeps the name out of hovers.
 */
export type LastResort = [{ valueOf: unknown; prototype?: unknown }][0];
