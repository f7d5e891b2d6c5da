import type ts from "typescript";
import { flags, type Program } from "./program";

/** Which keys the pack proves in a program. Each level includes the one before. */
export const Pack = { absent: 0, literalKeys: 1, everyKey: 2 } as const;
export type Pack = (typeof Pack)[keyof typeof Pack];

/** Whether `strictNullChecks` is on. Without it no type has an `undefined` to lose, so the pack proves nothing. */
export function isStrict({ checker }: Program): boolean {
  return !checker.isTypeAssignableTo(checker.getUndefinedType(), checker.getStringType());
}

export function packIn(program: Program): Pack {
  const { checker } = program;
  const keyed = program.resolveName("Keyed", flags.namespace);
  if (!keyed || !program.exportOf(keyed, "Proof") || !isStrict(program)) return Pack.absent;
  const addOns = program.exportOf(keyed, "AddOns");
  const isDynamic =
    addOns && checker.getPropertyOfType(checker.getDeclaredTypeOfSymbol(addOns as ts.Symbol), "dynamicKeys");
  return isDynamic ? Pack.everyKey : Pack.literalKeys;
}
