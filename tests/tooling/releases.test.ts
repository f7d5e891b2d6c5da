import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { scripts } from "../../package.json";
import { hasHistory, releasesIn } from "../../scripts/cross/releases";
import { scratch, writeFiles } from "../../scripts/lib/files";
import { root } from "../../scripts/lib/project";
import { succeed } from "../../scripts/lib/run";
import { commitAll } from "../support/git";

/** A repository with one commit for each version, and their ids. */
function historyOf(...versions: string[]) {
  const repository = scratch(tmpdir());
  const commits = versions.map((version, index) => {
    writeFiles(repository, { "package.json": JSON.stringify({ version, description: index }, null, 2) });
    return commitAll(repository);
  });
  return { repository, commits };
}

test("no release of this project is forgotten", { skip: !hasHistory() && "this copy has no git history" }, () => {
  assert.deepEqual(Object.keys(releasesIn()).slice(0, 6), ["0.1.0", "0.2.1", "0.3.0", "0.4.0", "0.5.0", "0.6.0"]);
});

test("from version 1 on, a release is the commit that numbered it, unless the list names a later one", () => {
  const { repository, commits } = historyOf("1.0.0", "1.0.0", "1.1.0", "1.1.0");
  assert.deepEqual(releasesIn(repository, {}), { "1.0.0": commits[0], "1.1.0": commits[2] });
  assert.deepEqual(releasesIn(repository, { "1.0.0": commits[1]! }), { "1.0.0": commits[1], "1.1.0": commits[2] });
});

test("a prerelease is no release", () => {
  const { repository, commits } = historyOf("1.0.0", "1.1.0-beta.0", "1.1.0");
  assert.deepEqual(releasesIn(repository, {}), { "1.0.0": commits[0], "1.1.0": commits[2] });
});

test("publishing runs every check that .ci/run does", () => {
  const steps: string[] = readFileSync(join(root, ".ci/run"), "utf8").match(/^npm (test|run .*)$/gm) ?? [];
  assert.ok(steps.includes("npm run cross"));
  assert.deepEqual(
    steps.filter((step) => !scripts.prepublishOnly.split(" && ").includes(step)),
    [],
  );
});

test("an earlier release that is not listed is an error", () => {
  const { repository, commits } = historyOf("0.5.0", "0.6.0");
  assert.throws(() => releasesIn(repository, { "0.5.0": commits[0]! }), /Release 0.6.0 is missing/);
});

test("so is a history that is absent or cut short", () => {
  const shallow = scratch(tmpdir());
  succeed(shallow, "git", "clone", "--depth=1", pathToFileURL(historyOf("1.0.0", "1.1.0").repository).href, ".");
  for (const folder of [shallow, scratch(tmpdir())]) assert.throws(() => releasesIn(folder), /--unshallow/);
});
