// Each of these stops the run with one message, before anything is written.
import assert from "node:assert/strict";
import { test } from "node:test";
import { newest, packageOf } from "../../scripts/lib/compilers";
import { oneCast, projectOf, tsconfig, withCast } from "./project";

const fake = (version: string, code = "") => ({
  "node_modules/typescript/package.json": JSON.stringify({ name: "typescript", version }),
  "node_modules/typescript/index.js": code,
});
const withoutConfig = { "src/a.ts": withCast };
const own = packageOf(newest);

const stops: [
  name: string,
  files: Record<string, string>,
  message: RegExp,
  typescript?: string | null,
  ...words: string[],
][] = [
  ["no tsconfig", withoutConfig, /No tsconfig.json was found at or below/],
  ["one that is named and missing", oneCast, /absent.json does not exist/, own, "--project", "absent.json"],
  [
    "one that is no JSON",
    { ...oneCast, "tsconfig.json": "{ oops" },
    /TypeScript 7\.\d.*tsconfig.json is no valid JSON/,
  ],
  [
    "a base that is missing",
    { ...oneCast, "tsconfig.json": tsconfig({ extends: "./.nuxt/tsconfig.json" }) },
    /\.nuxt\/tsconfig.json does not exist/,
  ],
  ["an unknown option on 7", { ...oneCast, "tsconfig.json": tsconfig({}, { oops: 1 }) }, /TypeScript 7.*TS5023.*oops/],
  [
    "an unknown option on 6",
    { ...oneCast, "tsconfig.json": tsconfig({}, { oops: 1 }) },
    /TypeScript 6.*TS5023.*oops/,
    "typescript",
  ],
  [
    "a file that does not parse",
    { ...oneCast, "src/b.ts": "\nconst = ;" },
    /TypeScript 7.*src\/b.ts:2 does not parse: TS1134/,
  ],
  ["a path that is missing", oneCast, /absent does not exist/, own, "absent"],
  ["no compiler", oneCast, /no TypeScript 5.4 or later is installed. Run `npm install/, null],
  [
    "one that is too old",
    { ...oneCast, ...fake("5.3.3") },
    /no TypeScript 5.4 or later is installed, only 5.3.3/,
    null,
  ],
  [
    "one that throws",
    { ...oneCast, ...fake("5.9.0", 'throw new Error("oops")') },
    /TypeScript 5.9.0: TypeScript did not answer \(oops\)/,
    null,
  ],
  [
    "one that dies",
    { ...oneCast, ...fake("5.9.0", "process.exit(9)") },
    /TypeScript 5.9.0.*ended without an answer/,
    null,
  ],
];

for (const [name, files, message, typescript = own, ...words] of stops) {
  test(name, () => {
    const { run, textOf } = projectOf(files, typescript);
    const { status, stderr, lines } = run("--write", ...words);
    assert.match(stderr, message);
    assert.match(stderr, /^keyed-types: .* Nothing was changed\.$/);
    assert.deepEqual([status, lines, textOf("src/a.ts")], [1, [], withCast]);
  });
}

test("a compiler that runs out of memory", () => {
  const { runIn } = projectOf({ ...oneCast, "tsconfig.json": tsconfig({}, { lib: ["esnext", "dom"] }) }, "typescript");
  const { status, stderr } = runIn(".", [], { NODE_OPTIONS: "--max-old-space-size=24" });
  assert.match(stderr, /^keyed-types: tsconfig.json, with TypeScript 6.*out of memory.*--max-old-space-size/);
  assert.equal(status, 1);
});
