import assert from "node:assert/strict";
import processes from "node:child_process";
import { readFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { after, describe, test } from "node:test";
import { Linter } from "eslint";
import { Linter as Linter9 } from "eslint-9";
import { parser } from "typescript-eslint";
import plugin from "../../tools/eslint";
import { restart } from "../../tools/eslint/projects/workspace";
import { brokenPromises } from "../../scripts/corpus/promise";
import { newest, packageOf, strict } from "../../scripts/lib/compilers";
import { linkedProject } from "../../scripts/lib/consumer";
import { writeFiles } from "../../scripts/lib/files";
import { programOf } from "../../scripts/lib/in-process";
import { lint, ruleConfig } from "../../scripts/lib/lint";
import { castsConfig, oxlint } from "../../scripts/lib/oxlint";
import { anywhere, prelude, rewritten, withPlainArrays } from "../casts/cases/keyed-casts";

after(restart);
const rule = ruleConfig(plugin, "needless-cast");
const plainArrays = ["keyed-types", "keyed-types/plain-arrays"];
const whole = (marked: string) => marked.replace(/[«»]/g, "");
const cut = (marked: string) => marked.replace(/«[^»]*»/g, "");

function projectOf(files: Record<string, string>, options: object, typescript = packageOf(newest)) {
  const directory = linkedProject(typescript);
  const compilerOptions = { ...strict, lib: ["esnext"], skipLibCheck: true, moduleDetection: "force", ...options };
  const config = { compilerOptions };
  writeFiles(directory, { ...files, "prelude.d.ts": prelude, "tsconfig.json": JSON.stringify(config) });
  return { directory, config, textOf: (file: string) => readFileSync(join(directory, file), "utf8") };
}

/** The config that the package ships for oxlint. */
const fixAll = (directory: string) =>
  oxlint(directory, {}, "--config", castsConfig, "--fix", "--ignore-pattern", "node_modules");

/** ESLint's first round of fixes, which leaves out any that overlaps the one before. */
function applied(text: string, messages: Linter.LintMessage[]) {
  let [fixed, end] = ["", 0];
  for (const { fix } of messages.toSorted((a, b) => (a.fix?.range[0] ?? 0) - (b.fix?.range[0] ?? 0))) {
    if (!fix || fix.range[0] < end) continue;
    fixed += text.slice(end, fix.range[0]) + fix.text;
    end = fix.range[1];
  }
  return fixed + text.slice(end);
}

for (const types of [["keyed-types"], plainArrays]) {
  describe(`with ${types.at(-1)}`, () => {
    const cases = [
      ...Object.entries(anywhere).map(([name, code]) => [name, whole(code), cut(code)]),
      ...Object.entries(withPlainArrays).map(([name, code]) => [name, whole(code), types[1] ? cut(code) : whole(code)]),
      ...Object.entries(rewritten).map(([name, texts]) => [name, ...texts]),
    ].map(([name = "", code = "", fixed = ""], index) => ({ name, code, fixed, file: `case-${index}.ts` }));
    const files = Object.fromEntries(cases.map(({ file, code }) => [file, code]));
    const { directory, config } = projectOf(files, { types });
    const program = programOf(directory, config);
    const reportsOn = (file: string, Engine = Linter) => lint(program, join(directory, file), [rule], Engine);

    for (const { name, code, fixed, file } of cases) {
      test(`${code === fixed ? "leaves" : "fixes"} ${name}`, () => {
        assert.deepEqual(program.getSemanticDiagnostics(program.getSourceFile(join(directory, file))).length, 0);
        assert.equal(applied(code, reportsOn(file)), fixed);
        assert.ok(reportsOn(file).every(({ fix }) => fix));
      });
    }

    test("ESLint 9 gives the same reports", () => {
      const fixesOn = (file: string, Engine = Linter) =>
        reportsOn(file, Engine).map(({ message, fix }) => [message, fix]);
      for (const { file } of cases) assert.deepEqual(fixesOn(file, Linter9 as never), fixesOn(file));
    });

    test("the fixed code compiles, is typed as well, and gives the same JavaScript", () => {
      const copy = projectOf(files, { types });
      const before = programOf(copy.directory, config);
      writeFiles(copy.directory, Object.fromEntries(cases.map(({ file, fixed }) => [file, fixed])));
      assert.deepEqual(brokenPromises(before, programOf(copy.directory, config), copy.directory), []);
    });

    for (const typescript of ["typescript-5.4", "typescript-7.0", packageOf(newest)]) {
      test(`one run of oxlint with ${typescript} gives the same code`, () => {
        const copy = projectOf(files, { types }, typescript);
        fixAll(copy.directory);
        assert.deepEqual(
          cases.filter(({ file, fixed }) => copy.textOf(file) !== fixed).map(({ file }) => copy.textOf(file)),
          [],
        );
      });
    }
  });
}

/** Fixes one text as an editor's ESLint does, with a parser that gives no types. */
function fixText(
  directory: string,
  text: string,
  file = "main.ts",
  languageOptions: Linter.LanguageOptions = { parser },
) {
  const configs = [{ ...rule, files: [file], languageOptions }];
  const { output, messages } = new Linter({ cwd: directory }).verifyAndFix(text, configs, join(directory, file));
  return { output, messages: messages.map(({ message }) => message) };
}

function assertFixes(marked: string, options: object, messages: string[] = []) {
  const { directory } = projectOf({ "main.ts": whole(marked) }, { types: plainArrays, ...options });
  assert.deepEqual(fixText(directory, whole(marked)), { output: cut(marked), messages });
}

test("with dynamic-keys, only the ! of a key that is proved goes, and not one that a loop needs for its types", () => {
  const code = `export function f(a: string, b: string, next: Map<string, string>) {
    if (ages.has(a)) use(ages.get(a)«!», ages.get(b)!);
    for (let id: string | undefined = a; id && next.has(id); ) { const found = next.get(id) as string; id = found; }
  }`;
  assertFixes(code, { types: ["keyed-types", "keyed-types/dynamic-keys"] });
});

test("without strictNullChecks, a cast on keys goes, and none on a get", () => {
  const code = `use(Object.keys(stock)« as Size[]»); if (ages.has("a")) use(ages.get("a")!, ages.get("a") as number | undefined);`;
  assertFixes(code, { strict: false });
});

test("under isolatedDeclarations, a cast stays where a declaration may need it", () => {
  const code =
    "export const sizes = Object.keys(stock) as Size[]; for (const size of Object.keys(stock)« as Size[]») use(size);";
  assertFixes(code, { isolatedDeclarations: true, declaration: true });
});

test("a key that was removed keeps its !, since the rule has the proof", () => {
  assertFixes('if (ages.has("ada")) { ages.clear(); ages.get("ada")!.toFixed(); }', {});
});

test("the casts that only the command deletes are not reported", () => {
  const code = `for (const key of Object.keys(stock)) use(key as Size, stock[key« as Size»]);
    use(Object.keys(stock).sort() as Size[], (["s"] as const).includes(text as "s"));
    (all: Map<string, string | null>, set: Set<string>) => all.has("a") && set.has(all.get("a")!);`;
  assertFixes(code, {});
});

test("a cast stays, without a report, if the file has a new error without it", () => {
  const code = `declare function order(size: Size, count: number): void;
    for (const row of Object.entries(stock) as [Size, number][]) order(...row);
    export const rest = (Object.entries(stock) as [Size, number][]).filter((row) => row[0] !== "s");
    rest.unshift(["s", 0]);
    type Own = Size; use(Object.keys(stock)« as Own[]»);
    use(Object.keys(stock) as Own[]);`;
  assertFixes(code, { noUnusedLocals: true });
});

describe("an import that only the casts use", () => {
  const marked = `«import type { Own } from "./own";\n»use(Object.values(byText)« as number[]»);
    use(Object.keys(stock)« as Own[]», Object.keys(stock)« as Own[]»);`;
  const projectWith = (text: string) =>
    projectOf({ "main.ts": text, "own.ts": "export type Own = Size;" }, { types: plainArrays, noUnusedLocals: true });

  test("goes with them, in one run of oxlint", () => {
    const { directory, textOf } = projectWith(whole(marked));
    fixAll(directory);
    assert.equal(textOf("main.ts"), cut(marked));
  });

  test("stays if a comment turns the rule off for one, and so does that cast", () => {
    const code = `import type { Own } from "./own";
      // eslint-disable-next-line keyed-types/needless-cast
      use(Object.values(byText) as number[]);
      use(Object.keys(stock)« as Own[]»);
      use(Object.keys(stock) as Own[]);`;
    assert.deepEqual(fixText(projectWith(whole(code)).directory, whole(code)), { output: cut(code), messages: [] });
  });
});

test("a file in which no cast has the type of its operand costs no second program", (t) => {
  const files = { "needed.ts": "stock[text as Size];", "needless.ts": "use(Object.keys(stock) as Size[]);" };
  const { directory, config } = projectOf(files, { types: plainArrays });
  const program = programOf(directory, config);
  // A further program asks the first for its files.
  const asked = t.mock.method(program, "getRootFileNames");
  const programsFor = (file: string) => (lint(program, join(directory, file), [rule]), asked.mock.callCount());
  assert.equal(programsFor("needed.ts"), 0);
  assert.notEqual(programsFor("needless.ts"), 0);
});

test("in Svelte, a cast on a key stays if only the script's own flow makes it needless", async () => {
  const code = '<script lang="ts">let tab: string | null = "home"; use(byText[tab as string]);</script>';
  const { directory } = projectOf({ "Tabs.svelte": code }, { types: plainArrays });
  const languageOptions = { parser: await import("svelte-eslint-parser"), parserOptions: { parser } };
  assert.deepEqual(fixText(directory, code, "Tabs.svelte", languageOptions), { output: code, messages: [] });
});

test("a type that is not resolved is reported once, and the other casts of the file go", () => {
  const code = `import { absent, type Absent } from "absent";
    use(Object.keys(absent) as Size[], Object.values(holding<Absent>()) as Absent[], Object.keys(stock)« as Size[]»);`;
  assertFixes(code, {}, [
    "Casts in this file were not checked, and stay as they are: a type here could not be resolved. Install, build or generate what it comes from.",
  ]);
});

test("a type that grows without end does not stall the rule", () => {
  const code = `type A<T> = { next: A<[T]> }; type B<T> = { next: B<[T]> }; use(Object.values(holding<A<1>>()) as B<1>[]);`;
  const { directory } = projectOf({ "main.ts": code }, { types: plainArrays });
  assert.match(fixText(directory, code).messages.join(), /^Casts in this file were not checked.* too large to compare/);
});

test("without types it changes nothing, and says so once", () => {
  const code = "use(Object.keys(stock) as Size[], Object.keys(stock) as Size[]);";
  const { output, messages } = fixText(linkedProject(), code);
  assert.equal(output, code);
  assert.match(messages.join("\n"), /^Casts in this file were not checked, .*: no tsconfig.json was found.*$/);
});

test("a file without a candidate starts no compiler", (t) => {
  const code = '(query: URLSearchParams) => [text as Size, query.get("a")!, Object.keys(stock)[0]!, rows[0] as {}];';
  const { directory } = projectOf({ "main.ts": code }, { types: plainArrays });
  const spawn = t.mock.method(processes, "spawn");
  syncBuiltinESMExports();
  restart();
  assert.deepEqual(fixText(directory, code).messages, []);
  assert.equal(spawn.mock.callCount(), 0);
  fixText(directory, "stock[text as Size];");
  assert.equal(spawn.mock.callCount(), 1);
});

describe("the script of a component is fixed, and its template is left alone", () => {
  const script = '<script lang="ts">\nconst sizes = «(»Object.keys(stock)« as Size[])».sort();\n</script>';
  const components = {
    "List.vue": `<template><p>é {{ Object.keys(stock) as Size[] }}</p></template>\n${script}`,
    "List.svelte": `<p>é {Object.keys(stock) as Size[]}</p>\n${script}`,
  };
  for (const [file, marked] of Object.entries(components)) {
    test(file, async () => {
      const { directory, textOf } = projectOf({ [file]: whole(marked) }, { types: plainArrays });
      const own = await (file.endsWith(".vue") ? import("vue-eslint-parser") : import("svelte-eslint-parser"));
      const byEslint = fixText(directory, whole(marked), file, { parser: own, parserOptions: { parser } });
      assert.deepEqual(byEslint, { output: cut(marked), messages: [] });
      fixAll(directory);
      assert.equal(textOf(file), cut(marked));
    });
  }
});

test("that config runs no rule of the project's own configs, and leaves its dependencies alone", () => {
  const marked = "var all = Object.keys(stock)« as Size[]»; debugger;";
  const own = JSON.stringify({ rules: { "no-var": "error", "no-debugger": "error" } });
  const configs = { ".oxlintrc.json": own, "src/.oxlintrc.json": own };
  const dependency = { "node_modules/other/a.ts": whole(marked), "src/b.ts": 'import "other/a";' };
  const { directory, textOf } = projectOf(
    { ...configs, ...dependency, "src/a.ts": whole(marked) },
    { types: plainArrays },
  );
  assert.deepEqual(fixAll(directory), []);
  assert.deepEqual([textOf("src/a.ts"), textOf("node_modules/other/a.ts")], [cut(marked), whole(marked)]);
});

test("the check of the promise notices a new error, a new any, and other JavaScript", () => {
  const faults = {
    "a.ts": "stock[text« as Size»];",
    "b.ts": "const all = Object.values(parsed as object)« as Date[]»;",
    "c.ts": "const all = Object.values(byText)« as number[]»\n[0]",
    "d.ts": 'import type { Own } from "./e"; use(«<Own[]>»Object.keys(stock));',
    "e.ts": "export type Own = Size;",
  };
  const { directory, config } = projectOf({}, { types: plainArrays, noUnusedLocals: true });
  const programWith = (change: (marked: string) => string) => {
    for (const [file, marked] of Object.entries(faults)) writeFiles(directory, { [file]: change(marked) });
    return programOf(directory, config);
  };
  assert.deepEqual(brokenPromises(programWith(whole), programWith(cut), directory), [
    "a.ts:1 has the new error TS7053",
    "a.ts:1 `stock[text]` is less typed",
    "b.ts:1 `all` is less typed",
    "c.ts gives other JavaScript",
    "d.ts:1 has the new error TS6133",
  ]);
});
