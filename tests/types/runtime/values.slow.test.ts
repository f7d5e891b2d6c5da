import { middleVersions } from "../../support/compilers";
import { testValues } from "./values";

for (const version of middleVersions) testValues(version);
