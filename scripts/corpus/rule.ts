import { relative } from "node:path";
import ts from "typescript";
import { plugin as typescriptEslint } from "typescript-eslint";
import plugin from "../../eslint";
import { sourceLine } from "../lib/diagnostics";
import { scratch } from "../lib/files";
import { lint, programOf } from "../lib/lint";
import { nodesIn } from "../lib/nodes";
import { bundle } from "../lib/project";
import { configOf, sourceOf } from "./packages";

export interface RuleRun {
  /** Every `get(...)!` in the source. */
  assertions: number;
  /** Those that `no-unnecessary-type-assertion` removes with `dynamic-keys` and keeps without it. */
  needless: string[];
  /** The reports of `proven-get`. */
  reports: string[];
}

const needlessAssertion = "@typescript-eslint/no-unnecessary-type-assertion";
const configs = [
  plugin.configs.recommended,
  { plugins: { "@typescript-eslint": typescriptEslint }, rules: { [needlessAssertion]: "error" as const } },
];

/** Runs `proven-get` over one package, and counts the `!` that it makes needless. */
export function runRule(name: string): RuleRun {
  const before = lintPackage(name, []);
  const after = lintPackage(name, [bundle("global"), bundle("dynamic-keys")]);
  return { ...after, needless: after.needless.filter((place) => !before.needless.includes(place)) };
}

function lintPackage(name: string, declarations: string[]): RuleRun {
  const program = programOf(scratch(), configOf(name, declarations));
  const run: RuleRun = { assertions: 0, needless: [], reports: [] };
  for (const file of program.getRootFileNames()) {
    const source = program.getSourceFile(file);
    if (!source || source.isDeclarationFile || !/\bget\b/.test(source.text)) continue;
    const assertions = assertedGets(source);
    run.assertions += assertions.length;
    for (const { ruleId, line, endLine, endColumn, message } of lint(program, file, configs)) {
      const place = `${relative(sourceOf(name), file)}:${line}`;
      if (ruleId !== needlessAssertion) run.reports.push(`${place} ${message}\n      ${sourceLine(file, line)}`);
      else if (assertions.includes(`${endLine}:${endColumn}`)) run.needless.push(`${place}:${endColumn}`);
    }
  }
  return run;
}

/** Where each `get(...)!` ends, as ESLint counts. */
function assertedGets(source: ts.SourceFile): string[] {
  return nodesIn(source)
    .filter(isAssertedGet)
    .map((node) => source.getLineAndCharacterOfPosition(node.end))
    .map(({ line, character }) => `${line + 1}:${character + 1}`);
}

function isAssertedGet(node: ts.Node): boolean {
  if (!ts.isNonNullExpression(node) || !ts.isCallExpression(node.expression)) return false;
  const callee = node.expression.expression;
  return ts.isPropertyAccessExpression(callee) && callee.name.text === "get";
}
