import { join, resolve } from "node:path";
import type ts from "typescript";
import { textOnDisk } from "../lib";
import { flags, type Program, type Texts } from "./program";

/** Which keys the pack proves in a project. Each level includes the one before. */
export const Pack = { absent: 0, literalKeys: 1, everyKey: 2 } as const;
export type Pack = (typeof Pack)[keyof typeof Pack];

/** Whether `strictNullChecks` is on. Without it no type has an `undefined` to lose, so the pack proves nothing. */
export function isStrict({ checker }: Program): boolean {
  return !checker.isTypeAssignableTo(checker.getUndefinedType(), checker.getStringType());
}

function dynamicKeysIn(program: Program): ts.Symbol | undefined {
  const { checker } = program;
  const keyed = program.resolveName("Keyed", flags.namespace);
  const addOns = keyed && program.exportOf(keyed, "AddOns");
  return addOns && checker.getPropertyOfType(checker.getDeclaredTypeOfSymbol(addOns as ts.Symbol), "dynamicKeys");
}

export function packIn(program: Program): Pack {
  const keyed = program.resolveName("Keyed", flags.namespace);
  if (!keyed || !program.exportOf(keyed, "Proof") || !isStrict(program)) return Pack.absent;
  return dynamicKeysIn(program) ? Pack.everyKey : Pack.literalKeys;
}

/** A copy says what it is at its top. One that has lost that comment still declares the namespace. */
const signsOfCopy = /^\/\/ keyed-types\S* \d|^ +namespace Keyed \{/m;

function isOfPack(file: string): boolean {
  const [, folder] = /^(.*)[\\/]dist[\\/].*\.d\.[cm]?ts$/.exec(file) ?? [];
  if (folder && /[\\/]dist[\\/]parts[\\/]|keyed-types/.test(file))
    return /"name": *"keyed-types"/.test(textOnDisk(join(folder, "package.json")) ?? "");
  return file.endsWith(".d.ts") && !file.includes("node_modules") && signsOfCopy.test(textOnDisk(file) ?? "");
}

/** The texts that turn the pack off: each of its files, empty. There are none if it is off already. */
export function textsWithoutPack(program: Program): Texts {
  const files = program.filesRead().filter(isOfPack);
  return Object.fromEntries(files.map((file) => [resolve(file), "export {};"]));
}

/** The texts that turn off `dynamic-keys` alone. */
export function textsWithoutDynamicKeys(program: Program): Texts {
  const declarations = dynamicKeysIn(program)?.declarations ?? [];
  const members = declarations.flatMap((handle) => program.declarationOf(handle) ?? []);
  return Object.fromEntries(
    members.map((member) => {
      const { fileName, text } = member.getSourceFile();
      return [resolve(fileName), text.slice(0, member.pos) + text.slice(member.end)];
    }),
  );
}
