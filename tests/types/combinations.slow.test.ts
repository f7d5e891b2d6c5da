import { middleVersions } from "../support/compilers";
import { testCombinations } from "./support/combinations";

for (const version of middleVersions) testCombinations(version);
