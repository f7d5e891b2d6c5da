// Helpers for the plain signature that starts each group of overloads. An editor shows it while an argument is missing, and
// no call takes it.
//
// With these helpers, a call that has its argument fails the plain signature by the number of arguments, and not by a type.
// The compiler leaves such a signature out of its error message.

/** The default of `Given`, a type parameter that keeps it only while there is no argument to infer it from. */
export type Missing = "no argument";

/** The type of that argument. Only the editor sees `Standard`: as a contextual type it would change what a call infers. */
export type Shown<Standard, Given> = Given extends Missing ? Standard : Given;

/**
 * The last parameter of a plain signature. Once the argument is there, it asks for one more, so the signature steps aside.
 * So it does if `Given` is `any`, as it is where the method is passed as a callback. Otherwise it would take any argument there.
 * The two tests after that ask whether `Given` is exactly `Missing`. They use no tuple, which every call would pay for.
 */
export type WhileMissing<Given> = 0 extends 1 & Given
  ? [stepAside: never]
  : Given | Missing extends Missing
    ? Missing extends Given
      ? []
      : [stepAside: never]
    : [stepAside: never];

/**
 * `Type`, but unresolved while `T` is generic. It keeps the error of a wrong call on a generic object short.
 * There, the other overloads fail by a type and are listed. With this one they are four, and the compiler then shows only the last.
 */
export type UnlessGeneric<T, Type> = T extends unknown ? Type : never;
