// The plugin under oxlint, and the processes of TypeScript 7. The cases of the rules themselves are in rules.test.ts.
import assert from "node:assert/strict";
import processes from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { describe, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { restart } from "../../tools/eslint/projects/workspace";
import { newest, packageOf } from "../../scripts/lib/compilers";
import { link, linkedProject } from "../../scripts/lib/consumer";
import { writeFiles } from "../../scripts/lib/files";
import { oxlint, oxlintConfig } from "../../scripts/lib/oxlint";
import { root } from "../../scripts/lib/project";
import { exec, succeed } from "../../scripts/lib/run";
import { brief, lintText, reads, tsconfig, withPack } from "./layouts";

const [right = "", wrong = ""] = reads().split("\n");
const config = oxlintConfig(["proven-get"]);
const places = (directory: string, files: Record<string, string>) =>
  oxlint(directory, { ...config, ...files }).map((report) => `${report.file}:${brief(report)}`);

/** Notes each process that a run starts, in a folder whose changes the rule does not watch. */
const spy = `const processes = require("node:child_process"), { spawn } = processes;
processes.spawn = (...words) => { const child = spawn(...words); require("node:fs").appendFileSync("node_modules/started", child.pid + "\\n"); return child; };
require("node:module").syncBuiltinESMExports();`;

function started(directory: string, files: Record<string, string>) {
  writeFiles(directory, { ...config, ...files, "spy.cjs": spy, "tsconfig.json": tsconfig(withPack) });
  succeed(directory, process.execPath, "--require", "./spy.cjs", join(root, "node_modules/oxlint/bin/oxlint"), "src");
  const log = join(directory, "node_modules/started");
  return existsSync(log) ? readFileSync(log, "utf8").trim().split("\n").map(Number) : [];
}

function isRunning(pid: number) {
  const stat = `/proc/${pid}/stat`;
  // A process that has ended stays listed until its new parent has noticed.
  if (existsSync("/proc")) return existsSync(stat) && !/\) Z /.test(readFileSync(stat, "utf8"));
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

const script = (code: string, attributes = "") => `<script ${attributes} lang="ts">\n${code}\n</script>`;
const unexported = (code: string) => code.replaceAll("export ", "");
const components = {
  "src/Plain.vue": `<template><p /></template>\n${script(unexported(reads()), 'setup generic="T extends Array<1>"')}`,
  "src/Any.vue": script(unexported(reads("m", "m: any, ")), "setup"),
  "src/Imports.vue": script(`${unexported(reads("m", ""))}\nimport { m } from "./store";`, "setup"),
  "src/Two.svelte": `${script("const m = new Map<string, { n: number }>();", "module")}\n${script(unexported(reads("m", "")))}`,
  // Only the framework's checker knows the type of `data`.
  "src/+page.svelte": script(
    `${unexported(reads("data.m", ""))}\ndeclare function $props(): any; let { data } = $props();`,
  ),
  // The template, which oxlint does not show, may use `found`.
  "src/Shown.vue": script(
    'import { m } from "./store"; const a = String(), b = String();\nif (!m.has(a)) throw a;\nconst found = m.get(b);',
    "setup",
  ),
  "src/store.ts": "export const m = new Map<string, { n: number }>();",
};

for (const typescript of ["typescript-5.9", "typescript-7.0", packageOf(newest)]) {
  test(`${typescript}: each file and each script of a component gets its types, whatever its text`, () => {
    const lines = ["// größer 😀😀", `/* 日本語 */ ${right}`, `/* 😀 */ ${wrong.replace("b1", "läse")}`];
    const found = places(linkedProject(typescript), {
      "tsconfig.json": JSON.stringify({
        files: [],
        references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.app.json" }],
      }),
      "tsconfig.app.json": tsconfig(withPack, { include: ["src"] }),
      "tsconfig.node.json": tsconfig([], { include: ["vite.config.ts"] }),
      "vite.config.ts": wrong.replace(").n", ")!.n"),
      "src/bom.ts": `\uFEFF${lines.join("\n")}`,
      "src/crlf.tsx": lines.join("\r\n"),
      "src/über both.mts": `\uFEFF${lines.join("\r\n")}`,
      ...components,
    });
    assert.deepEqual(found, [
      "src/+page.svelte:3 a type of `data.m` or of its check could not be resolved",
      "src/bom.ts:3",
      "src/crlf.tsx:3",
      "src/Imports.vue:3",
      "src/Plain.vue:4",
      "src/Shown.vue:4",
      "src/Two.svelte:6",
      "src/über both.mts:3",
    ]);
  });
}

for (const typescript of ["typescript-7.0", packageOf(newest)]) {
  describe(typescript, () => {
    test("the compiler starts once, and ends with the linter", async () => {
      const ids = started(linkedProject(typescript), { "src/a.ts": right, "src/b.ts": right });
      assert.equal(ids.length, 1);
      for (let tries = 0; tries < 100 && ids.some(isRunning); tries++) await setTimeout(50);
      assert.deepEqual(ids.filter(isRunning), []);
    });

    test("under ESLint, none starts for a result that is handled on the spot", (t) => {
      const directory = linkedProject(typescript);
      const text = 'export const page = (query: URLSearchParams) => query.get("page") ?? "1";';
      writeFiles(directory, { "tsconfig.json": tsconfig(withPack), "a.ts": text });
      const spawn = t.mock.method(processes, "spawn");
      syncBuiltinESMExports();
      assert.deepEqual(lintText(directory, "a.ts", text), []);
      assert.equal(spawn.mock.callCount(), 0);
    });

    test("a compiler that dies is started again", (t) => {
      const directory = linkedProject(typescript);
      writeFiles(directory, { "tsconfig.json": tsconfig(withPack), "a.ts": reads(), "b.ts": reads() });
      const spawn = t.mock.method(processes, "spawn");
      syncBuiltinESMExports();
      t.after(restart);
      assert.deepEqual(lintText(directory, "a.ts", reads()), ["2"]);
      spawn.mock.calls[0]?.result?.kill("SIGKILL");
      assert.deepEqual(lintText(directory, "b.ts", reads()), ["2"]);
      assert.equal(spawn.mock.callCount(), 2);
    });
  });
}

test("TypeScript 7 passes over no file in which it may have missed a check", () => {
  const guarded = wrong.replace("m.has(a)", "knows(m, a)");
  const found = places(linkedProject(packageOf(newest)), {
    "tsconfig.json": tsconfig(withPack, { exclude: ["own"] }),
    "ids.ts": 'export type { Id } from "absent";',
    "key.ts": `${wrong.replaceAll("a: string", "a: Id")} import type { Id } from "./ids";`,
    "guard.ts": `${guarded} import { knows } from "absent";`,
    "knows.ts": "export const knows = (m: Map<string, { n: number }>, key: string) => m.has(key);",
    "imported.ts": `${guarded} import { knows } from "./knows";`,
    "own/tsconfig.json": tsconfig([]),
    "own/a.mts": wrong,
  });
  assert.deepEqual(
    found.map((each) => each.split(" ").slice(0, 3).join(" ")),
    [
      "guard.ts:1No `m.has(b)` comes",
      "imported.ts:1No `m.has(b)` comes",
      "key.ts:1 a type",
      "own/a.mts:1 the tsconfig",
    ],
  );
});

test("under Bun, TypeScript 7 is not started, and each report says why", () => {
  const directory = linkedProject(packageOf(newest));
  writeFiles(directory, {
    ...config,
    "tsconfig.json": tsconfig(withPack),
    "a.ts": reads(),
    "bun.cjs": 'process.versions.bun = "1.5.0";',
  });
  const { stdout } = exec(
    directory,
    process.execPath,
    "--require",
    "./bun.cjs",
    join(root, "node_modules/oxlint/bin/oxlint"),
    "a.ts",
  );
  assert.match(stdout, /does not prove `b`.* under Bun only TypeScript 5 and 6 can be asked/);
});

test("no compiler starts for files without a call of `get`", () => {
  assert.deepEqual(started(linkedProject(packageOf(newest)), { "src/a.ts": "export const get = 1; // get it" }), []);
});

for (const [name, manifest] of Object.entries({
  "one that is too old": '{ "name": "typescript", "version": "4.9.5" }',
  "the stand-in for typescript-eslint": '{ "name": "@typescript/typescript6", "version": "6.0.3" }',
})) {
  test(`TypeScript 7 is found under an alias beside ${name}`, () => {
    const directory = linkedProject();
    link(directory, "typescript-7", join(root, "node_modules", packageOf(newest)));
    const files = {
      "node_modules/typescript/package.json": manifest,
      "tsconfig.json": tsconfig(withPack),
      "a.ts": reads(),
    };
    assert.deepEqual(places(directory, files), ["a.ts:2"]);
  });
}

for (const [name, files, reason] of [
  ["no TypeScript", {}, /no TypeScript 5.4 or later is installed/],
  [
    "a TypeScript 7 that does not load",
    {
      "node_modules/typescript/package.json":
        '{ "version": "7.9.0", "exports": { "./package.json": "./package.json", "./sync": "./absent.js" } }',
    },
    /TypeScript did not answer/,
  ],
] as const) {
  test(`with ${name}, each wrong key says so, whichever file is disabled`, () => {
    const sources = { "a.ts": `/* eslint-disable */ ${reads()}`, "b.ts": reads(), "c.ts": reads(), "d.ts": right };
    const found = places(linkedProject(), { "tsconfig.json": tsconfig(withPack), ...sources, ...files });
    assert.deepEqual(
      found.map((each) => each.split(" ")[0]),
      ["b.ts:2", "c.ts:2"],
    );
    for (const each of found) assert.match(each, reason);
  });
}
