import { existsSync, mkdirSync } from "node:fs";
import { cp } from "node:fs/promises";
import { dirname, join } from "node:path";
import { replaceDirectory } from "../build/replace-directory";
import { lend } from "../lib/consumer";
import { scratch } from "../lib/files";
import { cache, root } from "../lib/project";
import { exec, succeed } from "../lib/run";

/** The commit of each release, by its version, the oldest first. */
export type Commits = Record<string, string>;

/**
 * From version 1 on, a release is the commit that gave package.json its number, so git history lists them and nobody has to.
 * These got their numbers before their last commit. A later release of which that is true belongs here too.
 */
const numberedEarly: Commits = {
  "0.1.0": "6ff562015ed08054067a3be920dd3589a741d10b",
  "0.2.1": "2aea55e6313c8c7b4a12f05c49ad04baa1866974",
  "0.3.0": "821e7094b8a90f2d9d195445a22771a58fcd9d13",
  "0.4.0": "c0d581674a79dc01b23c052d3eb6a52fbd5da49d",
  "0.5.0": "9ff9822334823bae4e955e33a87a6096d52919c6",
  "0.6.0": "cf5910d16eddfedd8e9fb8f2a5140c5bbe17787d",
};

/** A prerelease such as `1.1.0-beta.0` promises nothing. Version 0.2.0 was renumbered before it came out. */
const isRelease = (version: string): boolean => !version.includes("-") && version !== "0.2.0";

/** The corrections of earlier types were not recorded line by line, so the cross check cannot tell them from faults. */
const oldestCompared = "0.4.0";

export function hasHistory(repository: string = root): boolean {
  const { status, stdout } = exec(repository, "git", "rev-parse", "--is-shallow-repository", "HEAD");
  return status === 0 && stdout.startsWith("false");
}

/** Each version that package.json has had, with the commit that gave it. */
function numberingsIn(repository: string): Commits {
  if (!hasHistory(repository))
    throw new Error("The releases are read from git history. Work in a full clone, or run `git fetch --unshallow`.");
  const log = succeed(repository, "git", "log", "--reverse", "--format=%H", '-G^  "version":', "--", "package.json");
  const numberings: Commits = {};
  for (const commit of log.split("\n").filter(Boolean)) {
    const { version } = JSON.parse(succeed(repository, "git", "show", `${commit}:package.json`)) as { version: string };
    numberings[version] ??= commit;
  }
  return numberings;
}

/** The commit of every release. A version of package.json that has none is an error. */
export function releasesIn(repository: string = root, listed: Commits = numberedEarly): Commits {
  const numberings = Object.entries(numberingsIn(repository)).filter(([version]) => isRelease(version));
  const releases = numberings.map(([version, numbering]): [string, string] => {
    if (version.startsWith("0.") && !listed[version])
      throw new Error(`Release ${version} is missing from scripts/cross/releases.ts.`);
    return [version, listed[version] ?? numbering];
  });
  return Object.fromEntries(releases);
}

export interface Release {
  name: string;
  /** The folder of its built files. */
  dist: string;
}

/** Builds a release by its own build script, unless the cache has it. */
async function built(name: string, commit: string): Promise<Release> {
  const dist = join(cache, "releases", commit);
  if (existsSync(dist)) return { name, dist };

  console.log(`Building release ${name}`);
  const checkout = scratch();
  succeed(checkout, "git", "clone", "--quiet", "--shared", "--no-checkout", root, ".");
  succeed(checkout, "git", "checkout", "--quiet", commit);
  lend(checkout, "");
  succeed(checkout, "npm", "run", "build");
  mkdirSync(dirname(dist), { recursive: true });
  await replaceDirectory(dist, (directory) => cp(join(checkout, "dist"), directory, { recursive: true }));
  return { name, dist };
}

/** The releases that the cross check compares with. None ever drops out, so no correction is left without its release. */
export async function comparedReleases(): Promise<Release[]> {
  const all = Object.entries(releasesIn());
  const releases: Release[] = [];
  for (const [name, commit] of all.slice(all.findIndex(([version]) => version === oldestCompared)))
    releases.push(await built(name, commit));
  return releases;
}
