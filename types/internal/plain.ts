// Each group of overloads starts with a plain signature. An editor shows it while an argument is still missing, and it
// gives a call that fails the standard type. No call takes it, because of `this: never`.
//
// The error of a wrong call must not mention it. The compiler lists the overloads that failed by a type, but only the
// last, which is the standard one, if there are more than three. So either every wrong call fails in four overloads,
// or the plain signature uses the types below. With them it fails by its number of arguments, and is not listed.

/** The default of `Given`, a type parameter that keeps it only while there is no argument to infer it from. */
export type Missing = "no argument";

/** The type of that argument. Only the editor sees `Standard`: as a contextual type it would change what a call infers. */
export type Shown<Standard, Given> = Given extends Missing ? Standard : Given;

/** The last parameter. Once the argument is there, the call steps aside. */
export type WhileMissing<Given> = 0 extends 1 & Given
  ? [stepAside: never]
  : [Given, Missing] extends [Missing, Given]
    ? []
    : [stepAside: never];

/**
 * A type that does not resolve for a generic `T`. A condition on such a type does not either, so its overload fails by
 * a type and is listed. This makes one more overload fail in that way, to bring them up to four.
 */
export type UnlessGeneric<T, Type> = T extends unknown ? Type : never;
