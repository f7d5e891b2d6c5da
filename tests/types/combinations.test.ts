import { outerVersions } from "../support/compilers";
import { testCombinations } from "./support/combinations";

for (const version of outerVersions) testCombinations(version);
