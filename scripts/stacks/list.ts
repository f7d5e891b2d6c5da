import { join } from "node:path";
import { root } from "../lib/project";

export interface Stack {
  /** Its folder in projects/. */
  name: string;
  /** What it takes from other folders of projects/, as `from: to`. */
  borrows?: Record<string, string>;
  manager?: "pnpm" | "yarn";
  /** Each type-checks the project. The first word is a script for Node, or a command for Yarn. */
  checks: string[][];
  /** Must report exactly the lines that are marked REPORT. */
  linter?: "eslint" | "oxlint";
}

const plain = ["--pretty", "false"];
const ownTsc = ["node_modules/typescript/bin/tsc", ...plain];
const ownBuild = ["node_modules/typescript/bin/tsc", "-b", "--force", ...plain];
const tsc = (version: string): string[] => [join(root, `node_modules/typescript-${version}/bin/tsc`), ...plain];
const everyResolution = [
  tsc("5.9"),
  tsc("7.1"),
  ...["bundler", "recipe"].map((name) => [...tsc("7.1"), "-p", `tsconfig.${name}.json`]),
];
/** Lit's component, and the dual packages once more as CommonJS. */
const shared = { "lit/src/card.ts": "src/card.ts", "dependencies/src/dual.mts": "src/dual.cts" };

export const stacks: Stack[] = [
  { name: "react", checks: [ownBuild], linter: "oxlint" },
  { name: "vue", checks: [["node_modules/vue-tsc/bin/vue-tsc.js", ...plain]], linter: "eslint" },
  { name: "svelte", checks: [["node_modules/svelte-check/bin/svelte-check", "--output", "machine"]], linter: "eslint" },
  { name: "lit", checks: [ownTsc, tsc("5.4")] },
  { name: "vitest", checks: [ownTsc] },
  { name: "dependencies", borrows: shared, checks: everyResolution },
  { name: "previous-majors", borrows: { dependencies: ".", ...shared }, checks: [tsc("5.4"), ...everyResolution] },
  { name: "pnpm", manager: "pnpm", checks: [ownBuild] },
  {
    name: "yarn-pnp",
    borrows: { "pnpm/packages/app/src/index.ts": "src/index.ts" },
    manager: "yarn",
    checks: [["tsc", ...plain]],
  },
];
