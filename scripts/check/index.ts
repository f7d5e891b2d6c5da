import { spawnSync } from "node:child_process";
import { root } from "../lib/project";

// The loop of editing an overload. It is a script so that the environment is set in the same way on every system.
const tests = ["--test", "--test-concurrency=2", "--test-reporter=spec", "tests/tsd.test.ts", "tests/types.test.ts"];

for (const words of [["scripts/build/index.ts"], tests]) {
  const options = { cwd: root, stdio: "inherit", env: { ...process.env, COMPILER: "7.1" } } as const;
  const { status } = spawnSync(process.execPath, ["--import", "tsx", ...words], options);
  if (status !== 0) process.exit(status ?? 1);
}
