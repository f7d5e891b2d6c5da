// The compilers that a test runs on. `npm test` takes some, and `npm run test:slow` runs each file that imports this one
// again, with the others. A file that is run by itself takes them all, and `npm run check` only the newest.
import { newest, versions as all, type Version } from "../../scripts/lib/compilers";

function shareOf(quick: Version[]): readonly Version[] {
  const group = process.env.TEST_GROUP;
  if (group === "check") return [newest];
  if (group === "quick") return quick;
  return group === "slow" ? all.filter((version) => !quick.includes(version)) : all;
}

export const versions = shareOf(["5.4", newest]);

/** For the runs that take an older compiler most of a minute. */
export const versionsForLongRuns = shareOf([newest]);
