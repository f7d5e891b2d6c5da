import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { nodesIn } from "../scripts/lib/nodes";
import { addOns, baseEntries, dist } from "../scripts/lib/project";
import { tsdErrors, typeErrors } from "./support/type-tests";

/** A built file, once without each overload that has an example. A standard signature has none. */
function mutantsOf(path: string) {
  const text = readFileSync(join(dist, path), "utf8");
  const source = ts.createSourceFile("bundle.d.ts", text, ts.ScriptTarget.Latest, true);
  return nodesIn(source)
    .filter(ts.isMethodSignature)
    .filter((method) => method.getFullText().includes("@example"))
    .map((method) => ({
      signature: `${(method.parent as Partial<ts.InterfaceDeclaration>).name?.text}.${method.getText()}`,
      files: { [`dist/${path}`]: text.slice(0, method.pos) + text.slice(method.end) },
    }));
}

/** These overloads of object-iteration serve the dictionary add-on, so its tests must miss them. */
const servesDictionary = ({ signature }: { signature: string }) => signature.includes("IsDictionary");

for (const entry of [...baseEntries, ...addOns].filter((entry) => entry !== "dynamic-keys")) {
  test(`the tests of ${entry} fail without any one of its overloads`, () => {
    const paths = { dictionary: ["object-iteration"], "map-has": ["map-has", "keyed/proof"] }[entry as string] ?? [
      entry,
    ];
    const mutants = paths
      .flatMap((path) => mutantsOf(`parts/${path}.d.ts`))
      .filter((mutant) => servesDictionary(mutant) === (entry === "dictionary"));
    assert.notEqual(mutants.length, 0);
    for (const { signature, files } of mutants) {
      const errors = typeErrors("7.1", { tests: [entry, "unchanged"], files });
      assert.match(errors.join("\n"), /^tests-d/m, `No test misses ${signature}`);
    }
  });
}

test("tsd fails without an overload too", async () => {
  const { files } = mutantsOf("parts/map-has.d.ts")[0] ?? assert.fail();
  assert.match((await tsdErrors({ tests: ["map-has"], files })).join("\n"), /'number \| undefined' is not assignable/);
});
