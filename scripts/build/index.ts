import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { main } from "../lib/main";
import { dist, entries } from "../lib/project";
import { declarationsOf } from "./declarations";
import { buildPlugin } from "./plugin";
import { replaceDirectory } from "./replace-directory";

const empty = '// keyed-types has no runtime code. This file lets `import "keyed-types"` load.\n';

main(() =>
  replaceDirectory(dist, async (directory) => {
    for (const entry of entries) writeFileSync(join(directory, `${entry}.d.ts`), await declarationsOf(entry));
    writeFileSync(join(directory, "empty.js"), empty);
    buildPlugin(join(directory, "eslint"));
  }),
);
