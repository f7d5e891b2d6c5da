// The fix of `no-unnecessary-type-assertion` deletes a cast. It must not do so where that changes a type.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { strict } from "../../scripts/lib/compilers";
import { lend, linkedProject } from "../../scripts/lib/consumer";
import { writeFiles } from "../../scripts/lib/files";
import { oxlint, oxlintConfig } from "../../scripts/lib/oxlint";
import { reportsIn, runEslint } from "../support/eslint";

const rule = "no-unnecessary-type-assertion";
const given = `interface Box { depth: number }
declare const size: { width: number; height: number }, box: Box;
const keys = Object.keys(size), values = Object.values(box), entries = Object.entries(box);
`;
const casts = [
  "export const a = keys as (keyof typeof size)[];",
  "export const b = values as number[];",
  'export const c = entries as ["depth", number][];',
  "export const d = Object.keys(size).sort() as (keyof typeof size)[];",
];
const withoutCast = (line: string) => line.replace(/ as .*/, ";");

/** These versions of the linters report a cast on the call itself too, but leave it to be deleted by hand. */
const onTheCall = "export const e = new Set(Object.keys(size) as (keyof typeof size)[]);";

/** Each runs the fix, and says how many reports are left. */
const linters = {
  ESLint(directory: string) {
    lend(directory, "typescript-eslint");
    writeFiles(directory, {
      "eslint.config.mjs": `import tseslint from "typescript-eslint";
        export default [tseslint.configs.base, { files: ["*.ts"], languageOptions: { parserOptions: { projectService: true } },
        rules: { "@typescript-eslint/${rule}": "error" } }];`,
    });
    return reportsIn(runEslint(directory, "eslint", "--fix", "main.ts")).length;
  },
  oxlint(directory: string) {
    lend(directory, "oxlint-tsgolint", ".bin");
    const config = oxlintConfig([], { [`typescript/${rule}`]: "error" });
    return oxlint(directory, config, "--type-aware", "--fix", "main.ts").length;
  },
};

function afterFix(fix: (directory: string) => number, types: string[], lines: string[]) {
  const directory = linkedProject("typescript");
  const tsconfig = { compilerOptions: { ...strict, skipLibCheck: true, types }, files: ["main.ts"] };
  writeFiles(directory, { "main.ts": given + lines.join("\n"), "tsconfig.json": JSON.stringify(tsconfig) });
  const reportsLeft = fix(directory);
  return { lines: readFileSync(join(directory, "main.ts"), "utf8").slice(given.length).split("\n"), reportsLeft };
}

for (const [name, fix] of Object.entries(linters)) {
  test(`${name} does not object to the cast of a list to a plain array, and deletes that of a key`, () => {
    const ofKey = "export const sides = keys.map((key) => size[key as keyof typeof size]);";
    assert.deepEqual(afterFix(fix, ["keyed-types"], [...casts, onTheCall, ofKey]), {
      lines: [...casts, onTheCall, ofKey.replace(" as keyof typeof size", "")],
      reportsLeft: 0,
    });
  });

  test(`${name} deletes the cast of \`Object.keys\` itself, and keeps the one in a helper function`, () => {
    const lines = [
      "export const cast = Object.keys as <T>(o: T) => Extract<keyof T, string>[];",
      "export const helper = <T extends object>(o: T) => Object.keys(o) as Extract<keyof T, string>[];",
    ];
    const { lines: fixed } = afterFix(fix, ["keyed-types", "keyed-types/plain-arrays"], lines);
    assert.deepEqual(fixed, ["export const cast = Object.keys;", lines[1]]);
  });

  test(`with plain-arrays, ${name} finds each of those casts needless`, () => {
    assert.deepEqual(afterFix(fix, ["keyed-types", "keyed-types/plain-arrays"], [...casts, onTheCall]), {
      lines: [...casts.map(withoutCast), onTheCall],
      reportsLeft: 1,
    });
  });
}

test("no-unused-vars removes the import that a deleted cast leaves, in both linters", () => {
  const main = 'import { size, type Side } from "./size";\nexport const keys = Object.keys(size);';
  const option = '["error", { enableAutofixRemoval: { imports: true } }]';
  const config = `import tseslint from "typescript-eslint";
    export default [tseslint.configs.base, { files: ["*.ts"], rules: { "@typescript-eslint/no-unused-vars": ${option} } }];`;
  for (const fix of [
    (directory: string) => runEslint(directory, "eslint", "--fix", "main.ts"),
    (directory: string) => oxlint(directory, {}, "--fix-suggestions", "main.ts"),
  ]) {
    const directory = linkedProject();
    lend(directory, "typescript-eslint");
    writeFiles(directory, { "main.ts": main, "eslint.config.mjs": config });
    fix(directory);
    assert.match(readFileSync(join(directory, "main.ts"), "utf8"), /^import \{ size,? ?\} from/);
  }
});
