import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/lib/project";
import { filesIn, pages, textOf } from "./pages";

const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

test("every link leads to a page and a heading", () => {
  for (const page of pages) {
    for (const [link, path = "", anchor] of textOf(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      assert.ok(existsSync(join(root, target)), `${page}: ${link}`);
      const headings = textOf(target).match(/(?<=^#+ ).*/gm) ?? [];
      const anchors = headings.map(anchorOf);
      assert.ok(!anchor || anchors.includes(anchor), `${page}: ${link}`);
    }
  }
});

test("the manual names each error code that an example of a limit gives", () => {
  const codes = textOf("docs/limit-examples.md").match(/(?<=\/\/ )TS\d+/g) ?? assert.fail();
  assert.deepEqual(
    codes.filter((code) => !textOf("docs/limits.md").includes(code)),
    [],
  );
});

test("each of the rarer errors leads to an example", () => {
  const rows = textOf("docs/limits.md").match(/^\| \[?TS\d.*/gm) ?? assert.fail();
  assert.deepEqual(
    rows.filter((row) => !/^\| \[.*?\]\((limit-examples|overriding-has)\.md#/.test(row)),
    [],
  );
});

test("the README installs the tarball of this version", () => {
  const { version } = JSON.parse(textOf("package.json")) as { version: string };
  assert.ok(textOf("README.md").includes(`keyed-types-${version}.tgz`));
});

test("every package that the pack merges into is an optional peer, and is in the manual", () => {
  const { peerDependenciesMeta } = JSON.parse(textOf("package.json")) as { peerDependenciesMeta: object };
  const merged = filesIn("types/dependencies", /\.d\.ts$/).flatMap(
    (file) => textOf(file).match(/(?<=declare module ")(@[^/]+\/)?[^"/]+/g) ?? [],
  );
  assert.notEqual(merged.length, 0);
  for (const name of merged)
    assert.ok(name in peerDependenciesMeta && textOf("docs/overriding-has.md").includes(`\`${name}\``), name);
});
