// The rule with TypeScript 7 as its source of types. The cases of the rules themselves are in rules.test.ts.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { Linter } from "eslint";
import { parser } from "typescript-eslint";
import plugin from "../eslint";
import { strict } from "../scripts/lib/compilers";
import { link, linkedProject } from "../scripts/lib/consumer";
import { writeFiles } from "../scripts/lib/files";
import { oxlint, oxlintConfig } from "../scripts/lib/oxlint";
import { root } from "../scripts/lib/project";
import { succeed } from "../scripts/lib/run";

const tsconfig = (types: string[], rest = {}) =>
  JSON.stringify({ compilerOptions: { ...strict, skipLibCheck: true, types }, ...rest });
const withPack = ["keyed-types", "keyed-types/dynamic-keys"];
const read = (key: string) =>
  `export const read = (m: Map<string, number>, a: string, b: string) => m.has(a) && m.get(${key}) + b;`;
const config = oxlintConfig(["proven-get"]);
const places = (directory: string, files: Record<string, string>) =>
  oxlint(directory, { ...config, ...files }).map(
    ({ file, line, rule, message }) => `${file}:${line}${rule && message.includes("does not prove") ? "" : message}`,
  );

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

for (const typescript of ["typescript-7.0", "typescript-7.1"]) {
  describe(typescript, () => {
    test("each file gets the types of its own project", () => {
      const found = places(linkedProject(typescript), {
        "tsconfig.json": JSON.stringify({
          files: [],
          references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
        }),
        "tsconfig.app.json": tsconfig(withPack, { include: ["src"] }),
        "tsconfig.node.json": tsconfig([], { include: ["vite.config.ts"] }),
        "packages/a/tsconfig.json": `// A comment, with "references".\n${tsconfig(withPack, { files: ["main.ts"] })}`,
        "packages/a/main.ts": 'import "./x";',
        "packages/b/tsconfig.json": tsconfig([]),
        ...Object.fromEntries(
          [
            "src/a.ts",
            "src/b.tsx",
            "src/deep/c.mts",
            "vite.config.ts",
            "packages/a/x.ts",
            "packages/b/x.ts",
            "loose.ts",
          ].map((file) => [file, read("b")]),
        ),
      });
      assert.deepEqual(found, ["packages/a/x.ts:1", "src/a.ts:1", "src/b.tsx:1", "src/deep/c.mts:1"]);
    });

    test("a BOM, CRLF and text that is not ASCII shift nothing", () => {
      const lines = ["// größer 😀😀", `/* 日本語 */ ${read("a")}`, `/* 😀 */ ${read("b").replace("read", "läse")}`];
      const found = places(linkedProject(typescript), {
        "tsconfig.json": tsconfig(withPack),
        "bom.ts": `\uFEFF${lines.join("\n")}`,
        "crlf.ts": lines.join("\r\n"),
        "über both.ts": `\uFEFF${lines.join("\r\n")}`,
      });
      assert.deepEqual(found, ["bom.ts:3", "crlf.ts:3", "über both.ts:3"]);
    });

    test("a linter that keeps running sees unsaved text, and what changes on disk", async () => {
      const directory = linkedProject(typescript);
      const user = (key: string) =>
        `import { m } from "./store";\nexport const f = (a: string, b: string) => m.has(a) && m.get(${key}) + b;`;
      const store = (value: string) => ({ "store.ts": `export const m = new Map<string, ${value}>();` });
      writeFiles(directory, { "tsconfig.json": tsconfig(withPack), "main.ts": user("a"), ...store("number") });
      const lines = (text: string, file = "main.ts") =>
        new Linter({ cwd: directory })
          .verify(text, { ...plugin.configs.recommended, languageOptions: { parser } }, join(directory, file))
          .map(({ line }) => line);

      assert.deepEqual(lines(user("a")), []);
      await setTimeout(30);
      assert.deepEqual(lines(`\n\n${user("b")}`), [4]);
      assert.deepEqual(lines(user("a")), []);
      assert.deepEqual(lines(user("b")), [2]);
      writeFiles(directory, store("any"));
      assert.deepEqual(lines(user("b")), []);
      writeFiles(directory, { ...store("number"), "main.ts": `\n${user("b")}` });
      assert.deepEqual(lines(`\n${user("b")}`), [3]);
      writeFiles(directory, { "new.ts": user("b") });
      assert.deepEqual(lines(user("b"), "new.ts"), [2]);
      writeFiles(directory, { "tsconfig.json": tsconfig([]) });
      assert.deepEqual(lines(user("b")), []);
    });

    test("the compiler starts once, and ends with the linter", async () => {
      const processes = started(linkedProject(typescript), { "src/a.ts": read("a"), "src/b.ts": read("a") });
      assert.equal(processes.length, 1);
      for (let tries = 0; tries < 100 && processes.some(isRunning); tries++) await setTimeout(50);
      assert.deepEqual(processes.filter(isRunning), []);
    });
  });
}

test("no compiler starts for files without a call of `get`", () => {
  assert.deepEqual(started(linkedProject("typescript-7.1"), { "src/a.ts": "export const get = 1; // get it" }), []);
});

test("TypeScript 7 is found under an alias beside an older one", () => {
  const directory = linkedProject("typescript");
  link(directory, "typescript-7", join(root, "node_modules/typescript-7.1"));
  assert.deepEqual(places(directory, { "tsconfig.json": tsconfig(withPack), "a.ts": read("b") }), ["a.ts:1"]);
});

for (const [name, typescript, files, reason] of [
  ["TypeScript 6", "typescript", {}, /has TypeScript 6\.0\.\d+/],
  ["no TypeScript", undefined, {}, /has no TypeScript/],
  [
    "a TypeScript 7 that does not load",
    undefined,
    {
      "node_modules/typescript/package.json":
        '{ "version": "7.9.0", "exports": { "./package.json": "./package.json", "./sync": "./absent.js" } }',
    },
    /did not answer/,
  ],
] as const) {
  test(`with ${name}, one message says what to install`, () => {
    const sources = {
      "a.ts": read("a"),
      "b.ts": read("b"),
      "c.ts": "export {};",
      "d.vue": "<script>m.get(a)</script>",
    };
    const [only, ...others] = oxlint(linkedProject(typescript), {
      ...oxlintConfig(["proven-get", "proven-assertion"]),
      ...sources,
      ...files,
    });
    assert.deepEqual(others, []);
    assert.match(only?.message ?? "", reason);
    assert.match(only?.message ?? "", /^The rule could not run\..*npm install -D typescript@7/);
  });
}
