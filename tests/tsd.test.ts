// tsd is slow, so its runs are in two files, one for each core.
import assert from "node:assert/strict";
import { test } from "node:test";
import { ofDefault } from "./support/type-runs";
import { tsdErrors } from "./support/type-tests";

for (const [name, run] of Object.entries(ofDefault)) {
  test(`tsd: ${name}`, async () => assert.deepEqual(await tsdErrors(run), []));
}
