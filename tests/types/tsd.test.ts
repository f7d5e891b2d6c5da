import assert from "node:assert/strict";
import { test } from "node:test";
import { main } from "./support/type-runs";
import { tsdErrors } from "./support/type-tests";

for (const [name, run] of Object.entries(main)) {
  test(`tsd: ${name}`, async () => assert.deepEqual(await tsdErrors(run), []));
}
