import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeFiles } from "./files";
import { exec } from "./run";

/** Installs packages at exact versions, unless the directory holds them. None of their scripts runs. */
export function install(directory: string, pinned: Record<string, string>): void {
  const missing = (): string[] => Object.keys(pinned).filter((name) => versionOf(directory, name) !== pinned[name]);
  if (missing().length === 0) return;
  console.log(`Installing ${missing().join(", ")}`);
  writeFiles(directory, { "package.json": JSON.stringify({ private: true, dependencies: pinned }) });
  const flags = ["--ignore-scripts", "--legacy-peer-deps", "--no-audit", "--no-fund", "--loglevel=error"];
  const { output } = exec(directory, "npm", "install", ...flags);
  if (missing().length > 0) {
    throw new Error(`Not installed at the pinned version: ${missing().join(", ")}. npm said:\n${output}`);
  }
}

function versionOf(directory: string, name: string): string | undefined {
  const manifest = join(directory, "node_modules", name, "package.json");
  return existsSync(manifest) ? (JSON.parse(readFileSync(manifest, "utf8")) as { version: string }).version : undefined;
}
