import { chmodSync, chownSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { attempt, textOnDisk } from "../shared/lib";
import type { Rewrite } from "./findings";
import { Stop } from "./stop";

/** The files that no longer have the text that was checked. */
export function changedAmong(rewrites: Rewrite[]): string[] {
  return rewrites.filter(({ path, before }) => textOnDisk(path) !== before).map(({ path }) => path);
}

const draftOf = (path: string): string => `${path}.keyed-types-${process.pid}.tmp`;

function writeDraft({ path, after }: Rewrite): void {
  const { mode, uid, gid } = statSync(path);
  const bom = readFileSync(path, "utf8").startsWith("\uFEFF") ? "\uFEFF" : "";
  writeFileSync(draftOf(path), bom + after);
  chmodSync(draftOf(path), mode);
  // Only root may give a file away, and only root needs to.
  attempt(() => chownSync(draftOf(path), uid, gid));
}

/** Writes each new text beside its file, and moves them into place once all are there. */
export function writeAll(rewrites: Rewrite[]): void {
  // With a listener, a signal waits until this function has returned.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => {});
  let moved = 0;
  try {
    for (const rewrite of rewrites) writeDraft(rewrite);
    for (const { path } of rewrites) {
      renameSync(draftOf(path), path);
      moved++;
    }
  } catch (error) {
    for (const { path } of rewrites) attempt(() => rmSync(draftOf(path)));
    for (const rewrite of rewrites.slice(0, moved)) {
      writeDraft({ ...rewrite, after: rewrite.before });
      renameSync(draftOf(rewrite.path), rewrite.path);
    }
    throw new Stop(`A file could not be written: ${(error as Error).message}.`);
  }
}
