import assert from "node:assert/strict";
import { test } from "node:test";
import { guardedReads } from "./guarded-reads";
import { seed } from "../../support/seed";

for (const rule of ["proven-get", "proven-assertion"] as const) {
  test(`a read that compiles and passes ${rule} never meets a missing key`, async (t) => {
    const { trustedRuns, missed, caught } = await guardedReads(seed, rule);
    t.diagnostic(
      `${trustedRuns} clean reads ran, ${missed.length} met a missing key; the rule stopped ${caught} that did`,
    );
    assert.deepEqual(missed.slice(0, 3), []);
    assert.ok(trustedRuns >= 2000, `only ${trustedRuns} reads`);
    // Without the rule, each of these would be a miss.
    assert.ok(caught >= 100, `only ${caught} reads met a missing key`);
  });
}
