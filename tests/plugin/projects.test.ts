// Which project a file gets its types from, and what the rule does when there is none.
import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { after, describe, test } from "node:test";
import { clearCaches } from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { parser } from "typescript-eslint";
import plugin from "../../tools/eslint";
import { projectsKeptOpen, proofs } from "../../tools/shared/compiler";
import { restart } from "../../tools/eslint/projects/workspace";
import { newest, packageOf } from "../../scripts/lib/compilers";
import { linkedProject } from "../../scripts/lib/consumer";
import { writeFiles } from "../../scripts/lib/files";
import { brief, lintText, reads, tsconfig, withPack } from "./layouts";

after(restart);

const references = withPack.map((name) => `/// <reference types="${name}" />`).join("\n");
const unresolved = "2 a type of `m` or of its check could not be resolved";
const refused = "2 the tsconfig that was found does not load `dynamic-keys`, and refuses this read";
/** The wrong key with a `!`, which compiles with and without the pack. */
const asserted = { "src/a.ts": reads().replaceAll(").n", ")!.n") };
const fromStore = (from: string) => `${reads("m", "")}\nimport { m } from "${from}";`;
const store = "export const m = new Map<string, { n: number }>();";

/** The other files of a project, and the reports on `src/a.ts`. */
type Layout = [name: string, files: Record<string, string>, reports: string[], linted?: string];

const layouts: Layout[] = [
  ["one config", { "tsconfig.json": tsconfig(withPack) }, ["2"]],
  ["a file of references", { "tsconfig.json": tsconfig([]), "src/keyed.d.ts": references }, ["2"]],
  [
    "a config that another refers to",
    {
      "tsconfig.json": '// A comment.\n{ "files": [], "references": [{ "path": "./configs/app.json" },], }',
      "configs/app.json": tsconfig(withPack, { include: ["../src"] }),
    },
    ["2"],
  ],
  [
    "only tsconfig.test.json lists the file",
    { "tsconfig.json": tsconfig(withPack, { files: ["b.ts"] }), "b.ts": "", "tsconfig.test.json": tsconfig(withPack) },
    ["2"],
  ],
  [
    "a jsconfig.json beside a tsconfig.json",
    {
      "tsconfig.json": tsconfig(withPack),
      "jsconfig.json": tsconfig(withPack, {}, { checkJs: true }),
      "src/a.js": `${reads().replace(/\(m: .*?\) =>/g, "(a = '', b = '') =>")}\nconst m = new Map([["", { n: 1 }]]);`,
    },
    ["2"],
    "src/a.js",
  ],
  [
    "only a config that nothing refers to loads the pack",
    { "tsconfig.json": tsconfig([]), "tsconfig.app.json": tsconfig(withPack) },
    ["2"],
  ],
  [
    "only one of two loads dynamic-keys",
    { "tsconfig.json": tsconfig(["keyed-types"]), "tsconfig.app.json": tsconfig(withPack) },
    ["2"],
  ],
  [
    "a strict config extends a loose one",
    {
      "tsconfig.json": tsconfig(withPack, {}, { strict: false }),
      "tsconfig.strict.json": '{ "extends": "./tsconfig.json", "compilerOptions": { "strict": true } }',
    },
    ["2"],
  ],
  [
    "a base from a package",
    {
      "tsconfig.json": '{ "extends": "@work/base", "include": ["src"] }',
      "node_modules/@work/base/tsconfig.json": tsconfig(withPack),
    },
    ["2"],
  ],
  [
    "a config imports the file",
    { "tsconfig.json": tsconfig(withPack, { files: ["b.ts"] }), "b.ts": 'import "./src/a";' },
    ["2"],
  ],

  // The config that is found refuses the read, so the project must be checked with another.
  ...Object.entries<Record<string, string>>({
    "the pack is loaded by a config in a hidden folder": {
      ".config/tsconfig.json": tsconfig(withPack, { include: ["../src"] }),
    },
    "the pack is loaded by a types entry that is not generated": { "tsconfig.json": tsconfig(["./generated/types"]) },
    "the pack is loaded by a project that is not built": {
      "tsconfig.json": tsconfig(
        [],
        { include: ["src"], references: [{ path: "./base" }] },
        { disableSourceOfProjectReferenceRedirect: true },
      ),
      "src/keyed.d.ts": 'import "../base/dist/index";',
      "base/tsconfig.json": tsconfig([], {}, { composite: true, noEmit: false, outDir: "dist" }),
      "base/index.ts": references,
    },
    "the pack is loaded by a package's types in the application that imports the file": {
      "web/tsconfig.json": tsconfig(["@work/types"]),
      "web/main.ts": 'import "../src/a";',
      "node_modules/@work/types/index.d.ts": references,
    },
    "only the default entry is found": { "tsconfig.json": tsconfig(["keyed-types"]) },
    "the result is stored, and refused at its use": {
      "src/a.ts": `// 😀 größer\nexport function f(m: Map<string, number>, a: string, b: string) { if (!m.has(a)) return 0; const n = m.get(b);\nreturn n + a.length; }`,
    },
  }).map(([name, files]): Layout => [name, { "tsconfig.json": tsconfig([]), ...files }, [refused]]),
  [
    "the same where no config lists the file",
    { "tsconfig.json": tsconfig([], { files: ["b.ts"] }), "b.ts": "" },
    ["2 no tsconfig includes this file"],
  ],

  ["no pack, and a read that compiles", { "tsconfig.json": tsconfig([]), ...asserted }, []],
  [
    "no pack, and a result whose type is inferred",
    { "tsconfig.json": tsconfig([]), "src/a.ts": reads().replaceAll(").n", ")") },
    [],
  ],
  [
    "no pack, and a refused read without a check",
    { "tsconfig.json": tsconfig([]), "src/a.ts": reads().replaceAll("m.has(a)", "a") },
    [],
  ],
  ["no dynamic-keys", { "tsconfig.json": tsconfig(["keyed-types"]), ...asserted }, []],
  ["no strictNullChecks", { "tsconfig.json": tsconfig(withPack, {}, { strict: false }) }, []],
  [
    "no pack, and no config lists the file",
    { "tsconfig.json": tsconfig([], { files: ["b.ts"] }), "b.ts": "", ...asserted },
    [],
  ],
  ["no pack, and a map that is not resolved", { "tsconfig.json": tsconfig([]), "src/a.ts": fromStore("./absent") }, []],
  ["a map of the type any", { "tsconfig.json": tsconfig(withPack), "src/a.ts": reads("m", "m: any, ") }, []],

  ["no config", {}, ["2 no tsconfig.json was found"]],
  ["a config that is no JSON", { "tsconfig.json": "{ nonsense" }, ["2 tsconfig.json cannot be read"]],
  [
    "a base that is not generated yet",
    { "tsconfig.json": '{ "extends": "./.kit/tsconfig.json" }' },
    ["2 .kit/tsconfig.json cannot be read"],
  ],
  [
    "no config lists the file",
    { "tsconfig.json": tsconfig(withPack, { files: ["b.ts"] }), "b.ts": "" },
    ["2 no tsconfig includes this file"],
  ],
  ...Object.entries({
    "a map from a package that is not built": fromStore("@work/store"),
    "a map from a component": fromStore("./Store.vue"),
    "values from a file that is not generated": `${reads("m", "m: Map<string, Row>, ")}\nimport type { Row } from "./generated";`,
    "a base class that is not resolved": `${reads("m", "m: Store, ")}\nimport { Base } from "absent"; class Store extends Base {}`,
    "a key that is not resolved": `${reads().replaceAll("a: string", "a: Id")}\nimport type { Id } from "absent";`,
    "a guard that is not resolved": `${reads().replace("m.has(a) ? m.get(b)", "knows(m, a) || m.has(a) ? m.get(b)")}\nimport { knows } from "absent";`,
    "a map that went through a generic function": `${reads("m", "")}\nimport { raw } from "absent"; const m = Object.freeze({ raw }).raw;`,
  }).map(([name, text]): Layout => [
    name,
    { "tsconfig.json": tsconfig(withPack), "src/a.ts": text, "shim.d.ts": 'declare module "*.vue";' },
    [unresolved],
  ]),
];

for (const typescript of ["typescript-5.4", "typescript", "typescript-7.0", packageOf(newest)]) {
  describe(typescript, () => {
    after(restart);
    const top = linkedProject(typescript);
    for (const [index, [name, files, reports, linted = "src/a.ts"]] of layouts.entries()) {
      test(name, () => {
        const [directory, all] = [join(top, `${index}`), { [linted]: reads(), ...files }];
        writeFiles(directory, all);
        assert.deepEqual(lintText(directory, linted, all[linted] ?? ""), reports);
      });
    }

    test("a linter that keeps running sees unsaved text, and what changes on disk", () => {
      const directory = join(top, "running");
      const text = fromStore("./store");
      const save = (files: Record<string, string>) => writeFiles(directory, files);
      const lines = (now = text, file = "main.ts") => lintText(directory, file, now);
      save({
        "tsconfig.json": '{ "extends": "./base/all.json", "include": ["."] }',
        "base/all.json": tsconfig(withPack),
        "main.ts": text,
        "store.ts": store,
      });

      assert.deepEqual(lines(), ["2"]);
      assert.deepEqual(lines(`\n\n${text}`), ["4"]);
      assert.deepEqual(lines(), ["2"]);
      assert.deepEqual(lines(text, "unsaved.ts"), ["2"]);
      save({ "store.ts": store.replace("{ n: number }", "any") });
      assert.deepEqual(lines(), []);
      save({ "store.ts": store, "main.ts": `\n${text}` });
      assert.deepEqual(lines(`\n${text}`), ["3"]);
      save({ "new.ts": text });
      assert.deepEqual(lines(text, "new.ts"), ["2"]);
      save({ "base/all.json": tsconfig([]) });
      assert.deepEqual(lines(), [refused]);
      save({ "keyed.d.ts": references });
      assert.deepEqual(lines(), ["2"]);
    });

    test("it also sees a new config, the first file in a new folder, and a new dependency", () => {
      const directory = join(top, "growing");
      const save = (files: Record<string, string>) => writeFiles(directory, files);
      const lines = (text = reads()) => lintText(directory, "src/a.ts", text);
      save({ "src/a.ts": reads() });
      assert.deepEqual(lines(), ["2 no tsconfig.json was found"]);
      save({ "tsconfig.json": tsconfig([]) });
      assert.deepEqual(lines(), [refused]);

      mkdirSync(join(directory, "src/types/global"), { recursive: true });
      assert.deepEqual(lines(), [refused]);
      save({ "src/types/global/keyed.d.ts": references });
      assert.deepEqual(lines(), ["2"]);

      for (const name of ["store", "@work/store", "@work/second"]) {
        assert.deepEqual(lines(fromStore(name)), [unresolved]);
        save({ [`node_modules/${name}/index.d.ts`]: "export const m: Map<string, { n: number }>;" });
        assert.deepEqual(lines(fromStore(name)), ["2"]);
      }
    });

    test("a project that was closed to save memory is opened again", () => {
      const directory = join(top, "many");
      const names = Array.from({ length: projectsKeptOpen + 1 }, (_, index) => `${index}`);
      for (const name of names)
        writeFiles(join(directory, name), { "tsconfig.json": tsconfig(withPack), "a.ts": reads() });
      for (const name of [...names, "0"]) assert.deepEqual(lintText(directory, `${name}/a.ts`, reads()), ["2"]);
    });

    test("a processor's blocks get the types of the project around them", () => {
      const directory = join(top, "blocks");
      writeFiles(directory, { "tsconfig.json": tsconfig(withPack), "store.ts": store, "notes.md": "" });
      const processor = {
        preprocess: () =>
          [fromStore("./store"), reads("m", "m: any, "), reads()].map((text) => ({ text, filename: "block.ts" })),
        postprocess: (messages: Linter.LintMessage[][]) => messages.flat(),
      };
      const configs = [plugin.configs.recommended, { languageOptions: { parser } }, { files: ["*.md"], processor }];
      const options = { filename: join(directory, "notes.md"), filterCodeBlock: () => true };
      assert.deepEqual(new Linter({ cwd: directory }).verify("", configs, options).map(brief), ["2", "2"]);
    });
  });
}

describe("one project", () => {
  after(restart);
  const top = linkedProject("typescript-5.4");
  function projectOf(name: string, files: Record<string, string>) {
    writeFiles(join(top, name), { "src/a.ts": reads(), ...files });
    return join(top, name);
  }

  test("imports resolve as they do for the project's own compiler", () => {
    const directory = projectOf("classic", {
      "tsconfig.json": JSON.stringify({
        compilerOptions: { strict: true, lib: ["es2015"], baseUrl: "src", moduleResolution: "node" },
      }),
      "node_modules/@types/own/index.d.ts": references,
      "src/state/store.ts": store,
    });
    assert.deepEqual(lintText(directory, "src/a.ts", fromStore("state/store")), ["2"]);
  });

  for (const [name, parserOptions, files] of [
    ["tsconfig.json", { projectService: true }, { "tsconfig.json": tsconfig([]) }],
    [
      "allowDefaultProject",
      { projectService: { allowDefaultProject: ["src/*.ts"] } },
      { "tsconfig.json": tsconfig([], { files: ["b.ts"] }), "b.ts": "" },
    ],
  ] as const) {
    test(`the linter's types from ${name} lack the pack, which another config loads`, () => {
      const directory = projectOf(name, { ...files, "tsconfig.app.json": tsconfig(withPack) });
      // typescript-eslint keeps one service for a process.
      clearCaches();
      const typed = { languageOptions: { parserOptions: { ...parserOptions, tsconfigRootDir: directory } } };
      assert.deepEqual(lintText(directory, "src/a.ts", reads(), typed), ["2"]);
    });
  }

  test("a setting names a config that cannot be found", () => {
    const directory = projectOf("named", { ".build/types.json": tsconfig(withPack, { include: ["../src"] }) });
    const lines = (own: unknown) => lintText(directory, "src/a.ts", reads(), { settings: { "keyed-types": own } });
    assert.deepEqual(lines({}), ["2 no tsconfig.json was found"]);
    assert.deepEqual(lines({ configs: [".build/types.json"] }), ["2"]);
    assert.throws(() => lines({ configs: ["absent.json"] }), /names absent.json, which is not found/);
    for (const wrong of [{ configs: [1] }, { config: "a.json" }, "a.json"])
      assert.throws(() => lines(wrong), /must look like/);
  });

  test("each rule reports by itself, so a warning of one hides no error of the other", () => {
    const directory = projectOf("both", { "tsconfig.json": tsconfig(withPack) });
    const text = `${reads().replace("(b).n", "(b)!.n")}\nexport const c = new Map([[1, 1]]).get(1)!;`;
    const levels: [string, Linter.RuleEntry][] = [
      ["keyed/proven-get", "warn"],
      ["keyed/proven-assertion", "error"],
    ];
    for (const rules of [levels, levels.toReversed()].map((each) => Object.fromEntries(each))) {
      const config = { files: ["**/*.ts"], languageOptions: { parser }, plugins: { keyed: plugin }, rules };
      const found = new Linter({ cwd: directory }).verify(text, config, join(directory, "src/a.ts"));
      assert.deepEqual(found.map(({ line, ruleId, severity }) => `${line} ${ruleId} ${severity}`).sort(), [
        "2 keyed/proven-assertion 2",
        "2 keyed/proven-get 1",
        "3 keyed/proven-assertion 2",
      ]);
    }
  });

  test("an error of the plugin is not taken for one of the compiler, nor for a read that is too deep", (t) => {
    const directory = projectOf("bug", { "tsconfig.json": tsconfig(withPack) });
    for (const bug of [new TypeError("a bug"), new RangeError("Invalid array length")]) {
      // Only the code that looks at a type's declarations uses these names.
      t.mock.method(proofs, "has", () => assert.fail(bug));
      assert.throws(() => lintText(directory, "src/a.ts", reads()), bug);
      t.mock.restoreAll();
    }
  });

  test("past the stated number of steps there is a report", () => {
    const directory = projectOf("wide", { "tsconfig.json": tsconfig(withPack) });
    // The `finally` block counts once for each way out.
    const blocks = `try { ${"if (!a) return; ".repeat(460)} } finally { ${"a.trim(); ".repeat(460)} }`;
    const text = `export function f(m: Map<string, number>, a: string) {\nif (m.has(a)) { ${blocks} m.get(a).toFixed(); } }`;
    assert.match(lintText(directory, "src/a.ts", text).join(), /^2`m.get\(a\)` was not checked: .* 200000 steps/);
  });

  test("past the stated depth there is a report, and no crash", () => {
    const directory = projectOf("deep", { "tsconfig.json": tsconfig(withPack) });
    const chain = (length: number, first: string, last: (name: string) => string) => {
      const aliases = Array.from({ length }, (_, at) => `const v${at + 1} = v${at};`).join(" ");
      const text = `export function f(m: Map<string, number>, a: string, b: string) { if (!m.has(a)) return; const v0 = ${first}; ${aliases} return ${last(`v${length}`)}; }`;
      return lintText(directory, "src/a.ts", text).map((message) => message.replace(/`.*?` /, ""));
    };
    for (const [first, last] of [
      ["a", (name: string) => `m.get(${name}) + 1`],
      ["m", (name: string) => `${name}.get(a) + 1`],
      ["m.has(b)", (name: string) => `${name} ? m.get(b) + 1 : 0`],
      ["m.get(b)", (name: string) => `${name} ?? 0`],
      ["[...m.keys()]", (name: string) => `${name}.map((key) => m.get(key) + 1)`],
    ] as const) {
      assert.deepEqual(chain(90, first, last), [], first);
      assert.match(chain(1000, first, last).join(), /^1was not checked: it depends on more than 100 /, first);
    }
  });

  test("that depth holds for a key that is derived from derived values too", () => {
    const directory = projectOf("derived", { "tsconfig.json": tsconfig(withPack) });
    const chain = (length: number) => {
      const derived = Array.from({ length }, (_, at) => `const v${at + 1} = $derived(v${at} + "!");`).join(" ");
      const text = `declare function $derived<T>(value: T): T; export function f(m: Map<string, number>, v0: string) { ${derived} return m.has(v${length}) && m.get(v${length}) + 1; }`;
      return lintText(directory, "src/a.ts", text);
    };
    assert.deepEqual(chain(90), []);
    assert.match(chain(200).join(), /was not checked: it depends on more than 100 /);
  });
});
