import { existsSync, mkdirSync } from "node:fs";
import { cp } from "node:fs/promises";
import { dirname, join } from "node:path";
import { replaceDirectory } from "../build/replace-directory";
import { lend } from "../lib/consumer";
import { scratch } from "../lib/files";
import { cache, root } from "../lib/project";
import { exec, succeed } from "../lib/run";

/** The last commit of each release, the oldest first. */
const commits = {
  "0.1.0": "6ff562015ed08054067a3be920dd3589a741d10b",
  "0.2.1": "2aea55e6313c8c7b4a12f05c49ad04baa1866974",
  "0.3.0": "821e7094b8a90f2d9d195445a22771a58fcd9d13",
  "0.4.0": "c0d581674a79dc01b23c052d3eb6a52fbd5da49d",
  "0.5.0": "9ff9822334823bae4e955e33a87a6096d52919c6",
};

export type ReleaseName = keyof typeof commits;
export const releaseNames = Object.keys(commits) as ReleaseName[];

export interface Release {
  name: string;
  /** The folder of its built files. */
  dist: string;
}

/** Builds a release from git history by its own build script, unless the cache has it. */
export async function builtRelease(name: ReleaseName, repository: string = root): Promise<Release> {
  const commit = commits[name];
  if (exec(repository, "git", "cat-file", "-e", `${commit}^{commit}`).status !== 0) {
    throw new Error(
      `Release ${name} is built from git history, which lacks its commit ${commit.slice(0, 7)}. ` +
        "Work in a full clone, or run `git fetch --unshallow`.",
    );
  }
  const dist = join(cache, "releases", commit);
  if (existsSync(dist)) return { name, dist };

  console.log(`Building release ${name}`);
  const checkout = scratch();
  succeed(checkout, "git", "clone", "--quiet", "--shared", "--no-checkout", repository, ".");
  succeed(checkout, "git", "checkout", "--quiet", commit);
  lend(checkout, "");
  succeed(checkout, "npm", "run", "build");
  mkdirSync(dirname(dist), { recursive: true });
  await replaceDirectory(dist, (directory) => cp(join(checkout, "dist"), directory, { recursive: true }));
  return { name, dist };
}
