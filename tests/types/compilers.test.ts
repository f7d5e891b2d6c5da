import assert from "node:assert/strict";
import { test } from "node:test";
import { versions } from "../support/compilers";
import { main } from "./support/type-runs";
import { typeErrors } from "./support/type-tests";

for (const version of versions) {
  for (const [name, run] of Object.entries(main))
    test(`TypeScript ${version}: ${name}`, () => assert.deepEqual(typeErrors(version, run), []));
}
