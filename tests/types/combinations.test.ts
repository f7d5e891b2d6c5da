// Runs the type tests with the entries in other combinations and orders.
import assert from "node:assert/strict";
import { test } from "node:test";
import { versionsForLongRuns } from "../support/compilers";
import { combinations } from "./support/type-runs";
import { typeErrors } from "./support/type-tests";

for (const version of versionsForLongRuns) {
  for (const [name, run] of Object.entries(combinations))
    test(`TypeScript ${version}: ${name}`, () => assert.deepEqual(typeErrors(version, run), []));
}
