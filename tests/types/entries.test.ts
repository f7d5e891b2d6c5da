// Every place that lists the entries must agree with scripts/lib/project.ts. docs/development.md says how to add one.
import assert from "node:assert/strict";
import { sep } from "node:path";
import { test } from "node:test";
import { baseEntries, entries, specifier } from "../../scripts/lib/project";
import { filesIn, textOf } from "../docs/pages";
import { main } from "./support/type-runs";

const manifest = JSON.parse(textOf("package.json")) as { exports: object; typesVersions: { "*": object } };
const fileOf = (entry: string) => `./dist/parts/${entry}.d.ts`;
const named = entries.filter((entry) => entry !== "global");

function namesIn(folder: string, suffix: string) {
  return filesIn(folder, /\.ts$/)
    .filter((file) => file.endsWith(suffix))
    .map((file) => file.slice(folder.length + 1, -suffix.length).replaceAll(sep, "/"))
    .sort();
}

test("every file at the top of types/ is an entry", () => {
  assert.deepEqual(
    namesIn("types", ".ts").filter((name) => !name.includes("/")),
    entries.toSorted(),
  );
});

test("every entry has a file in tests-d/, and every file there is run", () => {
  const run = new Set(Object.values(main).flatMap(({ tests }) => tests));
  assert.deepEqual(namesIn("tests-d", ".test-d.ts"), [...run].sort());
  assert.deepEqual(
    entries.filter((entry) => !run.has(entry)),
    [],
  );
});

test("exports names every entry, and no other", () => {
  const targetOf = (entry: string) => ({ types: fileOf(entry), default: "./dist/empty.js" });
  assert.deepEqual(manifest.exports, {
    ".": targetOf("global"),
    ...Object.fromEntries(named.map((entry) => [`./${entry}`, targetOf(entry)])),
    "./eslint": { types: "./dist/eslint/index.d.ts", default: "./dist/eslint/index.js" },
    "./package.json": "./package.json",
  });
});

test("typesVersions names every entry, and no other", () => {
  assert.deepEqual(manifest.typesVersions["*"], {
    ...Object.fromEntries(named.map((entry) => [entry, [fileOf(entry)]])),
    eslint: ["./dist/eslint/index.d.ts"],
  });
});

test("the manual names the parts of the default entry, and has a row and a section for every add-on", () => {
  for (const entry of baseEntries) assert.ok(textOf("docs/setup.md").includes(`\`${specifier(entry)}\``), entry);
  const addOns = named.filter((entry) => !baseEntries.some((base) => base === entry)).sort();
  for (const place of [/(?<=^\| \[`)[\w-]+/gm, /(?<=^## `)[\w-]+/gm])
    assert.deepEqual(textOf("docs/add-ons.md").match(place)?.sort(), addOns);
});
