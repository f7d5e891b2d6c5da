import assert from "node:assert/strict";
import { test } from "node:test";
import { naiveOverloads } from "../../../scripts/lib/project";
import { outerVersions } from "../../support/compilers";
import { judge } from "./observe";
import { testValues, underStrict } from "./values";

for (const version of outerVersions) testValues(version);

test("the naive overloads are contradicted", (t) => {
  const { observations, contradictions } = judge("7.1", [naiveOverloads], underStrict);
  t.diagnostic(`${observations} observations, ${contradictions.length} contradictions`);
  for (const probe of ["see(key);", "see(value);", "see(entry);", "see(k);"]) {
    assert.ok(
      contradictions.some((program) => program.endsWith(probe)),
      `nothing contradicts ${probe}`,
    );
  }
});
