import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, test } from "node:test";
import { Linter } from "eslint";
import { Linter as Linter9 } from "eslint-9";
import ts from "typescript";
import plugin from "../../tools/eslint";
import { restart } from "../../tools/eslint/projects/workspace";
import { newest, packageOf, strict } from "../../scripts/lib/compilers";
import { linkedProject } from "../../scripts/lib/consumer";
import { writeFiles } from "../../scripts/lib/files";
import { programOf } from "../../scripts/lib/in-process";
import { lint, ruleConfig } from "../../scripts/lib/lint";
import { oxlint, oxlintConfig } from "../../scripts/lib/oxlint";
import { brief, lintText, tsconfig, withPack } from "./layouts";
import { prelude, program } from "./cases/program";
import * as assertionCases from "./cases/proven-assertion-cases";
import * as proofCases from "./cases/proven-get-cases";
import * as changeCases from "./cases/change-cases";
import * as methodCases from "./cases/method-cases";
import * as orderCases from "./cases/order-cases";
import * as reactiveCases from "./cases/reactive-cases";
import * as resultCases from "./cases/result-cases";
import * as runCases from "./cases/run-cases";
import { safeByType } from "./cases/safe-by-type";
import * as trustedCases from "./cases/trusted-cases";

const getCases = [proofCases, changeCases, methodCases, orderCases, reactiveCases, resultCases, runCases, trustedCases];

const suites = [
  { rule: "proven-get", groups: getCases, types: ["keyed-types/dynamic-keys"] },
  { rule: "proven-assertion", groups: [assertionCases], types: [] },
];

/** One file for each text, in a project with that package for its `typescript`. */
function projectOf(texts: string[], types: string[], typescript?: string) {
  const directory = linkedProject(typescript);
  const files = texts.map((_, index) => `case-${index}.ts`);
  const config = {
    compilerOptions: { ...strict, lib: ["esnext"], skipLibCheck: true, types },
    files: [...files, "prelude.d.ts"],
  };
  writeFiles(directory, { "tsconfig.json": JSON.stringify(config), "prelude.d.ts": prelude });
  files.forEach((file, index) => writeFiles(directory, { [file]: texts[index] ?? "" }));
  return { directory, files, config };
}

function underEslint(texts: string[], types: string[], rule: string) {
  const { directory, files, config } = projectOf(texts, types);
  const built = programOf(directory, config);
  const reports = (Engine = Linter) =>
    files.map((file) => lint(built, join(directory, file), [ruleConfig(plugin, rule)], Engine));
  const errors = () => files.map((file) => built.getSemanticDiagnostics(built.getSourceFile(join(directory, file))));
  return { reports, errors };
}

/** A subclass, a method that is only named like a map's, and the `filter` of an iterator that is drained later. */
const needsTypes = /Capped|Counting|store\.get|const dropped/;

const applied = (text: string, { range, text: put }: { range: number[]; text: string }) =>
  text.slice(0, range[0]) + put + text.slice(range[1]);

for (const { rule, groups, types } of suites) {
  describe(rule, () => {
    const cases = {
      valid: groups.flatMap(({ valid }) => Object.entries(valid)),
      invalid: groups.flatMap(({ invalid }) => invalid),
    };
    const bodies = [...cases.valid.map(([, body]) => body), ...cases.invalid.map(({ body }) => body)];
    const texts = bodies.map(program);
    const eslint = underEslint(texts, types, rule);
    const reports = eslint.reports();
    const byBody = (messages: { message: string }[][]) =>
      bodies.map((body, index) => [body, ...(messages[index] ?? []).map(({ message }) => message)]);

    for (const [index, [name, body]] of cases.valid.entries()) {
      test(`accepts ${name}`, () => assert.deepEqual(byBody(reports)[index], [body]));
    }

    for (const { name, body, messageId, message, fixes = {} } of cases.invalid) {
      test(`reports ${name}`, () => {
        const found = reports[bodies.indexOf(body)] ?? [];
        assert.deepEqual(
          found.map((each) => (message ? each.message : each.messageId)),
          [message ?? messageId],
          body,
        );
        const others = found[0]?.suggestions?.filter((each) => each.messageId !== "allowUndefined") ?? [];
        assert.deepEqual(
          others.map((each) => [each.messageId, applied(program(body), each.fix)]),
          Object.entries(fixes).map(([id, output]) => [id, program(output)]),
        );
      });
    }

    test("ESLint 9 gives the same reports", () => {
      assert.deepEqual(byBody(eslint.reports(Linter9 as unknown as typeof Linter)), byBody(reports));
    });

    for (const typescript of ["typescript-5.4", "typescript-7.0", packageOf(newest)]) {
      test(`oxlint with ${typescript} gives the same reports`, () => {
        const { directory, files } = projectOf(texts, types, typescript);
        const found = oxlint(directory, oxlintConfig([rule]));
        // Before 5.5, no guard is inferred from a callback, so these maps are not narrowed. Nor is there a `getOrInsert`, or a helper of an iterator.
        const isAlike = ([body = ""]: string[]) =>
          typescript !== "typescript-5.4" ||
          !/maps\.(find|filter)|getOrInsertComputed|keys\(\)\.(filter|map|flatMap)/.test(body);
        const own = byBody(files.map((name) => found.filter(({ file }) => file === name)));
        assert.deepEqual(own.filter(isAlike), byBody(reports).filter(isAlike));
      });
    }

    test("without a config, the syntax finds every read that types do, but for a few kinds", () => {
      const directory = linkedProject();
      const isMissed = ({ body, messageId }: (typeof cases.invalid)[number]) =>
        messageId !== "ownGet" &&
        !needsTypes.test(body) &&
        lintText(directory, "case.ts", program(body), ruleConfig(plugin, rule)).length === 0;
      assert.deepEqual(
        cases.invalid.filter(isMissed).map(({ body }) => body),
        [],
      );
    });

    test("without a config, the syntax accepts every read that needs no type to be safe", () => {
      const directory = linkedProject();
      const reported = cases.valid.filter(
        ([, body]) => lintText(directory, "case.ts", program(body), ruleConfig(plugin, rule)).length > 0,
      );
      assert.deepEqual(
        reported.map(([name]) => name),
        safeByType[rule],
      );
    });

    if (rule !== "proven-get") return;
    test("each report first offers a cast, which is accepted and names types that exist", () => {
      const cast = reports.flatMap((found, index) =>
        found.map(({ suggestions }) => {
          const { messageId, fix } = suggestions?.[0] ?? assert.fail(bodies[index]);
          assert.equal(messageId, "allowUndefined");
          assert.match(fix.text, / as .* \| undefined\)?$/);
          return applied(texts[index] ?? "", fix);
        }),
      );
      const after = underEslint(cast, types, rule);
      assert.deepEqual(after.reports().flat(), []);
      const errors = after
        .errors()
        .flat()
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
      assert.deepEqual(
        errors.filter((error) => /Cannot find|Conversion of/.test(error)),
        [],
      );
      assert.ok(errors.filter((error) => error.includes("undefined")).length > cast.length / 2);
    });
  });
}

test("without types, JSX shows any value, and an export needs a type that allows undefined", () => {
  const lines = [
    "declare const m: Map<string, number>, a: string, b: string; if (!m.has(a)) throw a;",
    "<p title={m.get(b)}>{m.get(b)}</p>;",
    "<Card size={m.get(b)} />;",
    "export const open: number | undefined = m.get(b);",
    "export const inferred = m.get(b);",
  ];
  const found = lintText(linkedProject(), "view.tsx", lines.join("\n"));
  assert.deepEqual(found, ["3 no tsconfig.json was found", "5 no tsconfig.json was found"]);
});

test("a result that is the tag of an element is used there", () => {
  const lines = [
    "declare const m: Map<string, () => null>, routes: Map<string, { Icon: () => null }>, a: string, b: string;",
    "if (!m.has(a) || !routes.has(a)) throw a;",
    "const View = m.get(b); <View />;",
    "const route = routes.get(b); <route.Icon></route.Icon>;",
    "const own: { View?: () => null } = {}; own.View = m.get(b); <own.View />;",
    "const Tested = m.get(b); Tested ? <Tested></Tested> : null;",
    'const div = m.get(b), title = m.get(b), Icon = m.get(b); <div title="" />; (route?: any) => <route.Icon />;',
  ];
  const directory = linkedProject(packageOf(newest));
  writeFiles(directory, { "tsconfig.json": tsconfig(withPack, {}, { jsx: "preserve" }), "view.tsx": lines.join("\n") });
  assert.deepEqual(lintText(directory, "view.tsx", lines.join("\n")), ["3", "4", "5"]);
  assert.deepEqual(oxlint(directory, oxlintConfig(["proven-get"])).map(brief), ["3", "4", "5"]);
  restart();
});

test("checked JavaScript gets a cast in a comment, and a line that starts with one gets a semicolon", () => {
  const directory = linkedProject();
  const config = {
    compilerOptions: { ...strict, allowJs: true, checkJs: true, types: ["keyed-types/dynamic-keys"] },
    files: ["a.js"],
  };
  const reportsOn = (text: string) => {
    writeFiles(directory, { "a.js": text });
    return lint(programOf(directory, config), join(directory, "a.js"), [
      { ...ruleConfig(plugin, "proven-get"), files: ["*.js"] },
    ]);
  };
  const text = `const m = new Map([["a", 1]]), a = String(), b = String();\nif (m.has(a)) {\n  String(a)\n  m.get(b).toFixed()\n}\nexport {}`;
  const fixed = applied(text, reportsOn(text)[0]?.suggestions?.[0]?.fix ?? assert.fail());
  assert.match(fixed, /\n {2};\/\*\* @type \{number \| undefined\} \*\/ \(m\.get\(b\)\)\.toFixed/);
  assert.deepEqual(reportsOn(fixed), []);
});

test("the cast spells a type that the file cannot name through the map", () => {
  const directory = linkedProject();
  writeFiles(directory, {
    "store.ts":
      "export interface User { name: string } export const users = new Map<string, User>(), calls = new Map<string, () => void>();",
    "a.ts":
      'import { calls, users } from "./store";\nexport const f = (a: string, b: string) => users.has(a) && calls.has(a) && [users.get(b).name, calls.get(b)()];',
  });
  const built = programOf(directory, {
    compilerOptions: { ...strict, types: ["keyed-types/dynamic-keys"] },
    files: ["a.ts"],
  });
  assert.deepEqual(
    lint(built, join(directory, "a.ts"), [ruleConfig(plugin, "proven-get")]).map(
      ({ suggestions }) => suggestions?.[0]?.fix.text,
    ),
    ["(users.get(b) as ReturnType<typeof users.get> | undefined)", "(calls.get(b) as (() => void) | undefined)"],
  );
});
