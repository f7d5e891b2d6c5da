import { spawn } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { succeed } from "../lib/run";

/** The most memory that a script and its child processes hold at one time. It asks `ps` twenty times a second. */
export async function peakMbOf(directory: string, words: string[]): Promise<number> {
  // A detached process leads a group of its own.
  const child = spawn(process.execPath, words, { cwd: directory, stdio: "ignore", detached: true });
  let peak = 0;
  while (child.exitCode === null && child.signalCode === null) {
    const rows = succeed(directory, "ps", "-A", "-o", "pgid=,rss=")
      .split("\n")
      .map((line) => line.trim().split(/\s+/).map(Number));
    const kilobytes = rows.reduce((sum, [group, size = 0]) => sum + (group === child.pid ? size : 0), 0);
    peak = Math.max(peak, kilobytes);
    await setTimeout(50);
  }
  return Math.round(peak / 1024);
}
