// Plants one small fault at a time in the built types. Some test must then fail.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { groupedBy } from "../../tools/shared/lib";
import { measure } from "../../scripts/bench/measure";
import { newest, strict } from "../../scripts/lib/compilers";
import { scratch, writeFiles } from "../../scripts/lib/files";
import { dist, entries, root } from "../../scripts/lib/project";
import { editorWith } from "./support/editor";
import { guardedElsewhere, savingWork } from "./support/guarded-clauses";
import { allMutants, type Mutant } from "./support/mutants";
import { declared, showsPlain, signatureHelp, withoutSpaces, wrongCalls } from "./support/plain-signatures";
import { main } from "./support/type-runs";
import { judgeFor, tsdErrors } from "./support/type-tests";

const { overloads, clauses } = allMutants();
const judges = Object.values(main).map(judgeFor);

/** Mutants that stand together tend to fail the same run, so the one that failed last goes first. */
function failsTypeTests(files: Mutant["files"]) {
  const index = judges.findIndex((fails) => fails(files));
  if (index > 0) judges.unshift(...judges.splice(index, 1));
  return index >= 0;
}

/** No call takes a plain signature, so only an editor misses one. */
function failsInEditor(files: Mutant["files"]) {
  const replaced = Object.fromEntries(Object.entries(files).map(([path, text]) => [join(root, path), text]));
  const names = Object.keys(files).map((path) => basename(path, ".d.ts").replace("lists", "object-iteration"));
  return entries
    .filter((entry) => names.length === 0 || names.includes(entry))
    .some((entry) => {
      const editor = editorWith([entry], replaced);
      const opensOnAnother = ([code, label]: [string, string]) => !showsPlain(editor.signature(declared + code), label);
      const readsOtherwise = ([code, start]: [string, string]) =>
        !withoutSpaces(editor.errors(code)).startsWith(withoutSpaces(start));
      return (
        Object.entries(signatureHelp[entry] ?? {}).some(opensOnAnother) ||
        Object.entries(wrongCalls[entry] ?? {}).some(readsOtherwise)
      );
    });
}

const survives = ({ files }: Mutant) => !failsTypeTests(files) && !failsInEditor(files);
const survivorsOf = (mutants: Mutant[]) => mutants.filter(survives).map(({ place, change }) => `${place} ${change}`);

test("a mutant that changes nothing survives, and is named by its file, its line and its change", () => {
  assert.deepEqual(survivorsOf([{ place: "types/a.ts:1", change: "as it is", files: {} }]), ["types/a.ts:1 as it is"]);
});

const exempt = Object.keys({ ...guardedElsewhere, ...savingWork });

test("every clause that is left to another check exists", () => {
  const changes = clauses.map(({ change }) => change);
  assert.deepEqual(
    exempt.filter((change) => !changes.includes(change)),
    [],
  );
});

const tried = [...overloads, ...clauses.filter(({ change }) => !exempt.includes(change))];
for (const [file, mutants] of groupedBy(tried, ({ place }) => place.replace(/:\d+$/, ""))) {
  test(`a test fails on each of the ${mutants.length} mutants of ${file}`, () => {
    assert.deepEqual(survivorsOf(mutants), []);
  });
}

function instantiationsOf(code: string, files: Mutant["files"]) {
  const directory = scratch();
  const copies = ["first", "second"];
  for (const copy of copies) {
    cpSync(join(dist, "parts"), join(directory, copy, "dist/parts"), { recursive: true });
    writeFiles(join(directory, copy), files);
  }
  writeFiles(directory, { "main.ts": code });
  const compilerOptions = { ...strict, skipLibCheck: true };
  const loaded = copies.flatMap((copy) => ["global", "set-has"].map((entry) => `${copy}/dist/parts/${entry}.d.ts`));
  const { instantiations, diagnostics } = measure(newest, directory, {
    compilerOptions,
    files: [...loaded, "main.ts"],
  });
  assert.deepEqual(diagnostics, []);
  return instantiations;
}

for (const [change, code] of Object.entries(savingWork)) {
  test(`${change} takes more instantiations`, () => {
    const { files } = clauses.find((each) => each.change === change) ?? assert.fail();
    const [withIt, without] = [instantiationsOf(code, {}), instantiationsOf(code, files)];
    assert.ok(without > withIt, `${without} against ${withIt}. Delete the clause.`);
  });
}

test("tsd fails without an overload too", async () => {
  const { files } = overloads.find(({ change }) => change.includes("this is Keyed.Proof")) ?? assert.fail();
  const errors = await tsdErrors({ tests: ["map-has"], files });
  assert.match(errors.join("\n"), /'number \| undefined' is not assignable/);
});
