// The templates of Vue, Svelte and Angular. `npm run stacks` lints the same components as their frameworks set it up.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { after, describe, test } from "node:test";
import * as angularParser from "@angular-eslint/template-parser";
import * as angular22Parser from "angular-template-parser-22";
import { Linter } from "eslint";
import { parser } from "typescript-eslint";
import plugin from "../../tools/eslint";
import { restart } from "../../tools/eslint/projects/workspace";
import { newest, packageOf } from "../../scripts/lib/compilers";
import { lend, linkedProject } from "../../scripts/lib/consumer";
import { writeFiles } from "../../scripts/lib/files";
import { root } from "../../scripts/lib/project";
import { frameworks } from "./cases/template-cases";
import { brief, tsconfig, withPack } from "./layouts";

after(restart);
const directory = linkedProject(packageOf(newest));
lend(directory, "vue", "svelte");
writeFiles(directory, {
  "tsconfig.json": tsconfig([...withPack, "svelte"], {}, { lib: ["es2023", "dom"] }),
  "main.ts": "",
});

async function reportsOn(file: string, text: string, given?: object) {
  const parsers: Record<string, () => Promise<object> | object> = {
    ".vue": () => import("vue-eslint-parser"),
    ".svelte": () => import("svelte-eslint-parser"),
    ".html": () => (file.includes(".22.") ? angular22Parser : angularParser),
    ".astro": () => import("astro-eslint-parser"),
  };
  const languageOptions = { parser: given ?? (await parsers[extname(file)]?.()), parserOptions: { parser } };
  const configs = [plugin.configs.recommended, { files: [file], languageOptions } as Linter.Config];
  return new Linter({ cwd: directory }).verify(text, configs, join(directory, file));
}

describe("a component of the stacks gets the reports that are marked in it", () => {
  for (const path of [
    "vue/src/narrows.vue",
    "vue/src/narrows.guards.vue",
    "svelte/src/narrows.svelte",
    "angular/src/app/ages.html",
  ]) {
    test(path, async () => {
      const text = readFileSync(join(root, "scripts/stacks/projects", path), "utf8");
      const marked = text
        .split("\n")
        .flatMap((line, index) => (line.includes("REPORT") ? `${index + 1} keyed-types/proven-get` : []));
      const found = await reportsOn(`whole${extname(path)}`, text);
      assert.deepEqual(
        found.map(({ line, ruleId }) => `${line} ${ruleId}`),
        marked,
      );
    });
  }
});

for (const { file, component, valid, invalid } of frameworks) {
  describe(file, () => {
    const messagesFor = async (markup: string) =>
      (await reportsOn(file, component(markup))).map(({ message }) => message);
    for (const [name, markup] of Object.entries(valid))
      test(`accepts ${name}`, async () => assert.deepEqual(await messagesFor(markup), []));
    for (const [name, markup] of Object.entries(invalid)) {
      test(`reports ${name}`, async () => {
        const text = component(markup);
        const [found, ...others] = await reportsOn(file, text);
        assert.match(found?.message ?? "", /^(No )?`[\w.]+\.has\(/);
        assert.match(text.slice((found?.column ?? 0) - 1), /^\w+\.get\(/);
        assert.deepEqual(others, []);
      });
    }
  });
}

test("the report of an outro says why the check does not count", async () => {
  const [found] = await reportsOn("out.svelte", "{#if m.has(a)}<p out:fade={m.get(a).ms}></p>{/if}");
  assert.match(found?.message ?? "", /^`m.has\(a\)` may no longer hold: this code can run after its block is gone/);
});

describe("what a later framework brings is checked without the checks of its block", () => {
  /** A parser that changes each object of the tree that it can. */
  function changed(parser: { parseForESLint: (...words: never[]) => { ast: object } }, change: (node: never) => void) {
    return {
      parseForESLint(...words: never[]) {
        const parsed = parser.parseForESLint(...words);
        const objects = new Set<object>([parsed.ast]);
        for (const each of objects)
          for (const value of Object.values(each)) if (typeof value === "object" && value) objects.add(value as object);
        for (const each of objects) change(each as never);
        return parsed;
      },
    };
  }
  const messagesOn = async (file: string, text: string, parser?: object) =>
    (await reportsOn(file, text, parser)).map(({ messageId }) => messageId);

  test("a directive of Svelte", async () => {
    const text = "{#if m.has(a)}<p use:tip={m.get(a).name}></p>{/if}";
    const later = changed(await import("svelte-eslint-parser"), (node: { kind?: string }) => {
      if (node.kind === "Action") node.kind = "Later";
    });
    assert.deepEqual(await messagesOn("a.svelte", text), []);
    assert.deepEqual(await messagesOn("a.svelte", text, later), ["leaving"]);
  });

  test("a block of Angular, whose own expression is read too", async () => {
    const text = "@if (m.has(a)) { @boundary {} @error (when m.get(a).name) { {{ m.get(a).name }} } }";
    class LaterBlock {}
    const later = changed(angular22Parser, (node: object) => {
      if (node.constructor?.name === "BoundaryErrorBlock") Object.setPrototypeOf(node, LaterBlock.prototype);
    });
    assert.deepEqual(await messagesOn("a.22.html", text), []);
    assert.deepEqual(await messagesOn("a.html", text, later), ["leaving", "leaving"]);
  });
});

test("a name that cannot be followed into the script is taken for a map, and the report says so", async () => {
  const [found] = await reportsOn("unknown.vue", '<template><p v-if="m.has(a)">{{ m.get(b).name }}</p></template>');
  assert.match(found?.message ?? "", /the type of `m` could not be followed into the script/);
});

test("the cast in a handler starts no new statement", async () => {
  const text = '<template><p v-if="m.has(a)" @click="m.get(b).name.trim()" /></template><script lang="ts"></script>';
  const [found] = await reportsOn("cast.vue", text);
  assert.equal(found?.suggestions?.[0]?.fix.text, "(m.get(b) as ReturnType<typeof m.get> | undefined)");
});

test("an Astro component has types in its front matter, whose checks hold in its template", async () => {
  const lines = [
    "---",
    "const m = new Map<string, { name: string }>(), [a, b] = [String(1), String(2)], query = new URLSearchParams();",
    "if (!m.has(a) || !query.has(a)) throw new Error(query.get(b)!.trim());",
    "const name = m.get(b).name; // REPORT",
    "---",
    "<!doctype html><!-- A comment. -->",
    "<p {name} title=`${m.get(a).name}`>{m.get(a).name} {query.get(b)!.trim()}</p>",
    "<p>{m.get(b).name}</p> <!-- REPORT -->",
    "<Card user={m.get(b)} /> <!-- REPORT -->",
    "{m.has(b) && <p>{m.get(b).name}</p>}",
    "{[a + b].map((b) => m.has(a) && <p>{m.get(b).name}</p>)} <!-- REPORT -->",
    "<style>p { color: red }</style>",
  ];
  const found = await reportsOn("Page.astro", lines.join("\n"));
  assert.deepEqual(
    found.map(brief),
    lines.flatMap((line, index) => (line.includes("REPORT") ? `${index + 1}` : [])),
  );
});
