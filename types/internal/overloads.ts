import type { IsAny } from "./logic";

// The devices that most overloads use.

/**
 * The type of a last parameter, `...when`, that switches an overload on or off. If the condition is `true`, it adds no
 * parameter. Otherwise it asks for an argument that nobody can give, so the overload steps aside: the call goes on to the next.
 * That includes a condition on a generic type, which does not resolve.
 *
 * The brackets are for a type that the compiler could not find, such as one from a missing import. Without them, the
 * whole conditional type would become `any`, and the overload would take the call.
 */
export type When<Condition> = [false | Copy] extends [Condition | Copy]
  ? [stepAside: never]
  : true extends Condition
    ? []
    : [stepAside: never];

/**
 * `When` without the brackets, for the `has` of a map. After several checks a map can be a large union, whose signatures
 * the compiler compares pair by pair. The brackets make that five times dearer. So the conditions of `has` must themselves
 * cope with a type that was not found.
 */
export type CheapWhen<Condition> = false | Copy extends Condition | Copy
  ? [stepAside: never]
  : true extends Condition
    ? []
    : [stepAside: never];

/**
 * A type that differs in each copy of keyed-types, since each `infer` declares a new type parameter. With two copies loaded,
 * the compiler sees by it that their overloads differ, and does not go on to compare their conditions.
 * A unique symbol would do the same, but could not be written into a user's `.d.ts`.
 */
type Copy = <T>() => T extends infer _ ? 0 : 1;

/**
 * Hides the branches of a conditional type from the compiler until it resolves. That is for speed: the compiler would
 * try each branch of a condition on a generic type, and would infer into a result even for an overload that steps aside.
 * `NoInfer` would stay around the result, and show in hovers.
 */
export type Sealed<Waiting> = Waiting extends infer Same ? Same : never;

/**
 * A sealed result that resolves at each call, even where `Result` is generic. It waits only for `Now`, a type parameter
 * of the overload that nothing is inferred for, so that it always takes its default, `"now"`.
 */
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

/**
 * A parameter that has the type `T` only in a call. Inference sees `never`, so it learns nothing from it.
 * When the compiler assigns one type to another it reads `For` as `any`, and then the parameter matches anything.
 */
export type InCalls<For, T> = [For] extends [never] ? T : IsAny<For> extends true ? any : never;

/**
 * The `this` of an overload that is tried after everyone else's. The compiler goes through the overloads twice, and the
 * first time it wants each argument to be a subtype of its parameter. A map, a set or an array lacks the optional
 * `prototype`, so it is assignable to this type but no subtype of it. The `[…][0]` keeps this name out of hovers.
 */
export type LastResort = [{ valueOf: unknown; prototype?: unknown }][0];
