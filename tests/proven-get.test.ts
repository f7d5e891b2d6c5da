import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, it, test } from "node:test";
import { Linter, RuleTester } from "eslint";
import { RuleTester as RuleTester9 } from "eslint-9";
import { parser } from "typescript-eslint";
import plugin from "../eslint";
import { strict } from "../scripts/lib/compilers";
import { scratch, writeFiles } from "../scripts/lib/files";
import { bundle } from "../scripts/lib/project";
import { invalid, program, valid } from "./support/proven-get-cases";

const directory = scratch();
writeFiles(directory, {
  "case.ts": "",
  "tsconfig.json": JSON.stringify({ compilerOptions: strict, files: ["case.ts", bundle("dynamic-keys")] }),
});
const filename = join(directory, "case.ts");
const parserOptions = {
  project: "tsconfig.json",
  tsconfigRootDir: directory,
  disallowAutomaticSingleRunInference: true,
};

for (const [version, Tester] of [
  [9, RuleTester9 as unknown as typeof RuleTester],
  [10, RuleTester],
] as const) {
  Object.assign(Tester, { describe, it });
  new Tester({ languageOptions: { parser, parserOptions } }).run(
    `proven-get, ESLint ${version}`,
    plugin.rules["proven-get"],
    {
      valid: valid.map((body) => ({ name: body, filename, code: program(body) })),
      invalid: invalid.map(({ body, messageId, message, fixes = {} }) => ({
        name: body,
        filename,
        code: program(body),
        errors: [
          {
            ...(message ? { message } : { messageId }),
            suggestions: Object.entries(fixes).map(([id, output]) => ({ messageId: id, output: program(output) })),
          },
        ],
      })),
    },
  );
}

test("without type information the rule says how to turn it on", () => {
  for (const languageOptions of [{}, { parser }]) {
    const config = { ...plugin.configs.recommended, languageOptions };
    assert.throws(() => new Linter().verify("let a;", config, "a.ts"), /needs type information.*projectService: true/);
  }
});
