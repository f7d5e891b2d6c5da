import { spawnSync } from "node:child_process";
import { chosen, main } from "../lib/main";
import { root } from "../lib/project";
import { groups, testFilesOf, type Group } from "./files";

main(() => {
  for (const group of chosen(process.argv.slice(2), [...groups]) as Group[]) {
    const command = ["run", "--silent", "node-test", "--", "--test-reporter=spec", ...testFilesOf(group)];
    const env = { ...process.env, TEST_GROUP: group };
    if (spawnSync("npm", command, { cwd: root, env, stdio: "inherit" }).status !== 0) process.exitCode = 1;
  }
});
