import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { install } from "../lib/install";
import { cache, root } from "../lib/project";
import { succeed } from "../lib/run";
import type { Stack } from "./list";

const projects = join(__dirname, "projects");
const managers = join(cache, "stacks/.managers");
export const pnpm: string = join(managers, "node_modules/pnpm/bin/pnpm.cjs");
export const yarn: string = join(managers, "node_modules/@yarnpkg/cli-dist/bin/yarn.js");

const generated = /^(\.next|\.nuxt|\.svelte-kit|out-tsc|next-env\.d\.ts)$/;

/** The files of a project, without what was installed or generated. */
export function filesIn(directory: string, folder = ""): string[] {
  return readdirSync(join(directory, folder), { withFileTypes: true }).flatMap((entry) => {
    if (/^(node_modules|\.git|\.yarn|\.pnp\..*)$/.test(entry.name) || generated.test(entry.name)) return [];
    return entry.isDirectory() ? filesIn(directory, join(folder, entry.name)) : [join(folder, entry.name)];
  });
}

/** Rewrites each file of a project whose name matches. */
export function rewrite(directory: string, name: RegExp, change: (text: string) => string): void {
  for (const file of filesIn(directory).filter((each) => name.test(each))) {
    writeFileSync(join(directory, file), change(readFileSync(join(directory, file), "utf8")));
  }
}

/** Lays a project out in the cache and installs its packages and the tarball. None of their scripts runs. */
export function setUp({ name, borrows = {}, manager, prepare }: Stack, tarball: string): string {
  const directory = join(cache, "stacks", name);
  const stale = existsSync(directory) ? filesIn(directory).filter((file) => !/lock/.test(file)) : [];
  for (const file of stale) rmSync(join(directory, file));
  for (const [from, to] of Object.entries({ ...borrows, [name]: "." })) {
    cpSync(join(projects, from), join(directory, to), { recursive: true });
  }

  // A package manager takes a tarball with a known name for the one that it has.
  const packed = `pack-${createHash("sha256").update(readFileSync(tarball)).digest("hex").slice(0, 12)}.tgz`;
  cpSync(tarball, join(directory, packed));
  rewrite(directory, /package\.json$/, (text) => text.replace("pack.tgz", packed));

  if (manager) install(managers, { pnpm: "10.34.10", "@yarnpkg/cli-dist": "4.18.1" });
  if (manager === "pnpm") {
    const flags = ["--ignore-scripts", "--no-frozen-lockfile", "--prefer-offline"];
    succeed(directory, process.execPath, pnpm, "install", ...flags);
  } else if (manager === "yarn") {
    // The lock file marks the root of the project.
    writeFileSync(join(directory, "yarn.lock"), "", { flag: "a" });
    const registry = succeed(root, "npm", "config", "get", "registry").trim();
    succeed(directory, process.execPath, yarn, "config", "set", "npmRegistryServer", registry);
    succeed(directory, process.execPath, yarn, "install");
  } else {
    succeed(
      directory,
      "npm",
      "install",
      "--ignore-scripts",
      "--legacy-peer-deps",
      "--prefer-offline",
      "--no-audit",
      "--no-fund",
    );
  }
  if (prepare) succeed(directory, process.execPath, ...prepare);
  return directory;
}
