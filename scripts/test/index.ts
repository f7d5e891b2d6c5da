import { spawnSync } from "node:child_process";
import { chosen, main } from "../lib/main";
import { root } from "../lib/project";
import { checkFiles, groups, testFilesOf, type Group } from "./files";

function run(group: Group | "check"): void {
  const [reporter, files] = group === "check" ? ["dot", checkFiles] : ["spec", testFilesOf(group)];
  const command = ["run", "--silent", "node-test", "--", `--test-reporter=${reporter}`, ...files];
  const env = { ...process.env, TEST_GROUP: group };
  if (spawnSync("npm", command, { cwd: root, env, stdio: "inherit" }).status !== 0) process.exitCode = 1;
}

main(() => {
  for (const group of chosen(process.argv.slice(2), [...groups, "check"])) run(group as Group | "check");
});
