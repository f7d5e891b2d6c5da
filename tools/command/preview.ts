import { errorsIn } from "../shared/casts";
import type { Diagnostic } from "../shared/compiler";
import type { Cleaned } from "./clean";
import type { Opened } from "./opened";

/** The errors that a project gets by turning the pack on. An old error may change its code, so only the place counts. */
export function errorsOfTurningOn(off: Opened, on: Opened, { casts, withHelpers, failing }: Cleaned): Diagnostic[] {
  // Where all files have just been checked with the deletions, only those that failed or changed are checked without.
  const suspects = failing ? new Set([...failing, ...[...casts, ...withHelpers].map(({ file }) => file)]) : [undefined];
  const errors = [...suspects].flatMap((file) => errorsIn(on.program, file));
  return errors.filter(({ file, at }) => !errorsIn(off.program, file).some((old) => old.at === at));
}
