// `npm test` runs the test files in two processes, one for each core. A process for each file would load the compilers
// again and again, and never let them warm up.
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe } from "node:test";

/** The files that keep three compilers busy. They take about as long as all the others together. */
const compiling = /^(compilers|docs|older-lib|runtime)\.test/;

export function runHalf(isCompiling: boolean) {
  const folder = join(__dirname, "..");
  const files = readdirSync(folder).filter((file) => file.endsWith(".test.ts") && compiling.test(file) === isCompiling);
  for (const file of files) describe(file, () => void createRequire(__filename)(join(folder, file)));
}
