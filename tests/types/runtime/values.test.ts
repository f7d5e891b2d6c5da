import assert from "node:assert/strict";
import { test } from "node:test";
import { newest } from "../../../scripts/lib/compilers";
import { entriesWithLists, naiveOverloads, part } from "../../../scripts/lib/project";
import { versionsForLongRuns } from "../../support/compilers";
import { seed } from "../../support/seed";
import { strictest } from "../support/type-tests";
import { judge, run } from "./observe";
import { programs } from "./programs";

const withLists = entriesWithLists.filter((entry) => entry !== "dynamic-keys").map(part);
const withPlainArrays = [...withLists, part("plain-arrays")];
const underStrict = run(programs(seed, false));
const underStrictest = run(programs(seed + 1, true));

for (const version of versionsForLongRuns) {
  for (const [name, pack, seen, options] of [
    ["strict", withLists, underStrict, {}],
    ["strictest", withLists, underStrictest, strictest],
    ["plain arrays", withPlainArrays, underStrict, {}],
  ] as const) {
    test(`TypeScript ${version}, ${name}: every value seen has the type claimed for it`, (t) => {
      const { observations, contradictions, errors } = judge(version, pack, seen, options);
      t.diagnostic(`${observations} observations, ${contradictions.length} contradictions`);
      assert.deepEqual([...contradictions, ...errors].slice(0, 3), []);
      assert.ok(observations >= 2000, `only ${observations} observations`);
    });
  }
}

test("the naive overloads are contradicted", (t) => {
  const { observations, contradictions } = judge(newest, [naiveOverloads], underStrict);
  t.diagnostic(`${observations} observations, ${contradictions.length} contradictions`);
  for (const probe of ["see(key);", "see(value);", "see(entry);", "see(k);"]) {
    assert.ok(
      contradictions.some((program) => program.endsWith(probe)),
      `nothing contradicts ${probe}`,
    );
  }
});
