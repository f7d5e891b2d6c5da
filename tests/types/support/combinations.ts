import assert from "node:assert/strict";
import { test } from "node:test";
import type { Version } from "../../../scripts/lib/compilers";
import { combinations } from "./type-runs";
import { typeErrors } from "./type-tests";

/** Runs the type tests with the entries in other combinations and orders. */
export function testCombinations(version: Version) {
  for (const [name, run] of Object.entries(combinations))
    test(`TypeScript ${version}: ${name}`, () => assert.deepEqual(typeErrors(version, run), []));
}
