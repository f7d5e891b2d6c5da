// Runs the command once on all the cases of a group, and once more to see that nothing is left.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { packageOf } from "../../scripts/lib/compilers";
import { linkedProject } from "../../scripts/lib/consumer";
import { writeFiles } from "../../scripts/lib/files";
import { findingsOf } from "../../tools/command/run";
import { versionsForLongRuns } from "../support/compilers";
import { after, casesOf } from "./cases/case";
import { groups } from "./cases/groups";
import { filesOf } from "./lay-out";

const versions = [...versionsForLongRuns, ...(versionsForLongRuns.includes("5.4") ? ["7.0" as const] : [])];

for (const version of versions) {
  for (const [title, group] of Object.entries(groups)) {
    describe(`TypeScript ${version}: ${title}`, () => {
      const cases = casesOf(group).filter(({ from = "", failsInWholeCheck }) => from <= version && !failsInWholeCheck);
      if (cases.length === 0) return;
      const folder = linkedProject(version === "7.0" ? "typescript-7.0" : packageOf(version));
      writeFiles(folder, filesOf(group, cases));
      const run = () =>
        findingsOf({ folder, write: true, helpers: true, projects: [], paths: [], changed: [] }, () => {});
      for (const { path, after: text } of run().rewrites) writeFiles("/", { [path]: text });

      for (const { name, folder: own, files } of cases) {
        test(name, () => {
          const texts = files.map(([file]) => readFileSync(join(folder, own, file), "utf8"));
          assert.deepEqual(
            texts,
            files.map(([, text]) => after(text)),
          );
        });
      }
      test("a second run finds nothing", () => assert.deepEqual(run().rewrites, []));
    });
  }
}
