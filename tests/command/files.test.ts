// Which files the command writes, and how.
import assert from "node:assert/strict";
import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { packageOf } from "../../scripts/lib/compilers";
import { writeFiles } from "../../scripts/lib/files";
import { succeed } from "../../scripts/lib/run";
import { versions } from "../support/compilers";
import { oneCast, projectOf, tsconfig, withCast, withoutCast } from "./project";

for (const version of versions) {
  test(`TypeScript ${version}: line ends, a BOM, any script and the file's mode stay`, () => {
    const saved = (code: string) => `\uFEFF${code}`.replaceAll("\n", "\r\n");
    const files = (head: string, line: string) => ({
      "src/a.ts": saved(`${head}// é 漢字 😀\n${line}`),
      "src/A.vue": saved(`<template>😀</template>\n<script lang="ts">\n${head}${line}</script>\n`),
    });
    const before = files('import type { Own } from "./own";\n', withCast.replace("Size", "Own"));
    const { directory, run, textOf } = projectOf(
      { ...oneCast, ...before, "src/own.ts": "export type Own = Size;" },
      packageOf(version),
    );
    chmodSync(join(directory, "src/a.ts"), 0o751);
    assert.equal(run("--write").status, 0);
    assert.deepEqual({ "src/a.ts": textOf("src/a.ts"), "src/A.vue": textOf("src/A.vue") }, files("", withoutCast));
    assert.equal(statSync(join(directory, "src/a.ts")).mode & 0o777, 0o751);
  });
}

test("it leaves alone what git ignores, what lies outside or behind a link, and what is not UTF-8, and says so", () => {
  const { directory, runIn, textOf } = projectOf({
    ...Object.fromEntries(Object.entries(oneCast).map(([name, text]) => [`app/${name}`, text])),
    ".gitignore": "node_modules\ngenerated.ts",
    "app/src/generated.ts": withCast,
    "app/src/b.ts": 'export * from "../../outside/b";',
    "outside/b.ts": withCast,
    "outside/c.ts": withCast,
  });
  symlinkSync(join(directory, "outside/c.ts"), join(directory, "app/src/linked.ts"));
  const latin = Buffer.from(`// é\n${withCast}`, "latin1");
  writeFileSync(join(directory, "app/src/latin.ts"), latin);
  succeed(directory, "git", "init", "--quiet");

  assert.deepEqual(runIn("app", ["--write"]).lines.slice(1), [
    "Left alone, since git ignores them, or they are in a submodule or a hidden folder: src/generated.ts.",
    "Left alone, since they are not UTF-8: src/latin.ts.",
    "Left alone, since they lie outside this folder, or behind a link: src/linked.ts, ../outside/b.ts.",
    "Deleted 1 cast in 1 file. No new type error.",
  ]);
  assert.deepEqual(["app/src/generated.ts", "outside/b.ts", "outside/c.ts"].map(textOf), [
    withCast,
    withCast,
    withCast,
  ]);
  assert.deepEqual(readFileSync(join(directory, "app/src/latin.ts")), latin);
});

test("it names a file with casts that no tsconfig includes", () => {
  const { run } = projectOf({ ...oneCast, "tsconfig.json": tsconfig({ include: ["src"] }), "scripts/b.ts": withCast });
  assert.ok(run().lines.includes("Not looked at, since no tsconfig here includes them: scripts/b.ts."));
});

/** Runs `--write` on two files, after some code that tampers with the command's main thread. */
function runAfter(code: string) {
  const project = projectOf({ ...oneCast, "src/b.ts": withCast });
  writeFiles(project.directory, {
    "before.cjs": `const fs = require("fs"), threads = require("worker_threads"); if (threads.isMainThread) { ${code} }`,
  });
  const result = project.runIn(".", ["--write"], { NODE_OPTIONS: "--require ./before.cjs" });
  assert.deepEqual(readdirSync(join(project.directory, "src")), ["a.ts", "b.ts", "keyed.d.ts"]);
  return { ...result, texts: ["src/a.ts", "src/b.ts"].map(project.textOf) };
}

test("a file that is saved during the run is left alone", () => {
  const { lines, texts } = runAfter(`const { Worker } = threads; let isSaved = false;
    threads.Worker = class extends Worker { constructor(...given) { super(...given);
      this.on("message", ({ findings }) => { if (findings && !isSaved) { isSaved = true; fs.appendFileSync("src/b.ts", "// saved"); } }); } };`);
  assert.deepEqual(texts, [withoutCast, `${withCast}// saved`]);
  assert.ok(lines.includes("Left alone, since they changed while the command ran: src/b.ts."));
});

for (const step of ["writeFileSync", "renameSync"]) {
  test(`if ${step} fails on the second file, neither changes`, () => {
    const { status, stderr, texts } = runAfter(
      `const own = fs.${step}; fs.${step} = (path, ...rest) => { if (path.includes("b.ts")) throw new Error("disk full"); own(path, ...rest); };`,
    );
    assert.deepEqual([status, texts], [1, [withCast, withCast]]);
    assert.match(stderr, /could not be written: disk full/);
  });
}

test("Ctrl-C during the writing waits for its end", () => {
  const { texts } = runAfter(
    'const own = fs.renameSync; fs.renameSync = (...given) => { process.kill(process.pid, "SIGINT"); own(...given); };',
  );
  assert.deepEqual(texts, [withoutCast, withoutCast]);
});
