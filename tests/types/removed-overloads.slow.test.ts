// Removes each signature of the build in turn. Some test of its entry must then fail.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { newest } from "../../scripts/lib/compilers";
import { nodesIn } from "../../scripts/lib/nodes";
import { dist, type Entry } from "../../scripts/lib/project";
import { editorWith } from "./support/editor";
import { declared, showsPlain, signatureHelp, withoutSpaces, wrongCalls } from "./support/plain-signatures";
import { tsdErrors, typeErrors } from "./support/type-tests";

const parts = join(dist, "parts");

/** The entry that loads a file, and the type tests that cover it, where these are not named like the file. */
const coveredBy: Record<string, { entry: Entry; tests: string[] }> = {
  "keyed/lists": { entry: "object-iteration", tests: ["object-iteration", "lists"] },
  "keyed/proof": { entry: "map-has", tests: ["map-has"] },
  "object-iteration": { entry: "object-iteration", tests: ["object-iteration", "dictionary"] },
};

/** A method of an interface, or of a helper that is a set of members. Any other is part of a condition or of a callback's type. */
const isOverload = ({ parent }: ts.MethodSignature) =>
  ts.isInterfaceDeclaration(parent) || ts.isTypeAliasDeclaration(parent.parent);

/** A built file, once without each of its overloads. */
function mutantsOf(name: string) {
  const text = readFileSync(join(parts, `${name}.d.ts`), "utf8");
  const source = ts.createSourceFile("part.d.ts", text, ts.ScriptTarget.Latest, true);
  return nodesIn(source)
    .filter(ts.isMethodSignature)
    .filter(isOverload)
    .map((method) => ({
      signature: `${name}.d.ts:${source.getLineAndCharacterOfPosition(method.getStart()).line + 1} ${method.getText()}`,
      text: text.slice(0, method.pos) + text.slice(method.end),
    }));
}

function failsTypeTests(tests: string[], name: string, text: string) {
  const errors = typeErrors(newest, { tests: [...tests, "unchanged"], files: { [`dist/parts/${name}.d.ts`]: text } });
  return errors.some((error) => error.startsWith("tests-d"));
}

function failsInEditor(entry: Entry, name: string, text: string) {
  const editor = editorWith([entry], { [join(parts, `${name}.d.ts`)]: text });
  const opensOnAnother = ([code, label]: [string, string]) => !showsPlain(editor.signature(declared + code), label);
  const readsOtherwise = ([code, start]: [string, string]) =>
    !withoutSpaces(editor.errors(code)).startsWith(withoutSpaces(start));
  return (
    Object.entries(signatureHelp[entry] ?? {}).some(opensOnAnother) ||
    Object.entries(wrongCalls[entry] ?? {}).some(readsOtherwise)
  );
}

const names = readdirSync(parts, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".d.ts"))
  .map((file) => file.replace(".d.ts", ""))
  .filter((name) => mutantsOf(name).length > 0);

for (const name of names) {
  const { entry, tests } = coveredBy[name] ?? { entry: name as Entry, tests: [name] };
  const fails = (text: string) => failsTypeTests(tests, name, text) || failsInEditor(entry, name, text);

  test(`a test fails without any one of the ${mutantsOf(name).length} overloads of ${name}`, () => {
    assert.equal(fails(readFileSync(join(parts, `${name}.d.ts`), "utf8")), false, "It fails with all of them too.");
    const unmissed = mutantsOf(name).filter(({ text }) => !fails(text));
    assert.deepEqual(
      unmissed.map(({ signature }) => signature),
      [],
    );
  });
}

test("tsd fails without an overload too", async () => {
  const { text } = mutantsOf("map-has").find(({ signature }) => signature.includes("Keyed.Proof")) ?? assert.fail();
  const errors = await tsdErrors({ tests: ["map-has"], files: { "dist/parts/map-has.d.ts": text } });
  assert.match(errors.join("\n"), /'number \| undefined' is not assignable/);
});
