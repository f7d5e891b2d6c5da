import { errorsIn } from "../shared/casts";
import type { Diagnostic } from "../shared/compiler";
import { textOnDisk } from "../shared/lib";
import type { Cleaned } from "./clean";
import type { Opened } from "./opened";

/** The errors that a project gets by turning the pack on. An old error may change its code, so only the place counts. */
export function errorsOfTurningOn(off: Opened, on: Opened, { casts, withHelpers, failing }: Cleaned): Diagnostic[] {
  // Where all files have just been checked with the deletions, only those that failed or changed are checked without.
  const suspects = failing ? new Set([...failing, ...[...casts, ...withHelpers].map(({ file }) => file)]) : [undefined];
  const errors = [...suspects].flatMap((file) => errorsIn(on.program, file));
  return errors.filter(({ file, at }) => !errorsIn(off.program, file).some((old) => old.at === at));
}

/** Whether a project that is off has asked for the pack. Under `skipLibCheck`, no error says that it was not found. */
export function asksForPack({ program, held }: Opened): boolean {
  const own = [...held].filter((file) => file.endsWith(".d.ts") && !file.includes("node_modules"));
  const hasReference = own.some((file) => /^\/\/\/ <reference types="keyed-types/m.test(textOnDisk(file) ?? ""));
  return hasReference || Boolean(program.options().types?.some((name) => name.startsWith("keyed-types")));
}
