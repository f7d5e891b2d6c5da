import { relative } from "node:path";
import ts from "typescript";
import { plugin as typescriptEslint } from "typescript-eslint";
import plugin from "../../tools/eslint";
import { maps } from "../../tools/shared/compiler";
import { sourceLine } from "../lib/diagnostics";
import { scratch } from "../lib/files";
import { programOf } from "../lib/in-process";
import { lint, ruleConfig } from "../lib/lint";
import { nodesIn } from "../lib/nodes";
import { setUps } from "../lib/set-ups";
import { configOf, sourceOf } from "./packages";

export interface RuleRun {
  /** Every `get(...)!` on a Map, ReadonlyMap or WeakMap. */
  assertions: number;
  /** Those that `no-unnecessary-type-assertion` removes with `dynamic-keys` and keeps without it. */
  needless: string[];
  /** The reports of `proven-get`. */
  reports: string[];
  /** Those that `proven-assertion` reports, without the pack. */
  unproved: string[];
}

const needlessAssertion = "@typescript-eslint/no-unnecessary-type-assertion";
const configs = [
  plugin.configs.recommended,
  ruleConfig(plugin, "proven-assertion"),
  { plugins: { "@typescript-eslint": typescriptEslint }, rules: { [needlessAssertion]: "error" as const } },
];

/** Runs the rules over one package, and counts the `!` that the pack makes needless. */
export function runRules(name: string): RuleRun {
  const before = lintPackage(name, []);
  const after = lintPackage(name, setUps["dynamic keys"]);
  return {
    ...before,
    reports: after.reports,
    needless: after.needless.filter((place) => !before.needless.includes(place)),
  };
}

function lintPackage(name: string, declarations: string[]): RuleRun {
  const program = programOf(scratch(), configOf(name, declarations));
  const run: RuleRun = { assertions: 0, needless: [], reports: [], unproved: [] };
  for (const file of program.getRootFileNames()) {
    const source = program.getSourceFile(file);
    if (!source || source.isDeclarationFile || !/\bget\b/.test(source.text)) continue;
    const assertions = assertedGets(source, program.getTypeChecker());
    run.assertions += assertions.length;
    for (const { ruleId, line, endLine, endColumn, message } of lint(program, file, configs)) {
      const place = `${relative(sourceOf(name), file)}:${line}`;
      const shown = `${place} ${message}\n      ${sourceLine(file, line)}`;
      if (ruleId === "keyed-types/proven-get") run.reports.push(shown);
      else if (!assertions.includes(`${endLine}:${endColumn}`)) continue;
      else if (ruleId === needlessAssertion) run.needless.push(`${place}:${endColumn}`);
      else run.unproved.push(shown);
    }
  }
  return run;
}

/** Where each `get(...)!` ends, as ESLint counts. */
function assertedGets(source: ts.SourceFile, checker: ts.TypeChecker): string[] {
  return nodesIn(source)
    .filter((node) => isAssertedGet(node, checker))
    .map((node) => source.getLineAndCharacterOfPosition(node.end))
    .map(({ line, character }) => `${line + 1}:${character + 1}`);
}

function isAssertedGet(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (!ts.isNonNullExpression(node) || !ts.isCallExpression(node.expression)) return false;
  const callee = node.expression.expression;
  if (!ts.isPropertyAccessExpression(callee) || callee.name.text !== "get") return false;
  const declarations = checker.getSymbolAtLocation(callee.name)?.declarations ?? [];
  return declarations.some(({ parent }) => ts.isInterfaceDeclaration(parent) && maps.has(parent.name.text));
}
