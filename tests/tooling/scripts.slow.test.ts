import assert from "node:assert/strict";
import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import ts from "typescript";
import { ratioOf } from "../../scripts/bench/statistics";
import { reasonFor } from "../../scripts/corpus/accepted";
import { check, newDiagnostics } from "../../scripts/corpus/check";
import { costsOf, isOverBudget } from "../../scripts/corpus/declarations";
import { compareNames } from "../../scripts/corpus/names";
import { sourceOf } from "../../scripts/corpus/packages";
import { placesByFunction, planted } from "../../scripts/corpus/plant";
import { newest, strict } from "../../scripts/lib/compilers";
import { scratch, writeFiles } from "../../scripts/lib/files";
import { install } from "../../scripts/lib/install";
import { naiveOverloads, root } from "../../scripts/lib/project";
import { freshCopy, lend } from "../../scripts/lib/consumer";
import { exec, succeed } from "../../scripts/lib/run";

const script = (name: string) => ["--require", "tsx/cjs", `scripts/${name}/index.ts`];

for (const file of ["types/from-entries.ts", "tools/eslint/flow/graph.ts"]) {
  test(`a build that fails in ${file} names it and leaves the old output`, () => {
    const directory = freshCopy();
    lend(directory, "");
    writeFiles(directory, { "dist/global.d.ts": "old" });
    appendFileSync(join(directory, file), "export type Broken = Missing;");
    writeFiles(directory, { ".cache/kept": "" });
    const before = readdirSync(directory);

    const { status, output } = exec(directory, process.execPath, ...script("build"));
    assert.equal(status, 1);
    assert.match(output, new RegExp(`${file}.*Missing`));
    assert.deepEqual(readdirSync(directory), before);
    assert.deepEqual(readdirSync(join(directory, "dist")), ["global.d.ts"]);
    assert.equal(readFileSync(join(directory, "dist/global.d.ts"), "utf8"), "old");
  });
}

test("the demo shows four needless errors without the pack, and the one bug with it", () => {
  const codes = succeed(root, process.execPath, ...script("demo")).match(/^With(out)?|TS\d+/gm);
  assert.deepEqual(codes, ["Without", "TS7053", "TS7053", "TS2345", "TS2532", "With", "TS2339"]);
});

test("the benchmark compares times within a round, and gives an interval from six rounds on", () => {
  const drifting = Array.from({ length: 21 }, (_, round) => 1 + round);
  const slower = drifting.map((seconds, round) => seconds * (1.2 - round / 100));
  // For 21 values, the tables give the 6th and the 16th.
  assert.equal(ratioOf(slower, drifting), "1.100 (1.050 to 1.150)");
  assert.equal(ratioOf(slower.slice(0, 6), drifting), "1.175 (1.150 to 1.200)");
  assert.equal(ratioOf(slower.slice(0, 5), drifting), "1.180");
});

describe("the real-code run", () => {
  function checkSources(files: Record<string, string>, declarations: string[] = [], source = scratch()) {
    writeFiles(source, files);
    return check(source, {
      compilerOptions: { ...strict, skipLibCheck: true },
      files: declarations,
      include: [source],
    });
  }

  test("finds a new error, and passes over an old one", () => {
    const source = scratch();
    const files = { "a.ts": 'export const old: 1 = 2;\nObject.keys({ a: 1 }).includes("b");' };
    const [before, after] = [checkSources(files, [], source), checkSources(files, [naiveOverloads], source)];
    assert.deepEqual(
      newDiagnostics(before.diagnostics, after.diagnostics).map(({ line }) => line),
      [2],
    );
  });

  test("fails when a package was not really checked", () => {
    assert.throws(() => checkSources({}), /holds no source file/);
    assert.throws(() => checkSources({ "a.ts": "const = ;" }), /stopped early/);
    assert.throws(() => checkSources({ "a.ts": "" }, [join(root, "dist/absent.d.ts")]), /absent.d.ts is missing/);
  });

  test("fails when a package does not install", () => {
    assert.throws(
      () => install(scratch(), { absent: "file:./absent.tgz" }),
      /Not installed at the pinned version: absent/,
    );
  });

  test("accepts an error only at its place and with the entry that causes it", () => {
    const error = {
      file: join(sourceOf("immer"), "plugins/mapset.ts"),
      line: 242,
      column: 1,
      code: "TS2416",
      message: "",
    };
    assert.match(reasonFor("immer", ["global", "set-has"], error) ?? "", /overrides `has`/);
    assert.equal(reasonFor("immer", ["global"], error), undefined);
    assert.equal(reasonFor("immer", ["global", "set-has"], { ...error, line: 243 }), undefined);
  });

  test("finds declarations that make a package's types dearer, and a package that is not there", () => {
    const folder = scratch();
    writeFiles(folder, {
      "none.d.ts": "",
      "dear.d.ts": "interface Array<T> { other?: { [Key in keyof T]: [T[Key], Key] }[keyof T] }",
    });
    const main = Array.from(
      { length: 100 },
      (_, at) => `export const v${at} = [{ k${at}: 1 }] satisfies { other?: {}; length: number };`,
    ).join("\n");
    const isOver = (name: string) => {
      const costsWith = (code: string) => costsOf(newest, folder, code, [join(folder, name)]);
      return isOverBudget(costsWith(main), costsWith("export {};"));
    };
    assert.equal(isOver("dear.d.ts"), true);
    assert.equal(isOver("none.d.ts"), false);
    assert.throws(() => costsOf(newest, folder, 'export * from "absent";', []), /does not compile without the pack/);
  });

  test("plants a read under a wrong key in place of a constant first, and moves no line", () => {
    const text = "function View(icon) {\nuse(icon);\nconst Icon = icon;\nreturn <Icon />;\n}";
    const [places = []] = placesByFunction(ts.createSourceFile("a.tsx", text, ts.ScriptTarget.Latest, true));
    assert.deepEqual(
      places.map(({ value }) => value.getText()),
      ["icon", "use", "icon"],
    );
    assert.deepEqual(planted(text, places.slice(0, 1)).split("\n").slice(2), [
      "const planted = plantedMapOf(icon); if (!planted.has(plantedRight)) throw planted; const Icon = planted.get(plantedWrong);",
      "return <Icon />;",
      "}",
    ]);
  });

  test("finds a name that the plugin binds otherwise than the scope manager", () => {
    const agreed = "type Id = 1; export type { Id }; const a = 1; export const f = (a) => a;";
    assert.deepEqual(compareNames(agreed, "a.ts"), { names: 4, differences: [] });
    // The plugin sees no use of a name in `import b = N.a`.
    const alias = "namespace N { export const a = 1; }\nimport b = N.a;\nb;";
    assert.deepEqual(compareNames(alias, "a.ts").differences, ["a.ts:2 `N`"]);
  });

  test("refuses a package that is not in its list", () => {
    const { status, output } = exec(root, process.execPath, ...script("corpus"), "left-pad");
    assert.equal(status, 1);
    assert.match(output, /left-pad is not in the list/);
  });
});
