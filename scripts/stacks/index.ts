import { pack } from "../lib/consumer";
import { chosen, main } from "../lib/main";
import { faultsOf } from "./faults";
import { stacks } from "./list";
import { setUp } from "./set-up";

// The frameworks would report their use over the network.
Object.assign(process.env, { NEXT_TELEMETRY_DISABLED: "1", NUXT_TELEMETRY_DISABLED: "1" });

main(() => {
  const names = chosen(
    process.argv.slice(2),
    stacks.map(({ name }) => name),
  );
  const tarball = pack();
  let failed = 0;
  for (const stack of stacks.filter(({ name }) => names.includes(name))) {
    const faults = faultsOf(stack, setUp(stack, tarball));
    console.log(`${faults.length === 0 ? "ok" : "FAILED"} ${stack.name}`);
    for (const fault of new Set(faults)) console.log(`    ${fault}`);
    if (faults.length > 0) failed++;
  }
  console.log(`stacks: ${names.length - failed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
});
