import { writeFiles } from "../lib/files";
import { main } from "../lib/main";
import { dist } from "../lib/project";
import { declarationFiles } from "./declarations";
import { replaceDirectory } from "./replace-directory";
import { buildTools } from "./tools";

const empty = '// keyed-types has no runtime code. This file lets `import "keyed-types"` load.\n';

/** The config of oxlint for the command in docs/adopting.md. It runs one rule, whatever config the project has. */
const castsConfig = {
  jsPlugins: ["./eslint/index.js"],
  categories: { correctness: "off" },
  rules: { "keyed-types/needless-cast": "warn" },
};

main(() =>
  replaceDirectory(dist, async (directory) => {
    buildTools(directory);
    writeFiles(directory, {
      ...(await declarationFiles()),
      "empty.js": empty,
      "needless-cast.json": `${JSON.stringify(castsConfig, null, 2)}\n`,
    });
  }),
);
