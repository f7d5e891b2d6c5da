// A linter that keeps running, as in an editor. `npm run bench -- edits` measures its memory.
import assert from "node:assert/strict";
import processes from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { afterEach, describe, test } from "node:test";
import { restart } from "../../tools/eslint/projects/workspace";
import { newest, packageOf } from "../../scripts/lib/compilers";
import { linkedProject } from "../../scripts/lib/consumer";
import { writeFiles } from "../../scripts/lib/files";
import { lintText, reads, tsconfig, withPack } from "./layouts";

const main = `${reads("m", "")}\nimport { m } from "./store";`;
const exact = "export const m = new Map<string, { n: number }>();";
/** With this store, the wrong key is not narrowed and so not reported. */
const loose = "export const m = new Map<string, any>();";

function twoProjects(typescript: string) {
  const directory = linkedProject(typescript);
  const project = { "tsconfig.json": tsconfig(withPack, { files: ["main.ts"] }), "main.ts": main, "store.ts": exact };
  for (const name of ["a", "b"]) writeFiles(join(directory, name), project);
  const reportsIn = (name: string) => lintText(directory, `${name}/main.ts`, main);
  assert.deepEqual([reportsIn("a"), reportsIn("b")], [["2"], ["2"]]);
  return { reportsIn, save: (files: Record<string, string>) => writeFiles(directory, files) };
}

for (const typescript of ["typescript", "typescript-7.0", packageOf(newest)]) {
  describe(typescript, () => {
    afterEach(restart);

    test("a file changes, and changes back, while another project is linted", () => {
      const { reportsIn, save } = twoProjects(typescript);
      save({ "b/store.ts": loose });
      reportsIn("a");
      save({ "b/store.ts": exact });
      assert.deepEqual(reportsIn("b"), ["2"]);
    });

    test("so does a file that the project had not imported before", () => {
      const { reportsIn, save } = twoProjects(typescript);
      save({ "b/store.ts": 'export * from "./moved";', "b/moved.ts": loose });
      reportsIn("a");
      save({ "b/moved.ts": exact });
      assert.deepEqual(reportsIn("b"), ["2"]);
    });

    if (!typescript.includes("7")) return;
    test("after the compiler has died in a pause, no request lands in a file that took over its descriptor", async (t) => {
      const directory = linkedProject(typescript);
      writeFiles(directory, { "tsconfig.json": tsconfig(withPack), "a.ts": reads(), "b.ts": reads() });
      const spawn = t.mock.method(processes, "spawn");
      syncBuiltinESMExports();
      assert.deepEqual(lintText(directory, "a.ts", reads()), ["2"]);

      const compiler = spawn.mock.calls[0]?.result ?? assert.fail();
      compiler.ref();
      compiler.kill("SIGKILL");
      await once(compiler, "exit");
      const bystander = join(directory, "bystander.log");
      const descriptors = Array.from({ length: 20 }, () => openSync(bystander, "a+"));
      t.after(() => descriptors.forEach((each) => closeSync(each)));

      assert.deepEqual(lintText(directory, "b.ts", reads()), ["2"]);
      assert.equal(readFileSync(bystander, "utf8"), "");
    });
  });
}
