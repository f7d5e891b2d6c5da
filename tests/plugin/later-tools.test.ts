// What the rules do not know must not pass for safe: a new kind of node, or a compiler with another API.
import assert from "node:assert/strict";
import processes from "node:child_process";
import { createRequire, syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { after, describe, test } from "node:test";
import { parseForESLint, type ParserOptions } from "@typescript-eslint/parser";
import { restart } from "../../tools/eslint/projects/workspace";
import { nodesIn } from "../../tools/eslint/syntax";
import { newest, packageOf } from "../../scripts/lib/compilers";
import { linkedProject } from "../../scripts/lib/consumer";
import { writeFiles } from "../../scripts/lib/files";
import { oxlintConfig } from "../../scripts/lib/oxlint";
import { root } from "../../scripts/lib/project";
import { exec } from "../../scripts/lib/run";
import { lintText, reads, tsconfig, withPack } from "./layouts";

describe("a kind of node from a later parser", () => {
  after(restart);
  const directory = linkedProject(packageOf(newest));
  writeFiles(directory, { "tsconfig.json": tsconfig(withPack), "a.ts": "" });

  /** It takes `void` for an operator of a kind that no parser has today. */
  const parser = {
    parseForESLint(text: string, options: ParserOptions) {
      const parsed = parseForESLint(text, options);
      for (const node of nodesIn(parsed.ast))
        if ("operator" in node && node.operator === "void") Object.assign(node, { type: "LaterExpression" });
      return { ...parsed, visitorKeys: { ...parsed.visitorKeys, LaterExpression: ["argument"] } };
    },
  };
  const reportsOn = (body: string) =>
    lintText(directory, "a.ts", `export function f(m: Map<string, { n: 1 }>, a: string, b: string) { ${body} }`, {
      languageOptions: { parser },
    });

  for (const [name, body] of Object.entries({
    "between the check and the read": "if (m.has(a)) { void 1; m.get(a).n; }",
    "around the read": "if (m.has(a)) void m.get(a).n;",
    "in a callback that runs in between": "if (m.has(a)) { [1].forEach(() => void 1); m.get(a).n; }",
    "in a function that a call leads to": "const g = () => void 1, h = () => g(); if (m.has(a)) { h(); m.get(a).n; }",
    "around a use of the result": "if (m.has(a)) { const found = m.get(b); void found; }",
  })) {
    test(`${name} leaves it not checked`, () => {
      assert.match(reportsOn(body).join(), /^1`m.get\(.\)` was not checked: .* `LaterExpression` on line 1, [^`]*$/);
    });
  }

  test("a read that does not depend on it is checked as usual", () => {
    assert.deepEqual(reportsOn("const g = () => void 1; g(); void 1; if (m.has(a)) m.get(a).n; void 1;"), []);
    assert.deepEqual(reportsOn("if (m.has(a)) m.get(b).n; void 1;"), ["1"]);
    assert.deepEqual(reportsOn("void 1; m.get(a)?.n;"), []);
  });
});

test("a compiler that lacks a method has not answered, and is not started again", (t) => {
  const directory = linkedProject(packageOf(newest));
  writeFiles(directory, { "tsconfig.json": tsconfig(withPack), "a.ts": reads(), "b.ts": reads() });
  const { Checker } = createRequire(join(directory, "a.ts"))("typescript/sync") as { Checker: { prototype: object } };
  const method = Object.getOwnPropertyDescriptor(Checker.prototype, "getTypeOfSymbol") ?? assert.fail();
  Reflect.deleteProperty(Checker.prototype, "getTypeOfSymbol");
  t.after(() => Object.defineProperty(Checker.prototype, "getTypeOfSymbol", method));
  t.after(restart);
  const spawn = t.mock.method(processes, "spawn");
  syncBuiltinESMExports();
  for (const file of ["a.ts", "b.ts"])
    assert.deepEqual(lintText(directory, file, reads()), ["2 this TypeScript has no `getTypeOfSymbol`"]);
  assert.equal(spawn.mock.callCount(), 1);
});

test("NODE_DEBUG shows the config and the compiler of each file that has a `get`", () => {
  const directory = linkedProject(packageOf(newest));
  writeFiles(directory, {
    ...oxlintConfig(["proven-get", "proven-assertion"]),
    "app/tsconfig.json": tsconfig(withPack),
    "app/a.ts": reads(),
    "tools/tsconfig.json": tsconfig([]),
    "tools/b.ts": 'new Map().get("");',
    "lost.ts": reads(),
    "debug.cjs":
      'require("node:child_process").execFileSync(process.execPath, process.argv.slice(2), { env: { NODE_DEBUG: "keyed-types" }, stdio: "inherit" });',
  });
  const { output } = exec(directory, process.execPath, "debug.cjs", join(root, "node_modules/oxlint/bin/oxlint"));
  const lines = output.replaceAll(`${directory}/`, "").matchAll(/^KEYED-TYPES \d+: (.*)/gm);
  assert.deepEqual(Array.from(lines, ([, line]) => line?.replace(/\.\d+ \(.*\)|\. Add.*/, "")).sort(), [
    `app/a.ts: app/tsconfig.json, TypeScript ${newest}, dynamic-keys`,
    "lost.ts: no tsconfig.json was found",
    `tools/b.ts: tools/tsconfig.json, TypeScript ${newest}, nothing of the pack, or no strictNullChecks`,
  ]);
});
