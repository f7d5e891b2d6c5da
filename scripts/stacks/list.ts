import { join } from "node:path";
import { newest, packageOf, type Version } from "../lib/compilers";
import { root } from "../lib/project";

export interface Stack {
  /** Its folder in projects/. */
  name: string;
  /** What it takes from other folders of projects/, as `from: to`. */
  borrows?: Record<string, string>;
  manager?: "pnpm" | "yarn";
  /** Generates what the checks read. Here and below, the first word is a script for Node, or a command for Yarn. */
  prepare?: string[];
  /** Each type-checks the project. */
  checks: string[][];
  /** Each must report exactly the lines that are marked REPORT. oxlint sees none in a template. */
  linters?: Linter[];
  /** A template in which wrong keys are planted, and the check that judges them. See planted.ts. */
  planting?: { template: string; check: string[] };
  /** The folder in which the command runs before the checks. See casts.ts. */
  removesCastsIn?: string;
  /** Tools that compile in a way of their own. Each must succeed, or else print the text that is given. */
  runs?: { command: string[]; failsWith?: string }[];
}

export interface Linter {
  name: "eslint" | "oxlint";
  flags?: string[];
}

const plain = ["--pretty", "false"];
const ownTsc = ["node_modules/typescript/bin/tsc", ...plain];
const ownBuild = ["node_modules/typescript/bin/tsc", "-b", "--force", ...plain];
const tsc = (version: Version): string[] => [join(root, "node_modules", packageOf(version), "bin/tsc"), ...plain];
const vueTsc = ["node_modules/vue-tsc/bin/vue-tsc.js", "--build", "--force", ...plain];
const svelteCheck = ["node_modules/svelte-check/bin/svelte-check", "--output", "machine"];
const ngc = (name: string): string[] => [
  "node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js",
  "-p",
  `tsconfig.${name}.json`,
];
const nestChecks = ["tsconfig.json", "tsconfig.build.json"].map((config) => [...ownTsc, "--noEmit", "-p", config]);
const tsNode = ["node_modules/ts-node/dist/bin.js"];
const [eslint, oxlint]: [Linter, Linter] = [{ name: "eslint" }, { name: "oxlint" }];
const everyResolution = [
  tsc("5.9"),
  tsc(newest),
  ...["bundler", "recipe"].map((name) => [...tsc(newest), "-p", `tsconfig.${name}.json`]),
];
/** Lit's component, and the dual packages once more as CommonJS. */
const shared = { "lit/src/card.ts": "src/card.ts", "dependencies/src/dual.mts": "src/dual.cts" };

/** A file with casts that go, whether or not `plain-arrays` is loaded. */
const casts = (folder: string): Record<string, string> =>
  Object.fromEntries(
    ["narrows.casts.ts", "narrows.casts.ts.fixed"].map((name) => [`no-linter/src/${name}`, `${folder}/${name}`]),
  );

export const stacks: Stack[] = [
  { name: "no-linter", checks: [ownBuild], removesCastsIn: "." },
  { name: "react", checks: [ownBuild], linters: [oxlint] },
  {
    name: "vue",
    removesCastsIn: ".",
    checks: [vueTsc],
    linters: [oxlint, eslint, { name: "eslint", flags: ["--config", "typed.config.mjs"] }],
    planting: { template: "src/BindingPlaces.vue", check: vueTsc },
  },
  { name: "plain-arrays", checks: [vueTsc] },
  { name: "svelte", removesCastsIn: ".", checks: [svelteCheck], linters: [eslint] },
  {
    name: "next",
    prepare: ["node_modules/next/dist/bin/next", "typegen"],
    checks: [ownTsc],
    linters: [eslint],
  },
  {
    name: "nuxt",
    borrows: { "vue/src/narrows.on.vue": "app/pages/narrows.vue" },
    prepare: ["node_modules/nuxt/bin/nuxt.mjs", "prepare"],
    checks: [[...vueTsc, "--noEmit"]],
    linters: [eslint],
  },
  {
    name: "sveltekit",
    borrows: { "svelte/src/narrows.svelte": "src/lib/narrows.blocks.svelte" },
    prepare: ["node_modules/@sveltejs/kit/svelte-kit.js", "sync"],
    checks: [svelteCheck],
    linters: [eslint],
  },
  {
    name: "angular",
    checks: [ngc("app"), ngc("spec")],
    linters: [eslint],
    // ngc checks no template while a script has an error, so this one has a config of its own.
    planting: { template: "src/app/places.html", check: ngc("places") },
  },
  { name: "nest", checks: nestChecks, linters: [{ name: "oxlint", flags: ["--type-aware"] }] },
  {
    name: "nest-11",
    borrows: { "nest/src": "src", "nest/test": "test", "nest/tsconfig.build.json": "tsconfig.build.json" },
    checks: nestChecks,
    linters: [eslint],
    runs: [
      { command: ["node_modules/jest/bin/jest.js"] },
      { command: [...tsNode, "--files", "src/narrows.script.ts"] },
      { command: [...tsNode, "src/narrows.script.ts"], failsWith: "TS2532" },
    ],
  },
  { name: "lit", checks: [ownTsc, tsc("5.4")] },
  { name: "vitest", checks: [ownTsc] },
  { name: "dependencies", borrows: shared, checks: everyResolution },
  { name: "previous-majors", borrows: { dependencies: ".", ...shared }, checks: [tsc("5.4"), ...everyResolution] },
  {
    name: "pnpm",
    manager: "pnpm",
    removesCastsIn: "packages/app",
    borrows: casts("packages/app/src"),
    checks: [ownBuild],
  },
  {
    name: "yarn-pnp",
    borrows: { "pnpm/packages/app/src/index.ts": "src/index.ts", ...casts("src") },
    removesCastsIn: ".",
    manager: "yarn",
    checks: [["tsc", ...plain]],
  },
];
