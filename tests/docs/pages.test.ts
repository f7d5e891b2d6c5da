import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/lib/project";
import { help } from "../../tools/command/options";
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

test("the pages that ship link to none that does not", () => {
  const { files } = JSON.parse(textOf("package.json")) as { files: string[] };
  const leftOut = files.filter((file) => file.startsWith("!")).map((file) => basename(file));
  const shipped = pages.filter((page) => !leftOut.includes(basename(page)));
  const linksOut = (page: string) => leftOut.some((other) => new RegExp(`\\]\\([./\\w]*${other}`).test(textOf(page)));
  assert.equal(leftOut.length, 3);
  assert.deepEqual(shipped.filter(linksOut), []);
});

test("nor do the declarations", () => {
  assert.deepEqual(
    filesIn("dist", /\.d\.[cm]?ts$/).filter((file) => /docs\/(development|tools|types)\.md/.test(textOf(file))),
    [],
  );
});

test("the command's page has each option that --help has", () => {
  const missing = help.match(/--[a-z]+/g)?.filter((option) => !textOf("docs/adopting.md").includes(`\`${option}`));
  assert.deepEqual(missing, []);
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
