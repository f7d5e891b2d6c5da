import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";

/** Fills a new directory and puts it in place of `target`. If `fill` fails, `target` stays as it was. */
export async function replaceDirectory(target: string, fill: (directory: string) => Promise<void>): Promise<void> {
  const workspace = mkdtempSync(join(dirname(target), ".staging-"));
  const [next, previous] = [join(workspace, "next"), join(workspace, "previous")];
  try {
    mkdirSync(next);
    await fill(next);
    if (existsSync(target)) renameSync(target, previous);
    renameSync(next, target);
  } finally {
    if (existsSync(previous) && !existsSync(target)) renameSync(previous, target);
    rmSync(workspace, { recursive: true, force: true });
  }
}
