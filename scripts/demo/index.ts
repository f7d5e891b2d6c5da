import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { compile, strict } from "../lib/compilers";
import { describe } from "../lib/diagnostics";
import { scratch } from "../lib/files";
import { main } from "../lib/main";
import { root } from "../lib/project";
import { setUps } from "../lib/set-ups";

const example = resolve(__dirname, "example.ts");

const runs = {
  "Without keyed-types": [],
  "With keyed-types and keyed-types/dynamic-keys": setUps["dynamic keys"],
};

main(() => {
  console.log(readFileSync(example, "utf8"));
  for (const [title, declarations] of Object.entries(runs)) {
    const { diagnostics } = compile("6.0", scratch(), { compilerOptions: strict, files: [...declarations, example] });
    console.log(`${title}: ${diagnostics.length} ${diagnostics.length === 1 ? "error" : "errors"}\n`);
    for (const diagnostic of diagnostics) console.log(`    ${describe(diagnostic, root)}\n`);
  }
});
