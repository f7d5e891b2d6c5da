import { versions, type Version } from "../../scripts/lib/compilers";

/** The oldest compiler and the newest. `npm test` gives the long runs only to these. */
export const outerVersions: Version[] = versions.filter((_, index) => index === 0 || index === versions.length - 1);

/** The others, which get those runs in the slow tests. */
export const middleVersions: Version[] = versions.slice(1, -1);
