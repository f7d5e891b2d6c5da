// The compilers that a test runs on. `npm test` takes some, and `npm run test:slow` runs each file that imports this one
// again, with the others. A file that is run by itself takes them all.
import { versions as all, type Version } from "../../scripts/lib/compilers";

function shareOf(quick: Version[]) {
  const group = process.env.TEST_GROUP;
  if (group === "quick") return quick;
  return group === "slow" ? all.filter((version) => !quick.includes(version)) : all;
}

export const versions = shareOf(["5.4", "7.1"]);

/** For the runs that take an older compiler most of a minute. */
export const versionsForLongRuns = shareOf(["7.1"]);
