import { pack } from "../lib/consumer";
import { chosen, main } from "../lib/main";
import { root } from "../lib/project";
import { exec } from "../lib/run";
import { testFilesOf } from "../test/files";
import { faultsOf } from "./faults";
import { stacks } from "./list";
import { setUp } from "./set-up";

// The frameworks would report their use over the network.
Object.assign(process.env, { NEXT_TELEMETRY_DISABLED: "1", NUXT_TELEMETRY_DISABLED: "1" });

/** The tests that install the package into an empty project. */
function installedFaults(): string[] {
  const files = testFilesOf("installed");
  const { status, output } = exec(root, "npm", "run", "--silent", "node-test", "--", "--test-reporter=spec", ...files);
  return status === 0 ? [] : [output];
}

main(() => {
  const names = chosen(process.argv.slice(2), ["installed", ...stacks.map(({ name }) => name)]);
  const tarball = pack();
  let failed = 0;
  for (const name of names) {
    const stack = stacks.find((each) => each.name === name);
    const faults = stack ? faultsOf(stack, setUp(stack, tarball)) : installedFaults();
    console.log(`${faults.length === 0 ? "ok" : "FAILED"} ${name}`);
    for (const fault of new Set(faults)) console.log(`    ${fault}`);
    if (faults.length > 0) failed++;
  }
  console.log(`stacks: ${names.length - failed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
});
