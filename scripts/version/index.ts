// `npm version` runs this after it has numbered package.json, and before it commits.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { main } from "../lib/main";
import { root } from "../lib/project";

main(() => {
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as { version: string };
  const readme = join(root, "README.md");
  const text = readFileSync(readme, "utf8");
  writeFileSync(readme, text.replace(/keyed-types-[\w.-]+\.tgz/g, `keyed-types-${version}.tgz`));
});
