import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { Linter, type ESLint } from "eslint";
import type ts from "typescript";
import { parser } from "typescript-eslint";

/** Turns on one rule of a plugin. */
export function ruleConfig(plugin: ESLint.Plugin, rule: string): Linter.Config {
  return { plugins: { "keyed-types": plugin }, rules: { [`keyed-types/${rule}`]: "error" } };
}

/** Lints one file of a program that is already built. A file that does not parse is an error. */
export function lint(
  program: ts.Program,
  file: string,
  configs: Linter.Config[],
  Engine = Linter,
): Linter.LintMessage[] {
  const setUp: Linter.Config = {
    files: ["**/*.{ts,tsx,mts,cts,js}"],
    languageOptions: { parser, parserOptions: { programs: [program] } },
    // Comments in other people's code name rules that are not loaded here.
    linterOptions: { noInlineConfig: true },
  };
  const messages = new Engine({ cwd: dirname(file) }).verify(readFileSync(file, "utf8"), [setUp, ...configs], file);
  const failure = messages.find(({ fatal, line }) => fatal || line === 0);
  if (failure) throw new Error(`${file} was not linted: ${failure.message}`);
  return messages.filter(({ ruleId }) => ruleId);
}
