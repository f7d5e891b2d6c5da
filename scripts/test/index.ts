import { spawnSync } from "node:child_process";
import { chosen, main } from "../lib/main";
import { root } from "../lib/project";
import { groups, testFilesOf, type Group } from "./files";

main(() => {
  const files = (chosen(process.argv.slice(2), [...groups]) as Group[]).flatMap((group) => testFilesOf(group));
  const command = ["run", "--silent", "node-test", "--", "--test-reporter=spec", ...files];
  const { status } = spawnSync("npm", command, { cwd: root, stdio: "inherit" });
  process.exitCode = status ?? 1;
});
