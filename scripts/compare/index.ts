import { join } from "node:path";
import { compile, strict } from "../lib/compilers";
import { describe } from "../lib/diagnostics";
import { scratch, writeFiles } from "../lib/files";
import { install } from "../lib/install";
import { main } from "../lib/main";
import { cache, tsExtrasRelease } from "../lib/project";
import { setUps } from "../lib/set-ups";
import { table } from "../lib/table";
import { given, tasks } from "./tasks";

/** Once installed, better-typescript-lib replaces the standard library of TypeScript 5, so it has a folder of its own. */
const directory = join(cache, "compare");

interface Rival {
  files?: string[];
  options?: object;
  helpers?: boolean;
}

const rivals: Record<string, Rival> = {
  standard: {},
  "keyed-types": { files: setUps["every add-on"] },
  "ts-reset": { options: { types: ["@total-typescript/ts-reset"] } },
  "better-typescript-lib": { options: { libReplacement: true } },
  "ts-extras": { helpers: true },
};

/** For each task, whether it compiles. */
function attempt({ files = [], options, helpers }: Rival): boolean[] {
  const project = scratch(directory);
  const lines = tasks.map(({ code, withHelper }) => `{ ${(helpers && withHelper) || code} }`);
  writeFiles(project, { "main.ts": [...lines, given, 'import * as extras from "ts-extras";'].join("\n") });
  const compilerOptions = { ...strict, skipLibCheck: true, ...options };
  const { diagnostics } = compile("6.0", project, { compilerOptions, files: [...files, "main.ts"] });
  const stray = diagnostics.find(({ file, line }) => !file.endsWith("main.ts") || line > tasks.length);
  if (stray) throw new Error(`An error outside the tasks: ${describe(stray, project)}`);
  return tasks.map((_, index) => diagnostics.every(({ line }) => line !== index + 1));
}

main(() => {
  install(directory, { "better-typescript-lib": "2.12.0", ...tsExtrasRelease });
  const results = Object.values(rivals).map(attempt);
  const row = table("What compiles on TypeScript 6.0", ["task", ...Object.keys(rivals)]);
  tasks.forEach(({ name }, index) => row(name, ...results.map((met) => (met[index] ? "yes" : "no"))));
});
