import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { newest, versions, type Version } from "../../scripts/lib/compilers";
import { consumerOf, freshCopy, lend, pack } from "../../scripts/lib/consumer";
import { exec, succeed } from "../../scripts/lib/run";
import { scratch, writeFiles } from "../../scripts/lib/files";
import { entries, entriesWithLists, root, specifier } from "../../scripts/lib/project";
import { errorsOf } from "../support/errors";
import { commitAll } from "../support/git";

const tarball = pack();
const app = consumerOf(tarball);
const installed = readdirSync(join(app, "node_modules")).filter((name) => !name.startsWith("."));
const globalFile = readFileSync(join(app, "node_modules/keyed-types/dist/global.d.ts"), "utf8");
lend(app, "@total-typescript/ts-reset");

/** Each line after the first needs one of the three base entries. */
const usesBase = `export const map = new Map<string, number>(), size = { width: 4 }, text: string = "";
if (map.has("a")) map.get("a").toFixed();
for (const key of Object.keys(size)) size[key]++;
if (Object.hasOwn(size, text)) size[text]++;
`;
const usesAll = `${usesBase}
if (map.has(text)) map.get(text).toFixed();
export const stock: Keyed.Dictionary<number> = {};
if (new Set(["a"] as const).has(text)) text satisfies "a";
if (size.hasOwnProperty(text)) size[text]++;
Object.fromEntries([["a", 1], ["b", ""]]).b.trim();
export const read = <T extends object>(source: T) => Object.keys(source).map((key) => source[key]);
if ((["a"] as const).includes(text)) text satisfies "a";`;

const specifiers = entries.map(specifier);
const withLists = entriesWithLists.map(specifier);
const imports = specifiers.map((name) => `import "${name}";`).join("\n");
const references = specifiers.map((name) => `/// <reference types="${name}" />`).join("\n");

function errors(version: Version, sources: Record<string, string>, options = {}, directory = app) {
  return errorsOf(version, [], sources, options, directory);
}

for (const version of versions) {
  describe(`TypeScript ${version}`, () => {
    const compiles = (name: string, sources: Record<string, string>, options = {}) => {
      test(name, () => assert.deepEqual(errors(version, sources, options), []));
    };

    test("installing without opting in changes nothing", () => {
      const places = errors(version, { "main.ts": usesBase }, { types: undefined }).map((error) => error.split(" ")[0]);
      assert.deepEqual(places, ["main.ts:2", "main.ts:3", "main.ts:4"]);
    });

    compiles("a types entry", { "main.ts": usesBase }, { types: ["keyed-types"] });
    compiles("a triple-slash reference", { "env.d.ts": '/// <reference types="keyed-types" />', "main.ts": usesBase });
    compiles(
      "a file of references, with typeRoots",
      { "src/keyed.d.ts": references, "main.ts": usesAll },
      { types: undefined, typeRoots: ["./typings"] },
    );
    compiles("a copied file", { "global.d.ts": globalFile, "main.ts": usesBase });
    compiles(
      "a copied file beside the package",
      { "global.d.ts": globalFile, "main.ts": usesAll },
      { types: specifiers },
    );
    compiles(
      "checked JavaScript",
      {
        "main.js": usesBase
          .replace("new Map<string, number>()", 'new Map([["b", 1]])')
          .replace('text: string = ""', "text = String()"),
      },
      { types: ["keyed-types"], allowJs: true, checkJs: true },
    );

    const resolutions = [
      { module: "nodenext", moduleResolution: "nodenext" },
      { module: "esnext", moduleResolution: "bundler" },
      ...(version < "7"
        ? [{ module: "commonjs", moduleResolution: "node10", ignoreDeprecations: `${version[0]}.0` }]
        : []),
    ];
    for (const options of resolutions) {
      const name = `${options.moduleResolution} finds every entry by`;
      compiles(`${name} types`, { "main.ts": usesAll }, { ...options, types: specifiers });
      compiles(`${name} reference`, { "main.cts": `${references}\n${usesAll}` }, options);
      compiles(`${name} import`, { "main.mts": `${imports}\n${usesAll}` }, options);
    }

    for (const types of [
      ["@total-typescript/ts-reset", ...specifiers],
      [...specifiers, "@total-typescript/ts-reset"],
    ]) {
      const usesReset = "[1, undefined].filter(Boolean) satisfies number[];";
      compiles(`beside ts-reset, ${types[0]} first`, { "main.ts": `${usesAll}\n${usesReset}` }, { types });
    }

    test("declaration: true can spell a method that is exported", () => {
      const main = `export const map = new Map<string, number>(), list = Object.keys({ a: 1 });
        export const { keys, values, entries, hasOwn, fromEntries } = Object, { includes, toSorted } = list;
        export const has = map.has.bind(map), get = map.has("a") ? map.get : undefined, search = [""].includes;`;
      for (const types of [withLists, specifiers]) {
        const options = { types, noEmit: false, declaration: true, rootDir: ".", outDir: "out" };
        assert.deepEqual(errors(version, { "main.ts": main }, options), []);
      }
    });

    test("declaration: true spells hasOwn in a few lines", () => {
      const options = { types: ["keyed-types"], noEmit: false, declaration: true, rootDir: ".", outDir: "out" };
      assert.deepEqual(errors(version, { "main.ts": "export const hasOwn = Object.hasOwn;" }, options), []);
      const { length } = readFileSync(join(app, "out/main.d.ts"), "utf8");
      assert.ok(length < 3000, `${length} characters`);
    });

    test("declaration: true names only global types", () => {
      const exported = `export const keys = Object.keys(size), entries = Object.entries(size);
        export const checked = (m: Map<string, number>) => (m.has("a") ? m : undefined);
        export const owner = (o: { run(): void } | { w: 1 }) => (Object.hasOwn(o, "run") ? o : undefined);
        export const probed = (o: object) => (Object.hasOwn(o, "a") ? o : undefined);
        export const made = Object.fromEntries([["a", 1]]);`;
      const results = [
        [withLists, /keys: Keyed\.Keys<"width">, entries: Keyed\.Entries<\["width", number\]>/],
        [specifiers, /keys: "width"\[\], entries: \["width", number\]\[\]/],
      ] as const;
      for (const [types, spelled] of results) {
        const options = { types, noEmit: false, declaration: true, rootDir: ".", outDir: "out" };
        assert.deepEqual(errors(version, { "main.ts": usesBase + exported }, options), []);
        const emitted = readFileSync(join(app, "out/main.d.ts"), "utf8");
        assert.match(emitted, spelled);
        assert.match(emitted, /Keyed\.Proof<"a", number> & Map<string, number>/);
        assert.doesNotMatch(emitted, /import|\bany\b|infer/);
      }
    });
  });
}

test("the package brings no other with it", () => assert.deepEqual(installed, ["keyed-types"]));

test("packing never changes package.json, also where it fails", () => {
  const copy = freshCopy();
  succeed(copy, "npm", "pkg", "set", "scripts.build=exit 0");
  const manifest = () => readFileSync(join(copy, "package.json"), "utf8");
  const before = manifest();
  const [{ name }] = JSON.parse(succeed(copy, "npm", "pack", "--json", "--foreground-scripts=false")) as [
    { name: string },
  ];
  assert.deepEqual([name, manifest()], ["keyed-types", before]);
  assert.notEqual(exec(copy, "npm", "pack", "--pack-destination", "absent").status, 0);
  assert.equal(manifest(), before);
});

test("npx finds the command", () => {
  assert.match(succeed(app, "npx", "--no-install", "keyed-types", "--version"), /^\d+\.\d+\.\d+/);
});

test("the page of each rule ships where its link leads, and the contributors' pages do not ship", () => {
  const print = 'JSON.stringify(Object.values(require("keyed-types/eslint").rules).map((rule) => rule.meta.docs.url))';
  const pages = (JSON.parse(succeed(app, process.execPath, "-p", print)) as string[]).map((url) => fileURLToPath(url));
  assert.deepEqual(
    pages.map((page) => readFileSync(page, "utf8").split("\n")[0]),
    ["# `proven-get`", "# `proven-assertion`", "# `needless-cast`"],
  );
  const shipped = readdirSync(join(app, "node_modules/keyed-types/docs"));
  assert.deepEqual(
    readdirSync(join(root, "docs")).filter((page) => !shipped.includes(page)),
    ["development.md", "tools.md", "types.md"],
  );
});

test("an older ESLint does not keep a project from installing the types", () => {
  const older = scratch(tmpdir());
  writeFiles(older, { "package.json": '{ "name": "eslint", "version": "8.57.0" }' });
  const directory = consumerOf(older);
  succeed(directory, "npm", "install", "--offline", "--no-audit", tarball);
  assert.deepEqual(errors(newest, { "main.ts": usesBase }, { types: ["keyed-types"] }, directory), []);
});

test("every entry loads at run time, as ESM and as CommonJS", () => {
  const requires = specifiers.map((name) => `require("${name}");`).join("\n");
  writeFiles(app, { "run.mjs": `${imports}\nconsole.log("ran")`, "run.cjs": `${requires}\nconsole.log("ran")` });
  for (const file of ["run.mjs", "run.cjs"]) assert.equal(succeed(app, process.execPath, file), "ran\n");
});

test("the plugin loads without ESLint, and has the named exports that its types promise", () => {
  writeFiles(app, {
    "plugin.mjs": 'import keyed, { configs } from "keyed-types/eslint"; console.log(configs === keyed.configs)',
  });
  assert.equal(succeed(app, process.execPath, "plugin.mjs"), "true\n");
});

test("publint and arethetypeswrong accept the tarball", () => {
  assert.match(succeed(root, "npx", "publint", "run", tarball, "--strict"), /All good/);
  assert.match(succeed(root, "npx", "attw", tarball), /No problems found/);
});

test("an install from a git URL builds the package", () => {
  const repository = freshCopy();
  commitAll(repository);
  const directory = consumerOf(`git+${pathToFileURL(repository).href}`);
  assert.deepEqual(errors("6.0", { "main.ts": usesAll }, { types: specifiers }, directory), []);
});
