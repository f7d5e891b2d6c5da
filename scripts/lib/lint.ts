import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Linter, type ESLint } from "eslint";
import ts from "typescript";
import { parser } from "typescript-eslint";
import type { Config } from "./compilers";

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

/** The program that a tsconfig describes. */
export function programOf(directory: string, config: Config): ts.Program {
  // The compiler API refuses an empty list of files, even beside `include`.
  const json = { ...config, files: config.files?.length ? config.files : undefined };
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(
    json,
    ts.sys,
    directory,
    {},
    join(directory, "tsconfig.json"),
  );
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost({})));
  return ts.createProgram(fileNames, options, ts.createCompilerHost(options, true));
}
